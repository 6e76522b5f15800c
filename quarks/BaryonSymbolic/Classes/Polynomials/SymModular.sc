// Polynomials in one variable modulo an odd prime below 46340, so that a product fits in 32 bits.
// A polynomial is an Array of Integers with the constant term first; zero is the empty Array.
SymModular {
	var <prime;

	*new { |prime| ^super.newCopyArgs(prime) }

	// Every variable but the highest gets a fixed value.
	imageOf { |polynomial| ^this.trim(polynomial.coefficients.collect { |value| this.residue(value) }) }

	residue { |value|
		var total = 0, point, each;
		if(value.symLevel < 0) { ^value.symMod(prime.asFloat).asInteger };
		point = value.symLevel % 200 + 11 ** 3 % prime;
		value.coefficients.reverseDo { |coefficient|
			each = this.residue(coefficient);
			total = (total * point + each % prime).asInteger;
		};
		^total
	}

	trim { |list|
		while { list.size > 0 and: { list.last == 0 } } { list.pop };
		^list
	}

	inverse { |value|
		var a = prime, x = 0, y = 1, quotient, next;
		while { value > 0 } {
			quotient = a div: value;
			next = a - (quotient * value); a = value; value = next;
			next = x - (quotient * y); x = y; y = next;
		};
		^x % prime
	}

	scale { |a, factor| ^a.collect { |value| value * factor % prime } }
	monic { |a| ^this.scale(a, this.inverse(a.last)) }
	subtract { |a, b| ^this.trim(Array.fill(max(a.size, b.size)) { |i| (a[i] ? 0) - (b[i] ? 0) % prime }) }
	derivative { |a| ^this.trim(a.drop(1).collect { |value, i| i + 1 * value % prime }) }

	multiply { |a, b|
		var result;
		if(a.isEmpty or: { b.isEmpty }) { ^[] };
		result = Array.newClear(a.size + b.size - 1).fill(0);
		a.do { |factor, i| this.addMultiple(result, i, b, factor) };
		^result
	}

	addMultiple { |target, offset, b, factor|
		var j = 0, size = b.size;
		if(factor == 0) { ^this };
		SymEffort.spend(size);
		while { j < size } {
			target[offset] = factor * b[j] + target[offset] % prime;
			j = j + 1;
			offset = offset + 1;
		}
	}

	divMod { |a, b|
		var rest = a.copy, i = a.size - b.size, quotient = Array.newClear(max(i + 1, 0)), inverse = this.inverse(b.last);
		while { i >= 0 } {
			quotient[i] = rest[i + b.size - 1] * inverse % prime;
			this.addMultiple(rest, i, b, quotient[i].neg);
			i = i - 1;
		};
		^[quotient, this.trim(rest)]
	}

	quotient { |a, b| ^this.divMod(a, b)[0] }
	remainder { |a, b| ^this.divMod(a, b)[1] }

	gcd { |a, b|
		while { b.notEmpty } { #a, b = [b, this.remainder(a, b)] };
		^this.monic(a)
	}

	// a and the modulus must be coprime.
	inverseModulo { |a, modulus|
		var x = [], y = [1], parts;
		while { a.notEmpty } {
			parts = this.divMod(modulus, a);
			#modulus, a, x, y = [a, parts[1], y, this.subtract(x, this.multiply(parts[0], y))];
		};
		^this.scale(x, this.inverse(modulus[0]))
	}

	power { |a, exponent, modulus|
		var result = [1];
		while { exponent > 0 } {
			if(exponent.odd) { result = this.remainder(this.multiply(result, a), modulus) };
			exponent = exponent >> 1;
			if(exponent > 0) { a = this.remainder(this.multiply(a, a), modulus) };
		};
		^result
	}

	// Pairs of [product of all the irreducible factors of one degree, that degree], for a monic
	// polynomial with no repeated factor.
	byDegree { |a|
		var groups = [], frobenius = [0, 1], degree = 1, powers = this.frobeniusTable(a), common;
		while { degree * 2 < a.size } {
			frobenius = this.raiseToPrime(frobenius, powers);
			common = this.gcd(a, this.subtract(frobenius, [0, 1]));
			if(common.size > 1) {
				groups = groups.add([common, degree]);
				a = this.quotient(a, common);
			};
			degree = degree + 1;
		};
		^if(a.size > 1) { groups.add([a, a.size - 1]) } { groups }
	}

	// x ** (k * prime) for each k below the degree. Raising to the prime is linear, so it is a sum of these.
	frobeniusTable { |modulus|
		var step = this.power([0, 1], prime, modulus), last;
		^Array.fill(modulus.size - 1) { last = if(last.isNil) { [1] } { this.remainder(this.multiply(step, last), modulus) } }
	}

	raiseToPrime { |a, table|
		var result = Array.newClear(table.size).fill(0);
		a.do { |factor, k| this.addMultiple(result, 0, table[k], factor) };
		^this.trim(result)
	}

	// Cantor and Zassenhaus. It has its own random numbers, so as not to disturb the user's.
	split { |product, degree|
		var pending = [product], factors = [], seed = 1.0, a, trial, common;
		while { pending.notEmpty } {
			a = pending.pop;
			if(a.size - 1 == degree) { factors = factors.add(a) } {
				trial = this.trim(Array.fill(a.size - 1) { seed = seed * 48271 % 2147483647; seed.asInteger % prime });
				common = this.gcd(a, this.subtract(this.halfPower(trial, degree, a), [1]));
				pending = pending ++ [common, this.quotient(a, common)].select { |part| part.size > 1 };
			}
		};
		^factors
	}

	// a ** ((prime ** degree - 1) / 2), without forming that exponent.
	halfPower { |a, degree, modulus|
		var norm = a;
		(degree - 1).do {
			a = this.power(a, prime, modulus);
			norm = this.remainder(this.multiply(norm, a), modulus);
		};
		^this.power(norm, prime - 1 div: 2, modulus)
	}
}
