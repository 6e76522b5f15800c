// The Schur form by single-shift QR in Complex arithmetic. MatrixRealSchur keeps a real matrix real.
// Without vectors, only the diagonal blocks of t are kept up to date.
MatrixSchur : MatrixIteration {
	var <t, <z, norm;

	// Overwrites the rows.
	*of { |selector, rows, wantsVectors|
		var class = if(rows.any { |row| MatrixKernel.isComplex(row) }) { MatrixSchur } { MatrixRealSchur };
		^class.newCopyArgs(selector, rows).prDecompose(wantsVectors)
	}

	// With vectors, and with a t that is triangular for a real matrix too. Overwrites the rows.
	*triangular { |selector, rows| ^MatrixSchur.newCopyArgs(selector, rows).prDecompose(true) }

	// In the order of the diagonal. A conjugate pair has its positive imaginary part first.
	values {
		^t.collect { |row, k|
			case
			{ this.startsPair(k) } { Complex(row[k], this.prPairFrequency(k)) }
			{ this.startsPair(k - 1) } { Complex(row[k], this.prPairFrequency(k - 1).neg) }
			{ if(row[k].imag == 0) { row[k].real } { row[k] } }
		}
	}

	startsPair { |k| ^k >= 0 and: { k + 1 < t.size } and: { t[k + 1][k] != 0 } }

	splitsAbove { |k|
		var a = t[k - 1][k - 1], b = t[k][k];
		// Between two zeros, the neighbours on the subdiagonal give the scale.
		if(a == 0 and: { b == 0 }) {
			if(k > 1) { a = t[k - 1][k - 2] };
			if(k + 1 < t.size) { b = t[k + 1][k] };
		};
		if(this.isNegligible(t[k][k - 1], a, b, norm)) { t[k][k - 1] = 0.0 };
		^t[k][k - 1] == 0
	}

	step { |lo, hi, steps|
		var shift = if(steps % 10 == 0) { this.prExceptionalShift(lo, hi, steps) } { this.prNearestEigenvalue(hi) };
		this.prRotate(MatrixRotation.clearing(t[lo][lo] - shift, t[lo + 1][lo]), lo, lo, hi);
		(hi - lo - 1).do { |i|
			var k = lo + i + 1;
			this.prRotate(MatrixRotation.clearing(t[k][k - 1], t[k + 1][k - 1]), k, lo, hi);
			t[k + 1][k - 1] = 0.0;
		}
	}

	prDecompose { |wantsVectors|
		var form = MatrixHessenberg(t);
		if(wantsVectors) { z = form.zRows };
		norm = t.maxValue { |row| MatrixKernel.maxAbs(row) };
		this.iterate(t.size);
	}

	prPairFrequency { |k| ^t[k][k + 1].abs.sqrt * t[k + 1][k].abs.sqrt }

	// The eigenvalue of the last 2x2 block that is nearer to its last element.
	prNearestEigenvalue { |hi|
		var half = (t[hi - 1][hi - 1] - t[hi][hi]) * 0.5, product = t[hi - 1][hi] * t[hi][hi - 1];
		var root = MatrixScalar.complexSqrt(half * half + product);
		var divisor = if((root + half).abs >= (root - half).abs) { root + half } { root.neg + half };
		^if(divisor == 0) { t[hi][hi] } { t[hi][hi] - MatrixScalar.divide(product, divisor) }
	}

	// The usual shift makes no progress on a cyclic permutation, among others.
	prExceptionalShift { |lo, hi, steps|
		var k = if(steps % 20 == 0) { lo + 1 } { hi }, size = t[k][k - 1].abs;
		if(k - 1 > lo) { size = size + t[k - 1][k - 2].abs };
		^Complex(0.75, 0.6614) * size + t[k][k]
	}

	prRotate { |rotation, k, lo, hi|
		rotation.applyToRows(t[k], t[k + 1], max(k - 1, lo), this.prRightEdge(hi));
		rotation.applyToCols(t, k, k + 1, this.prTopEdge(lo), min(k + 2, hi) + 1);
		rotation.applyToCols(z, k, k + 1, 0, z.size);
	}

	prTopEdge { |lo| ^if(z.isNil) { lo } { 0 } }

	prRightEdge { |hi| ^if(z.isNil) { hi + 1 } { t.size } }
}
