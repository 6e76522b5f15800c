// Golub and Kahan's singular value decomposition: a bidiagonal form, then implicitly shifted QR.
MatrixSVD : MatrixIteration {
	var d, e, u, v, norm, leftSweep, rightSweep, <values, isWide, vt;

	// vectors is nil, \thin or \full.
	*new { |selector, matrix, vectors| ^super.newCopyArgs(selector).prDecompose(matrix, vectors) }

	u { ^if(isWide) { v } { u } }

	v { ^vt !? { vt.flop } ?? { if(isWide) { u } { v } } }

	vt { ^vt ?? { this.v.conjugateFlop } }

	// The tolerance is relative to the largest singular value.
	rank { |tolerance|
		^values.count { |value| value > (values[0] * tolerance) }
	}

	splitsAbove { |k|
		if(this.isNegligible(e[k - 1], d[k - 1], d[k], norm)) { e[k - 1] = 0.0 };
		^e[k - 1] == 0
	}

	step { |lo, hi|
		var scale = max(MatrixKernel.maxAbs(d.copyRange(lo, hi)), MatrixKernel.maxAbs(e.copyRange(lo, hi - 1)));
		var k = hi;
		while { k >= lo and: { d[k].abs > (scale * MatrixScalar.epsilon) } } { k = k - 1 };
		case
		{ k == hi } { this.prClearColumn(lo, hi) }
		{ k >= lo } { this.prClearRow(k, hi) }
		{ this.prShiftedSweep(lo, hi, scale) }
	}

	prDecompose { |matrix, vectors|
		var rows = matrix.prRows, n = matrix.shape.minItem, unit, form;
		var settlesSigns = MatrixProgram.settlesSigns(rows, vectors);
		MatrixProgram.svd(rows, vectors) !? { |reply| ^this.prAdopt(*reply) };
		rows = MatrixElements.floatRows(selector, matrix);
		isWide = matrix.rows < matrix.cols;
		if(isWide) { rows = MatrixKernel.conjugateTranspose(rows, matrix.cols) };
		unit = MatrixKernel.normalize(rows);
		form = MatrixBidiagonal(rows, n);
		d = form.diagonal;
		e = form.superdiagonal;
		u = if(vectors.isNil) { [] } { form.uRows(if(vectors === \full) { rows.size } { n }) };
		v = if(vectors.isNil) { [] } { form.vRows };
		norm = max(MatrixKernel.maxAbs(d), MatrixKernel.maxAbs(e));
		leftSweep = MatrixSweep(n);
		rightSweep = MatrixSweep(n);
		this.iterate(n).prSort(unit);
		if(settlesSigns and: { vectors.notNil }) { this.prSettleSigns }
	}

	prAdopt { |valueRows, uRows, vtRows|
		isWide = false;
		values = MatrixElements.finite(selector, valueRows[0]);
		u = Matrix.prAdopt(uRows);
		vt = Matrix.prAdopt(vtRows)
	}

	// Makes the largest element of each vector of the shorter side positive.
	prSettleSigns {
		d.size.do { |k|
			var vector = MatrixKernel.column(v.prRows, k);
			if(vector[vector.abs.maxIndex].real < 0) { (u.prRows ++ v.prRows).do { |row| row[k] = row[k].neg } }
		}
	}

	prSort { |unit|
		var order = MatrixKernel.descendingOrder(d.abs), n = d.size;
		values = MatrixElements.finite(selector, d[order].abs * unit);
		u = Matrix.prAdopt(u.collect { |row| row[order] ++ row.drop(n) });
		v = Matrix.prAdopt(v.collect { |row| order.collect { |k| if(d[k] < 0) { row[k].neg } { row[k] } } });
	}

	prShiftedSweep { |lo, hi, scale|
		var x = d[lo] / scale, k = lo, bulge, c, s, f;
		bulge = x * (e[lo] / scale);
		f = x.squared - this.prShift(lo, hi, scale);
		while { k < hi } {
			rightSweep.clear(k, f, bulge);
			c = rightSweep.cosine(k);
			s = rightSweep.sine(k);
			if(k > lo) { e[k - 1] = rightSweep.length };
			f = c * d[k] + (s * e[k]);
			x = c * e[k] - (s * d[k]);
			leftSweep.clear(k, f, s * d[k + 1]);
			d[k] = leftSweep.length;
			d[k + 1] = c * d[k + 1];
			c = leftSweep.cosine(k);
			s = leftSweep.sine(k);
			f = c * x + (s * d[k + 1]);
			d[k + 1] = c * d[k + 1] - (s * x);
			k = k + 1;
			if(k < hi) { bulge = s * e[k]; e[k] = c * e[k] }
		};
		e[hi - 1] = f;
		leftSweep.applyTo(u, lo, hi);
		rightSweep.applyTo(v, lo, hi);
	}

	// From the last 2x2 block of B' B, which is never formed.
	prShift { |lo, hi, scale|
		var above = if(hi - 1 > lo) { e[hi - 2] / scale } { 0.0 };
		var a = d[hi - 1] / scale, b = e[hi - 1] / scale, c = d[hi] / scale;
		^this.wilkinsonShift(a.squared + above.squared, a * b, b.squared + c.squared)
	}

	// A zero on the diagonal stalls the shifted step, so its neighbour is rotated away instead.
	prClearRow { |k, hi|
		var f = e[k];
		d[k] = 0.0;
		e[k] = 0.0;
		(k + 1..hi).do { |j|
			var rotation = this.prAbsorb(f, j).applyToCols(u, j, k, 0, u.size);
			if(j < hi) { f = rotation.s.neg * e[j]; e[j] = rotation.c * e[j] }
		}
	}

	prClearColumn { |lo, hi|
		var f = e[hi - 1];
		d[hi] = 0.0;
		e[hi - 1] = 0.0;
		(hi - 1..lo).do { |j|
			var rotation = this.prAbsorb(f, j).applyToCols(v, j, hi, 0, v.size);
			if(j > lo) { f = rotation.s.neg * e[j - 1]; e[j - 1] = rotation.c * e[j - 1] }
		}
	}

	prAbsorb { |f, j|
		var rotation = MatrixRotation.clearing(d[j], f);
		d[j] = rotation.c * d[j] + (rotation.s * f);
		^rotation
	}
}
