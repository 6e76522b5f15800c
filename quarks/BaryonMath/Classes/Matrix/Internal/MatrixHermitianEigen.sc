// Eigenvalues of a symmetric or Hermitian matrix: a real tridiagonal form, then QR with Wilkinson's shift.
MatrixHermitianEigen : MatrixIteration {
	var d, e, z, norm, sweep, <values, <vectors;

	// Overwrites the rows.
	*new { |selector, rows, wantsVectors| ^super.newCopyArgs(selector).prDecompose(rows, wantsVectors) }

	splitsAbove { |k|
		if(this.isNegligible(e[k - 1], d[k - 1], d[k], norm)) { e[k - 1] = 0.0 };
		^e[k - 1] == 0
	}

	step { |lo, hi|
		var x = d[lo] - this.wilkinsonShift(d[hi - 1], e[hi - 1], d[hi]), bulge = e[lo], k = lo, c, s, mixed;
		while { k < hi } {
			sweep.clear(k, x, bulge);
			c = sweep.cosine(k);
			s = sweep.sine(k);
			if(k > lo) { e[k - 1] = sweep.length };
			mixed = (d[k + 1] - d[k]) * s + (2 * c * e[k]);
			d[k] = d[k] + (s * mixed);
			d[k + 1] = d[k + 1] - (s * mixed);
			x = c * mixed - e[k];
			e[k] = x;
			k = k + 1;
			if(k < hi) { bulge = s * e[k]; e[k] = c * e[k] }
		};
		sweep.applyTo(z, lo, hi);
	}

	prDecompose { |rows, wantsVectors|
		var n = rows.size, form, order;
		MatrixProgram.symmetricEigen(rows, wantsVectors) !? { |reply|
			values = reply[0][0];
			vectors = reply[1] !? (_.collect(MatrixEigenvectors.normalize(_)));
			^this
		};
		form = MatrixHessenberg(rows);
		d = rows.collect { |row, k| row[k].real };
		e = rows.drop(1).collect { |row, k| row[k] };
		z = if(wantsVectors) { form.zRows } { [] };
		norm = max(MatrixKernel.maxAbs(d), MatrixKernel.maxAbs(e));
		sweep = MatrixSweep(n);
		this.iterate(n);
		order = MatrixKernel.descendingOrder(d);
		values = d[order];
		if(wantsVectors) { vectors = order.collect { |k| MatrixEigenvectors.normalize(MatrixKernel.column(z, k)) } };
	}
}
