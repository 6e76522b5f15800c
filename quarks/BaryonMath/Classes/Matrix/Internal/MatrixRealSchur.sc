// Francis's double-shift QR. A conjugate pair stays as a 2x2 block with equal diagonal elements.
MatrixRealSchur : MatrixSchur {
	settles { |lo, hi|
		if(lo + 1 == hi) { this.prStandardize(lo) };
		^lo + 1 >= hi
	}

	step { |lo, hi, steps|
		var shift = if(steps % 10 == 0) { this.prExceptionalShift(lo, hi, steps) } { this.prNearestEigenvalue(hi) };
		var offset = t[lo][lo] - shift.real, scale = offset.abs + shift.imag.abs + t[lo + 1][lo].abs;
		var below = t[lo + 1][lo] / scale, k = lo + 1;
		// The first column of (T - shift) (T - shift*).
		this.prReflect(lo, lo, hi,
			below * t[lo][lo + 1] + (offset / scale * offset) + (shift.imag / scale * shift.imag),
			below * (t[lo + 1][lo + 1] - shift.real + offset),
			below * t[lo + 2][lo + 1]
		);
		while { k < (hi - 1) } {
			this.prReflect(k, lo, hi, t[k][k - 1], t[k + 1][k - 1], t[k + 2][k - 1]);
			t[k + 1][k - 1] = 0.0;
			t[k + 2][k - 1] = 0.0;
			k = k + 1;
		};
		this.prRotate(MatrixRotation.clearing(t[k][k - 1], t[hi][k - 1]), k, lo, hi);
		t[hi][k - 1] = 0.0;
	}

	// The similarity on k, k + 1 and k + 2 by the reflector that clears b and c.
	prReflect { |k, lo, hi, a, b, c|
		var scale = a.abs + b.abs + c.abs, beta, tau;
		if(b == 0 and: { c == 0 }) { ^this };
		a = a / scale; b = b / scale; c = c / scale;
		beta = sqrt(a.squared + b.squared + c.squared) * MatrixScalar.phaseOf(a).neg;
		tau = (beta - a) / beta;
		b = b / (a - beta);
		c = c / (a - beta);
		this.prReflectRows(t[k], t[k + 1], t[k + 2], tau, b, c, max(k - 1, lo), this.prRightEdge(hi));
		this.prReflectCols(t, k, tau, b, c, this.prTopEdge(lo), min(k + 3, hi) + 1);
		this.prReflectCols(z, k, tau, b, c, 0, z.size);
	}

	prReflectRows { |r0, r1, r2, tau, v1, v2, j, to|
		var x0, x1, x2, sum;
		while { j < to } {
			x0 = r0[j]; x1 = r1[j]; x2 = r2[j];
			sum = (x1 * v1 + x0 + (x2 * v2)) * tau;
			r0[j] = x0 - sum; r1[j] = x1 - (sum * v1); r2[j] = x2 - (sum * v2);
			j = j + 1;
		}
	}

	prReflectCols { |rows, k, tau, v1, v2, i, to|
		var k1 = k + 1, k2 = k + 2, row, x0, x1, x2, sum;
		while { i < to } {
			row = rows[i];
			x0 = row[k]; x1 = row[k1]; x2 = row[k2];
			sum = (x1 * v1 + x0 + (x2 * v2)) * tau;
			row[k] = x0 - sum; row[k1] = x1 - (sum * v1); row[k2] = x2 - (sum * v2);
			i = i + 1;
		}
	}

	// Near a double eigenvalue the discriminant's sign is noise, so the diagonal is evened out first.
	prStandardize { |k|
		var b = t[k][k + 1], c = t[k + 1][k], d = t[k + 1][k + 1], half = (t[k][k] - d) * 0.5;
		var scale = half.abs.max(b.abs).max(c.abs), discriminant = (half / scale).squared + (b / scale * (c / scale)), root;
		if(discriminant >= (4 * MatrixScalar.epsilon)) {
			root = discriminant.sqrt * scale * MatrixScalar.phaseOf(half) + half;
			^this.prSplit(k, root, c, d + root, d - (b / root * c))
		};
		if(half != 0) { this.prEvenOut(k, half, b + c) };
		b = t[k][k + 1]; c = t[k + 1][k]; d = t[k][k];
		if(c != 0 and: { b.sign * c.sign >= 0 }) {
			root = this.prPairFrequency(k) * c.sign;
			this.prSplit(k, b.abs.sqrt, c.abs.sqrt, d + root, d - root)
		}
	}

	prEvenOut { |k, half, sum|
		var length = hypot(sum, 2 * half), cosine = sqrt((sum.abs / length + 1) * 0.5);
		this.prRotate(MatrixRotation(cosine, half.neg / (length * cosine) * MatrixScalar.phaseOf(sum)), k, k, k + 1);
		t[k][k] = (t[k][k] + t[k + 1][k + 1]) * 0.5;
		t[k + 1][k + 1] = t[k][k];
	}

	// [x, y] is the eigenvector for the first value.
	prSplit { |k, x, y, first, second|
		this.prRotate(MatrixRotation.clearing(x, y), k, k, k + 1);
		t[k][k] = first;
		t[k + 1][k + 1] = second;
		t[k + 1][k] = 0.0;
	}
}
