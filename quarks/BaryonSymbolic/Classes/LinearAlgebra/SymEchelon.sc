// The reduced row echelon form, and what can be read from it. The form is unique, so it may be
// reached the fast way or, when steps are wanted, the way that reads well.
SymEchelon {
	var <matrix, <pivots;

	*new { |source, bars, field|
		var work;
		field = field ?? { SymField.new };
		if(SymSteps.prAreWanted.not) {
			work = SymElimination(source, field);
			^super.newCopyArgs(work.reduced, work.pivots)
		};
		SymSteps.prNote(["Reduce"], SymAugmentedMatrix.prWith(source, bars));
		work = SymRowReduction(source, field, bars).toReduced;
		^super.newCopyArgs(work.matrix, work.pivots)
	}

	*ofPair { |left, right| ^this.new(Matrix.joinCols([left, right]), [left.cols]) }

	*pivotsOf { |source, bars|
		^if(SymSteps.prAreWanted) { this.new(source, bars).pivots } { SymElimination(source, SymField.new, false).pivots }
	}

	rank { ^pivots.size }
	nonZeroRows { ^matrix.getBlock(0, 0, this.rank) }
	freeCols { |count| ^Array.series(count).reject { |col| pivots.includes(col) } }

	// These three take the first count columns for coefficients, and the others for right-hand sides.
	isConsistent { |count| ^pivots.every(_ < count) }

	particular { |count|
		^Matrix.fill(count, matrix.cols - count, { |i, j|
			pivots.indexOf(i) !? { |row| matrix[row, count + j] } ? SymRational.zero
		})
	}

	nullspace { |count|
		var free = this.freeCols(count = count ? matrix.cols);
		^Matrix.fill(count, free.size, { |i, j|
			pivots.indexOf(i) !? { |row| matrix[row, free[j]].neg } ?? { (i == free[j]).binaryValue.asSym }
		})
	}
}
