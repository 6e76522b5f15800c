// A polynomial, highest power first, that can be evaluated in doubles or with twice their digits.
// Each coefficient is real + i * imag, plus the same in lowReal and lowImag for what a double cannot hold.
ZPlanePolynomial {
	// Multiplying by this splits a double into two halves, whose products are exact (Dekker).
	const splitter = 134217729.0;
	var real, imag, lowReal, lowImag, sizes;

	*new { |real, imag, lowReal, lowImag| ^super.newCopyArgs(real, imag, lowReal, lowImag, hypot(real, imag)) }

	reverse { ^ZPlanePolynomial(real.reverse, imag.reverse, lowReal.reverse, lowImag.reverse) }

	derivative {
		var powers = (real.size - 1 .. 1), parts = [[real, lowReal], [imag, lowImag]].collect { |part|
			var high = part[0].drop(-1), rounded = high * powers, upper = high * splitter - (high * splitter - high);
			[rounded, (upper * powers - rounded) + (high - upper * powers) + (part[1].drop(-1) * powers)]
		};
		^ZPlanePolynomial(parts[0][0], parts[1][0], parts[0][1], parts[1][1])
	}

	// The sum of the terms' sizes, to which rounding errors are in proportion.
	boundAt { |radius|
		var sum = 0.0, k = 0, size = sizes.size;
		while { k < size } { sum = sum * radius + sizes[k]; k = k + 1 };
		^sum
	}

	valueAt { |x, y|
		var u = 0.0, v = 0.0, k = 0, size = real.size, next;
		while { k < size } {
			next = u * x - (v * y) + real[k];
			v = u * y + (v * x) + imag[k];
			u = next;
			k = k + 1;
		};
		^Complex(u, v)
	}

	// Horner's rule, while a second Horner's rule sums the exact rounding error of every step.
	preciseValueAt { |x, y|
		var x1 = x * splitter - (x * splitter - x), x2 = x - x1, y1 = y * splitter - (y * splitter - y), y2 = y - y1;
		var u = 0.0, v = 0.0, lostU = 0.0, lostV = 0.0, k = 0, size = real.size;
		var u1, u2, v1, v2, a, b, sum, part, nextU, errorU, errorV;
		while { k < size } {
			u1 = u * splitter; u1 = u1 - (u1 - u); u2 = u - u1;
			v1 = v * splitter; v1 = v1 - (v1 - v); v2 = v - v1;

			a = u * x; b = v * y;
			errorU = (u1 * x1 - a + (u1 * x2) + (u2 * x1) + (u2 * x2)) - (v1 * y1 - b + (v1 * y2) + (v2 * y1) + (v2 * y2));
			sum = a - b; part = sum - a;
			errorU = errorU + (a - (sum - part) - (b + part));
			nextU = sum + real[k]; part = nextU - sum;
			errorU = errorU + (sum - (nextU - part) + (real[k] - part)) + lowReal[k];

			a = u * y; b = v * x;
			errorV = (u1 * y1 - a + (u1 * y2) + (u2 * y1) + (u2 * y2)) + (v1 * x1 - b + (v1 * x2) + (v2 * x1) + (v2 * x2));
			sum = a + b; part = sum - a;
			errorV = errorV + (a - (sum - part) + (b - part));
			v = sum + imag[k]; part = v - sum;
			errorV = errorV + (sum - (v - part) + (imag[k] - part)) + lowImag[k];

			errorU = lostU * x - (lostV * y) + errorU;
			lostV = lostU * y + (lostV * x) + errorV;
			lostU = errorU;
			u = nextU;
			k = k + 1;
		};
		^Complex(u + lostU, v + lostV)
	}
}
