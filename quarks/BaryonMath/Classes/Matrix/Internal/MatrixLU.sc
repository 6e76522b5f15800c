// Gaussian elimination, which overwrites the rows with U and the multipliers of L.
// At step k, row k was exchanged with row pivots[k].
MatrixLU {
	var <rows, <cols, <pivots, adjointRows;

	*new { |rows, cols, pivoting = true|
		^super.newCopyArgs(rows, cols).prFactor(pivoting)
	}

	hasZeroPivot { ^pivots.any { |pivot, k| rows[k][k] == 0 } }

	sign { ^if(pivots.count { |pivot, k| pivot != k }.odd) { -1.0 } { 1.0 } }

	// The same factors with the pivots moved from U into L.
	croutRows {
		^rows.collect { |row, i|
			row.collect { |x, j|
				case { j < i } { x * rows[j][j] } { j > i } { MatrixScalar.divide(x, row[i]) } { x }
			}
		}
	}

	// Overwrites x.
	solve { |x|
		pivots.do { |pivot, k| x.swap(k, pivot) };
		^MatrixTriangle.solveUpper(rows, MatrixTriangle.solveLower(rows, x, true), false)
	}

	// Solves with the conjugate transpose. Overwrites x.
	solveAdjoint { |x|
		adjointRows = adjointRows ?? { MatrixKernel.conjugateTranspose(rows, cols) };
		MatrixTriangle.solveUpper(adjointRows, MatrixTriangle.solveLower(adjointRows, x, false), true);
		pivots.size.reverseDo { |k| x.swap(k, pivots[k]) };
		^x
	}

	// Hager's lower bound on the 1-norm of the inverse, with Higham's alternating vector as a safeguard.
	estimateInverseNorm {
		var x = Array.fill(cols, cols.reciprocal), estimate = 0, steps = 0, norm, slopes;
		if(this.hasZeroPivot) { ^inf };
		if(cols == 0) { ^0.0 };
		while { steps < 5 and: { (norm = MatrixKernel.sumAbs(this.solve(x))) > estimate } } {
			estimate = norm;
			slopes = this.solveAdjoint(x.collect { |y| MatrixScalar.phaseOf(y) });
			x = MatrixKernel.zeros(cols).put(slopes.abs.maxIndex, 1.0);
			steps = steps + 1;
		};
		if(norm.isNaN) { ^inf };
		x = Array.fill(cols, { |i| (i / max(cols - 1, 1) + 1) * if(i.even) { 1 } { -1 } });
		^max(estimate, MatrixKernel.sumAbs(this.solve(x)) / (1.5 * cols))
	}

	prFactor { |pivoting|
		pivots = Array.fill(min(rows.size, cols), { |k|
			var pivot = if(pivoting) { this.prLargestFrom(k) } { k };
			rows.swap(k, pivot);
			if(rows[k][k] != 0) { this.prEliminateBelow(k) };
			pivot
		})
	}

	prLargestFrom { |k|
		var best = k, largest = rows[k][k].abs, i = k, size;
		while { (i = i + 1) < rows.size } {
			size = rows[i][k].abs;
			if(size > largest) { best = i; largest = size }
		};
		^best
	}

	prEliminateBelow { |k|
		var source = rows[k], pivot = source[k], i = rows.size, row;
		while { (i = i - 1) > k } {
			row = rows[i];
			row[k] = MatrixScalar.divide(row[k], pivot);
			MatrixKernel.addScaled(row, source, row[k].neg, k + 1, cols);
		}
	}
}
