// The exponential, and the principal logarithm and powers, of a square matrix of numbers.
MatrixFunction {
	// Padé's approximant of this degree is exact to rounding up to this norm (Higham).
	const padeDegree = 13, padeNorm = 5.37;
	var selector, matrix;

	*new { |selector, matrix|
		^super.newCopyArgs(selector, Matrix.prAdopt(MatrixElements.floatRows(selector, MatrixCheck.square(selector, matrix))))
	}

	exp { ^if(matrix.isEmpty) { matrix } { this.expOf(matrix) } }

	log {
		if(matrix.isEmpty) { ^matrix };
		if(matrix.isSingular) { MatrixCheck.singular(selector, matrix) };
		^if(this.isHermitian) { this.ofEigenvalues { |x| if(x > 0) { x.log } { Complex(x.neg.log, pi) } } } { this.logBySchur }
	}

	power { |exponent|
		var isSingular;
		if(matrix.isEmpty) { ^matrix };
		isSingular = matrix.isSingular;
		if(isSingular and: { exponent < 0 or: { this.isHermitian.not } }) { MatrixCheck.singular(selector, matrix) };
		if(this.isHermitian.not) { ^this.expOf(this.logBySchur * exponent) };
		^this.ofEigenvalues { |x, noise|
			case
			{ isSingular and: { x.abs <= noise } } { 0.0 }
			{ x >= 0 } { x ** exponent }
			{ Polar(x.neg ** exponent, pi * exponent).asComplex }
		}
	}

	isHermitian { ^matrix.within(matrix.maxAbs * 4 * MatrixScalar.epsilon, matrix.conjugateFlop) }

	identity { ^Matrix.prAdopt(MatrixKernel.identity(matrix.rows, matrix.rows)) }

	finite { |result| ^MatrixElements.result(selector, result.prRows) }

	ofEigenvalues { |function|
		var values, vectors, noise;
		#values, vectors = (matrix * 0.5 + (matrix.conjugateFlop * 0.5)).eigensystem;
		noise = values.abs.maxItem * matrix.rows * 4 * MatrixScalar.epsilon;
		^this.finite(vectors * Matrix.newDiagonal(values.collect(function.value(_, noise))) * vectors.conjugateFlop)
	}

	// Scaling and squaring.
	expOf { |a|
		var halvings = (MatrixElements.finite(selector, [a.norm1])[0] / padeNorm).max(1).log2.ceil;
		var x = a * (2 ** halvings.neg), square = x * x, power = this.identity, coef = 1.0, sums = [0, 0], result;
		(padeDegree + 1).do { |k|
			if(k > 0) { coef = coef * (padeDegree - k + 1) / (2 * padeDegree - k + 1 * k) };
			if(k > 0 and: { k.even }) { power = power * square };
			sums[k % 2] = power * coef + sums[k % 2]
		};
		sums[1] = x * sums[1];
		result = (sums[0] - sums[1]).solve(sums[0] + sums[1]);
		halvings.asInteger.do { result = this.finite(result * result) };
		^result
	}

	// Square roots bring the triangle near the identity, where log t = 2 atanh((t - 1) / (t + 1)) converges quickly.
	logBySchur {
		var rows = matrix.asArray, unit = MatrixKernel.normalize(rows), schur = MatrixSchur.triangular(selector, rows);
		var t = (Matrix.prAdopt(schur.t).upperTriangle * unit), z = Matrix.prAdopt(schur.z), identity = this.identity;
		var isReal = this.settleNegatives(t).not and: { MatrixElements.kindOf(matrix) !== \complex }, factor = 2.0, x, square, sum;
		while { (t - identity).norm1 > 0.25 } {
			t = this.finite(Matrix.prAdopt(this.rootOfTriangle(t.prRows)));
			factor = factor * 2
		};
		x = (t + identity).solve(t - identity);
		square = x * x;
		sum = (19, 17..1).inject(identity * 21.reciprocal, { |total, k| total * square + (identity * k.reciprocal) });
		sum = z * (x * sum * factor) * z.conjugateFlop;
		^this.finite(if(isReal) { sum.collect(_.real) } { sum })
	}

	// Rounding puts a negative eigenvalue on either side of the logarithm's cut. Answers whether there is one.
	settleNegatives { |t|
		^t.getDiagonal.count { |x, k|
			var isNegative = x.real < 0 and: { x.imag.abs <= (x.real.abs * 1e-7) };
			if(isNegative and: { x.imag.abs <= (x.real.abs * 1e-13) }) { t[k, k] = x.real };
			isNegative
		} > 0
	}

	// Björck and Hammarling's recurrence, column by column from the diagonal up.
	rootOfTriangle { |t|
		var root = t.collect { MatrixKernel.zeros(t.size) };
		t.size.do { |j|
			var column = MatrixKernel.zeros(t.size);
			if(t[j][j] == 0) { MatrixCheck.singular(selector, matrix) };
			column[j] = MatrixScalar.complexSqrt(t[j][j].asComplex);
			root[j][j] = column[j];
			j.reverseDo { |i|
				column[i] = MatrixScalar.divide(t[i][j] - MatrixKernel.dot(root[i], column, i + 1, j), root[i][i] + column[j]);
				root[i][j] = column[i]
			}
		};
		^root
	}
}
