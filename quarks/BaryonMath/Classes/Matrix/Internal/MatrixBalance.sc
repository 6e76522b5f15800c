// An exact similarity that makes eigenvalues less sensitive to rounding: a permutation that lays bare
// those which can be read off, then powers of two that even out the other rows and columns.
MatrixBalance {
	var <rows, order, scales, lo, hi;

	*new { |rows, scaling|
		var balance = super.newCopyArgs(rows).prPermute;
		^if(scaling) { balance.prScale } { balance }
	}

	isScaled { ^scales.any(_ != 1) }

	// An eigenvector of the original from one of the balanced matrix.
	restore { |vector|
		var result = Array.newClear(vector.size);
		vector.do { |x, i| result[order[i]] = x * scales[i] };
		^result
	}

	prPermute {
		var first = [], last = [], rest = Array.series(rows.size), k;
		while { (k = rest.detect { |i| rest.every { |j| i == j or: { rows[i][j] == 0 } } }).notNil } {
			rest.remove(k);
			last = last.addFirst(k);
		};
		while { (k = rest.detect { |j| rest.every { |i| i == j or: { rows[i][j] == 0 } } }).notNil } {
			rest.remove(k);
			first = first.add(k);
		};
		order = first ++ rest ++ last;
		rows = order.collect { |i| rows[i][order] };
		scales = Array.fill(rows.size, 1.0);
		lo = first.size;
		hi = lo + rest.size - 1;
	}

	// Each change shrinks the norm, and the scales are bounded, so this ends.
	prScale {
		var changed = hi > lo;
		while { changed } { changed = (lo..hi).count { |k| this.prEvenOut(k) } > 0 }
	}

	prEvenOut { |k|
		var row = MatrixKernel.length(rows[k].copyRange(lo, hi));
		var col = MatrixKernel.length(MatrixKernel.column(rows, k).copyRange(lo, hi));
		var factor = 2 ** ((row.log2 - col.log2) * 0.5).round;
		var helps = (col * factor + (row / factor)) < (0.95 * (col + row)) and: { (scales[k] * factor).log2.abs < 600 };
		var diagonal = rows[k][k];
		if(helps) {
			scales[k] = scales[k] * factor;
			MatrixKernel.scale(rows[k], factor.reciprocal);
			rows.do { |each| each[k] = each[k] * factor };
			rows[k][k] = diagonal;
		};
		^helps
	}
}
