// Arithmetic on magnitudes: Arrays of Floats, each a digit in base 10^7, the lowest first.
// A product of two digits, plus carries, stays exact in a Float.
SymLimbs {
	*fromFloat { |value|
		var limbs = Array(3), high;
		while { value > 0.0 } {
			high = (value / 1e7).floor;
			limbs = limbs.add(value - (high * 1e7));
			value = high;
		};
		^limbs
	}

	*trim { |limbs|
		while { limbs.size > 0 and: { limbs.last == 0.0 } } { limbs.pop };
		^limbs
	}

	*compare { |a, b|
		var i = a.size - 1;
		if(a.size != b.size) { ^(a.size - b.size).sign };
		while { i >= 0 } {
			if(a[i] != b[i]) { ^if(a[i] < b[i]) { -1 } { 1 } };
			i = i - 1;
		};
		^0
	}

	// a * x + b * y, which must not be negative. x and y are at most 10^8 in size.
	*combine { |a, x, b, y|
		var size = max(a.size, b.size) + 2, result = Array(size), carry = 0.0, i = 0, digit;
		SymEffort.spend(size + 5);
		while { i < size } {
			digit = (a[i] ? 0.0) * x + ((b[i] ? 0.0) * y) + carry;
			carry = (digit / 1e7).floor;
			result.add(digit - (carry * 1e7));
			i = i + 1;
		};
		^this.trim(result)
	}

	*multiply { |a, b|
		var result, i = 0;
		if(a.size > b.size) { ^this.multiply(b, a) };
		result = Array.newClear(a.size + b.size).fill(0.0);
		while { i < a.size } {
			this.addMultiple(result, i, b, a[i]);
			i = i + 1;
		};
		^this.trim(result)
	}

	*divideByDigit { |a, divisor|
		var quotient = Array.newClear(a.size), i = a.size - 1, rest = 0.0, digit;
		while { i >= 0 } {
			rest = rest * 1e7 + a[i];
			digit = (rest / divisor).floor;
			quotient[i] = digit;
			rest = rest - (digit * divisor);
			i = i - 1;
		};
		^[this.trim(quotient), this.fromFloat(rest)]
	}

	// Long division, giving [quotient, remainder]. Each digit is estimated in floating point,
	// never too low and at most one too high.
	*divide { |a, b|
		var size = b.size, rest, quotient, head, i, top, digit;
		if(size == 1) { ^this.divideByDigit(a, b[0]) };
		if(a.size < size) { ^[[], a] };
		rest = a ++ [0.0];
		i = a.size - size;
		quotient = Array.newClear(i + 1);
		head = b[size - 1] * 1e7 + b[size - 2] + ((b[size - 3] ? 0.0) / 1e7);
		while { i >= 0 } {
			top = i + size;
			digit = rest[top] * 1e7 + rest[top - 1] * 1e7 + rest[top - 2] + ((rest[top - 3] ? 0.0) / 1e7);
			digit = (digit / head + 1e-4).floor;
			this.addMultiple(rest, i, b, digit.neg);
			if(rest[top] < 0.0) {
				this.addMultiple(rest, i, b, 1.0);
				digit = digit - 1.0;
			};
			quotient[i] = digit;
			i = i - 1;
		};
		^[this.trim(quotient), this.trim(rest)]
	}

	*addMultiple { |target, offset, b, factor|
		var carry = 0.0, j = 0, size = b.size, digit;
		SymEffort.spend(size + 5);
		while { j < size } {
			digit = factor * b[j] + target[offset] + carry;
			carry = (digit / 1e7).floor;
			target[offset] = digit - (carry * 1e7);
			j = j + 1;
			offset = offset + 1;
		};
		target[offset] = target[offset] + carry;
	}

	// Lehmer's method: runs Euclid on the leading digits, then applies those steps at once.
	// Gives a smaller pair with the same gcd. a must not be less than b.
	*euclidSteps { |a, b|
		var top = a.size - 1, p = 1.0, q = 0.0, r = 0.0, s = 1.0, digit, next;
		var x = a[top] * 1e7 + a[top - 1], y = (b[top] ? 0.0) * 1e7 + (b[top - 1] ? 0.0);
		while {
			(y + r > 0.0) and: { y + s > 0.0 } and: {
				digit = (x + p / (y + r)).floor;
				digit == (x + q / (y + s)).floor and: { (q - (digit * s)).abs < 1e8 }
			}
		} {
			next = p - (digit * r); p = r; r = next;
			next = q - (digit * s); q = s; s = next;
			next = x - (digit * y); x = y; y = next;
		};
		if(q == 0.0) { ^[b, this.divide(a, b)[1]] };
		^[this.combine(a, p, b, q), this.combine(a, r, b, s)]
	}
}
