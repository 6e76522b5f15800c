// Number theory on wholes (see SymBigInteger).
SymWholes {
	classvar factorCache;

	// Also raises a SymPolynomial.
	*power { |base, exponent|
		var result = 1.0;
		while { exponent > 0 } {
			if(exponent.odd) { result = result.symTimes(base) };
			exponent = exponent >> 1;
			if(exponent > 0) { base = base.symTimes(base) };
		};
		^result
	}

	*lcm { |a, b| ^if(a == 0.0 or: { b == 0.0 }) { 0.0 } { a.symDiv(a.symGcd(b)).symTimes(b).abs } }

	// The remainder that lies nearest to zero.
	*centredMod { |value, modulus|
		var rest = value.symMod(modulus);
		^if(rest.symTimes(2.0).symCompare(modulus) > 0) { rest.symMinus(modulus) } { rest }
	}

	// The nth root, rounded down, by Newton's method from above.
	*floorRoot { |value, n|
		var digits = value.symLog10 / n, shift = (digits.floor - 10).max(0).asInteger, root, next;
		next = (10 ** (digits - shift) * 1.000001 + 1).floor.symTimes(this.power(10.0, shift));
		while { root.isNil or: { next.symCompare(root) < 0 } } {
			root = next;
			next = root.symTimes(n - 1.0).symPlus(value.symDiv(this.power(root, n - 1))).symDiv(n.asFloat);
		};
		^root
	}

	// Pairs of [factor, count]. The factors are coprime, and all but the last are prime. The last may
	// be a product of primes above 65521, because splitting that can take any length of time.
	*factor { |value|
		if(factorCache.isNil or: { factorCache.size > 2000 }) { factorCache = Dictionary.new };
		^factorCache[value] ?? {
			var pairs = this.trialDivide(value);
			factorCache[value] = pairs;
			pairs
		}
	}

	*trialDivide { |value|
		var pairs = [], index = 0, prime = 2.0, count, quotient;
		while { index < 6542 and: { value.symCompare(prime * prime) >= 0 } } {
			count = 0;
			while { (quotient = value.symExactDiv(prime)).notNil } { value = quotient; count = count + 1 };
			if(count > 0) { pairs = pairs.add([prime, count]) };
			index = index + 1;
			prime = index.min(6541).nthPrime.asFloat;
		};
		^if(value == 1.0) { pairs } { pairs.add(this.asPerfectPower(value)) }
	}

	*asPerfectPower { |value|
		var count = 1;
		#[2, 3, 5, 7].do { |n|
			var root;
			while { value.symLog10 > (4.8 * n) and: { this.power(root = this.floorRoot(value, n), n) == value } } {
				value = root;
				count = count * n;
			}
		};
		^[value, count]
	}
}
