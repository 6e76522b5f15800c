// Eigenvectors by back substitution in a Schur form.
MatrixEigenvectors {
	var schur, t, norm;

	*new { |schur|
		^super.newCopyArgs(schur, schur.t, schur.t.maxValue { |row| MatrixKernel.maxAbs(row) })
	}

	// Unit length, with the largest component real and positive.
	*normalize { |vector|
		var k = vector.abs.maxIndex, phase = MatrixScalar.conjugate(MatrixScalar.phaseOf(vector[k]));
		var length = MatrixKernel.length(vector);
		^vector.collect { |x, i| MatrixScalar.divide(if(i == k) { x.abs } { x * phase }, length) }
	}

	// For the value at position k of the diagonal.
	at { |k, value|
		var x = if(schur.startsPair(k)) { this.prPairVector(k, value) } { MatrixKernel.zeros(k + 1).put(k, 1.0) };
		var i = k - 1, least = max(value.abs, norm * MatrixScalar.epsilon).max(1e-200) * MatrixScalar.epsilon;
		while { i >= 0 } {
			if(schur.startsPair(i - 1)) {
				this.prSolvePair(x, i - 1, value, least);
				i = i - 1;
			} {
				x[i] = this.prQuotient(this.prRemainder(x, i, i + 1), t[i][i] - value, least);
			};
			// A defective matrix makes the components grow by 1 / epsilon at each step.
			if(MatrixKernel.maxAbs(x, i) > 1e10) { MatrixKernel.scale(x, MatrixKernel.maxAbs(x, i).reciprocal) };
			i = i - 1;
		};
		^this.prTransformed(x)
	}

	prPairVector { |k, value|
		var scale = max(t[k][k + 1].abs, value.imag);
		^MatrixKernel.zeros(k + 2).put(k, t[k][k + 1] / scale).put(k + 1, Complex(0.0, value.imag / scale))
	}

	prRemainder { |x, i, from| ^MatrixKernel.dot(x, t[i], from, x.size).neg }

	// Rounding over rounding means a repeated eigenvalue that has a vector of its own.
	prQuotient { |remainder, gap, least|
		if(gap.abs >= least) { ^MatrixScalar.divide(remainder, gap) };
		^if(remainder.abs <= (norm * MatrixScalar.epsilon * t.size)) { 0.0 } { MatrixScalar.divide(remainder, least) }
	}

	prSolvePair { |x, i, value, least|
		var top = [t[i][i] - value, t[i][i + 1], this.prRemainder(x, i, i + 2)];
		var bottom = [t[i + 1][i], t[i + 1][i + 1] - value, this.prRemainder(x, i + 1, i + 2)];
		#top, bottom = MatrixLU([top, bottom], 3).rows;
		x[i + 1] = this.prQuotient(bottom[2], bottom[1], least);
		x[i] = MatrixScalar.divide(top[2] - (top[1] * x[i + 1]), top[0]);
	}

	prTransformed { |x|
		var real, imag;
		if(schur.class === MatrixSchur or: { MatrixKernel.isComplex(x).not }) {
			^schur.z.collect { |row| MatrixKernel.dot(row, x, 0, x.size) }
		};
		real = x.real;
		imag = x.imag;
		^schur.z.collect { |row| Complex(MatrixKernel.dot(row, real, 0, x.size), MatrixKernel.dot(row, imag, 0, x.size)) }
	}
}
