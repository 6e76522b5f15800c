// Gaussian elimination, which overwrites the rows with U and the multipliers of L.
// At step k, row k was exchanged with row pivots[k], and with complete pivoting column k with column colPivots[k].
MatrixLU {
	var <rows, <cols, <pivots, colPivots, adjointRows;

	// pivoting is true, false, \complete, or the pivots to use.
	*new { |rows, cols, pivoting = true|
		^super.newCopyArgs(rows, cols, nil, []).prFactor(pivoting)
	}

	// Partial pivoting can double the elements at every step. Complete pivoting cannot, but is slower.
	// The rows are left as they are.
	*stable { |rows|
		var n = rows.size, lu = this.new(rows.collect(_.copy), n), limit = (rows.maxValue { |row| MatrixKernel.maxAbs(row) } ? 0) * (n + 8);
		^if(lu.rows.every { |row, k| MatrixKernel.maxAbs(row, k) <= limit }) { lu } { this.complete(rows) }
	}

	*complete { |rows| ^this.new(rows.collect(_.copy), rows.size, \complete) }

	hasZeroPivot { ^pivots.any { |pivot, k| rows[k][k] == 0 } }

	sign { ^if([pivots, colPivots].sum { |list| list.count { |pivot, k| pivot != k } }.odd) { -1.0 } { 1.0 } }

	// For each row of L times U, the size of the largest term that goes into it. Rounding errors are in proportion.
	bulkOfRows {
		var sizes = pivots.collect { |pivot, k| MatrixKernel.maxAbs(rows[k], k) };
		^rows.collect { |row, i|
			var bulk = sizes[i] ? 0.0;
			min(i, sizes.size).do { |k| bulk = max(bulk, row[k].abs * sizes[k]) };
			bulk
		}
	}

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
		MatrixTriangle.solveUpper(rows, MatrixTriangle.solveLower(rows, x, true), false);
		colPivots.size.reverseDo { |k| x.swap(k, colPivots[k]) };
		^x
	}

	// Solves with the conjugate transpose. Overwrites x.
	solveAdjoint { |x|
		adjointRows = adjointRows ?? { MatrixKernel.conjugateTranspose(rows, cols) };
		colPivots.do { |pivot, k| x.swap(k, pivot) };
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
			var pivot;
			if(pivoting === \complete) { this.prBringLargestColumnTo(k) };
			pivot = case { pivoting === false } { k } { pivoting.isArray } { pivoting[k] } { this.prLargestFrom(k) };
			rows.swap(k, pivot);
			if(rows[k][k] != 0) { this.prEliminateBelow(k) };
			pivot
		})
	}

	prBringLargestColumnTo { |k|
		var source = rows.drop(k).maxItem { |row| MatrixKernel.maxAbs(row, k) }, col = source.drop(k).abs.maxIndex + k;
		rows.do { |row| row.swap(k, col) };
		colPivots = colPivots.add(col);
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
