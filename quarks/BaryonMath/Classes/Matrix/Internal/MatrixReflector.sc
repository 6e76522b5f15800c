// Householder's P = I - tau v v*, which clears values[from + 1..] and leaves the real beta at values[from].
MatrixReflector {
	var <from, <beta, tau = 0, v, vConjugate;

	*new { |values, from| ^super.newCopyArgs(from).prInit(values) }

	// The first columns of P1* P2* ..., built backwards so that each reflector meets only its own corner.
	*accumulate { |reflectors, size, count|
		var columns = MatrixKernel.identity(count, size);
		reflectors.reverseDo { |reflector| reflector.applyAdjointToColumns(columns, reflector.from) };
		^columns
	}

	applyToColumns { |columns, first| this.prReflect(columns, first, vConjugate, v, tau) }

	applyAdjointToColumns { |columns, first|
		this.prReflect(columns, first, vConjugate, v, MatrixScalar.conjugate(tau))
	}

	// Multiplies rows[first..] by P* from the right.
	applyFromRight { |rows, first| this.prReflect(rows, first, v, vConjugate, MatrixScalar.conjugate(tau)) }

	// Multiplies by P from the left, in the columns from firstCol on.
	applyFromLeft { |rows, firstCol|
		var cols = rows[0].size, sums, i = from;
		if(tau == 0) { ^this };
		sums = MatrixKernel.zeros(cols);
		while { i < rows.size } { MatrixKernel.addScaled(sums, rows[i], vConjugate[i], firstCol, cols); i = i + 1 };
		while { (i = i - 1) >= from } { MatrixKernel.addScaled(rows[i], sums, (tau * v[i]).neg, firstCol, cols) }
	}

	// Writes the outcome of the reflection into the values it was made from.
	clear { |values|
		var i = values.size;
		while { (i = i - 1) > from } { values[i] = 0.0 };
		values[from] = beta;
	}

	prInit { |values|
		var unit, head, i = values.size;
		beta = values[from].real;
		if(values[from].imag == 0 and: { MatrixKernel.maxAbs(values, from + 1) == 0 }) { ^this };
		// The remains of a rank-deficient matrix can shrink until they have too few digits to stay orthogonal.
		unit = 2 ** MatrixScalar.exponentOf(MatrixKernel.maxAbs(values, from));
		v = MatrixKernel.zeros(i);
		while { (i = i - 1) >= from } { v[i] = values[i] * unit.reciprocal };
		head = v[from];
		beta = MatrixKernel.length(v, from) * if(head.real < 0) { 1 } { -1 };
		tau = MatrixScalar.conjugate((beta - head) / beta);
		MatrixKernel.scale(v, 1 / (head - beta)).put(from, 1.0);
		vConjugate = MatrixKernel.conjugate(v);
		beta = beta * unit;
	}

	prReflect { |vectors, first, probe, direction, factor|
		var i = vectors.size, size = probe.size, vector;
		if(factor == 0) { ^this };
		factor = factor.neg;
		while { (i = i - 1) >= first } {
			vector = vectors[i];
			MatrixKernel.addScaled(vector, direction, MatrixKernel.dot(vector, probe, from, size) * factor, from, size);
		}
	}
}
