// Which columns of a matrix of Floats depend on the earlier ones, by the measure of matrixRank, and with what exact weights.
SymDependence {
	var numbers, <pivots;

	// The rank may be given, and the size below which a singular value is rounding.
	*new { |numbers, rank, noise| ^super.newCopyArgs(numbers, []).findPivots(rank ?? { numbers.matrixRank }, noise) }

	// nil unless the column is a combination of those of the basis, to within the rounding of such a combination.
	*weightsIfIn { |basis, column|
		var weights = this.fit(basis, column);
		^if(basis.cols > 0 and: { basis.isSquare or: { this.fits(basis, weights, column) } }) { this.simplified(basis, weights, column) }
	}

	*fit { |basis, column| ^if(basis.cols == 0) { [] } { basis.fit(column) } }

	*fits { |basis, weights, column|
		var bulk = MatrixKernel.length(basis.abs * weights.abs) + MatrixKernel.length(column);
		^MatrixKernel.length(basis * weights - column) <= (bulk * 8 * basis.rows * MatrixScalar.epsilon)
	}

	// Simple fractions if they serve as well as the Floats do.
	*simplified { |basis, weights, column|
		var slack = MatrixKernel.maxAbs(weights) * 1e-11, part = { |x|
			if(x.abs <= slack) { SymRational.zero } { SymDecimal.simpleFraction(x.abs, 1e4, 1e-11) !? (_ * x.sign) ?? { x.asSym } }
		};
		var simple = weights.collect { |x| part.value(x.imag.asFloat) * SymConstant.i + part.value(x.real) };
		^if(weights.isEmpty or: { this.fits(basis, simple.collect(_.valueWith), column) }) { simple } { weights.asSym }
	}

	// Each further column raises the number of singular values above the limit by one at most.
	findPivots { |rank, noise|
		var values = numbers.singularValues, limit;
		if(rank == 0) { ^this };
		limit = (noise ?? { values[0] * numbers.prRankTolerance(\rref) }).clip(values[rank] ? 0.0, values[rank - 1]);
		numbers.cols.do { |j|
			var missing = rank - pivots.size;
			if(missing == (numbers.cols - j) or: { missing > 0 and: { numbers.getBlock(0, 0, nil, j + 1).singularValues[pivots.size] > limit } }) {
				pivots = pivots.add(j)
			}
		}
	}

	holdsIn { |exact| ^SymElimination(exact, SymField.new, false).pivots == pivots }

	imposeOn { |exact|
		var field = SymField.new;
		^Matrix.prAdopt(exact.flop.prRows.collect { |column, j|
			var earlier = pivots.select(_ < j), basis = numbers.slice(nil, earlier), weights;
			if(pivots.includes(j)) { column } {
				weights = SymDependence.simplified(basis, SymDependence.fit(basis, numbers.getCol(j)), numbers.getCol(j));
				exact.prRows.collect { |row| field.simplify(Sym.sum(row[earlier] * weights)) }
			}
		}, exact.rows).flop
	}
}
