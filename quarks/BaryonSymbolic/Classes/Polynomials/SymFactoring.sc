// Factoring over the integers.
SymFactoring {
	const <maxDegree = 200, <maxSubsets = 200000;

	// Pairs of [irreducible polynomial with a positive sign, multiplicity]; the whole factor is left out.
	*of { |polynomial|
		var pairs = [], content, zeros;
		while { polynomial.symLevel >= 0 } {
			content = polynomial.content;
			polynomial = polynomial.symExactDiv(content);
			zeros = polynomial.coefficients.detectIndex { |value| value != 0.0 };
			if(zeros > 0) {
				pairs = pairs.add([SymPolynomial.monomial(polynomial.symLevel, 1), zeros]);
				polynomial = SymPolynomial(polynomial.symLevel, polynomial.coefficients.drop(zeros));
			};
			if(polynomial != 1.0) { pairs = pairs ++ this.ofPrimitive(polynomial) };
			polynomial = content;
		};
		^pairs
	}

	*ofPrimitive { |polynomial|
		var pairs = [], repeated, distinct, count = 1, next;
		if(this.isUnitBinomial(polynomial)) { ^this.ofUnitBinomial(polynomial).collect { |factor| [factor, 1] } };
		repeated = polynomial.symGcd(polynomial.derivative);
		distinct = polynomial.symExactDiv(repeated);
		while { distinct.symLevel >= 0 } {
			next = distinct.symGcd(repeated);
			this.ofSquareFree(distinct.symExactDiv(next)).do { |factor| pairs = pairs.add([factor, count]) };
			repeated = repeated.symExactDiv(next);
			distinct = next;
			count = count + 1;
		};
		^pairs
	}

	*ofSquareFree { |polynomial|
		if(polynomial.symLevel < 0) { ^[] };
		if(polynomial.degree == 1) { ^[polynomial] };
		if(polynomial.degree > maxDegree) { SymError("factorize: degree % is past the limit of %", polynomial.degree, maxDegree).throw };
		^if(polynomial.coefficients.every { |value| value.symLevel < 0 }) { SymHensel(polynomial).factors } { this.ofSeveralVariables(polynomial) }
	}

	// x**n - 1 or x**n + 1, whose factors are cyclotomic polynomials.
	*isUnitBinomial { |polynomial|
		var list = polynomial.coefficients;
		^list.last == 1.0 and: { list[0].abs == 1.0 } and: { list.count { |value| value != 0.0 } == 2 }
	}

	*ofUnitBinomial { |polynomial|
		var n = polynomial.degree;
		var orders = if(polynomial.coefficients[0] == 1.0) { this.divisors(n * 2).reject { |d| n % d == 0 } } { this.divisors(n) };
		^orders.collect { |order| SymPolynomial(polynomial.symLevel, this.cyclotomic(order).coefficients) }
	}

	*divisors { |n| ^(1..n).select { |d| n % d == 0 } }

	*cyclotomic { |order|
		var result = SymPolynomial(0, [-1.0, 1.0]), primes = order.factors.as(Set), rest = order;
		primes.do { |prime|
			result = this.spread(result, prime).symExactDiv(result);
			rest = rest div: prime;
		};
		^this.spread(result, rest)
	}

	// Puts x**step for x.
	*spread { |polynomial, step|
		var list = Array.newClear(polynomial.degree * step + 1).fill(0.0);
		polynomial.coefficients.do { |value, i| list[i * step] = value };
		^SymPolynomial(polynomial.symLevel, list)
	}

	// Puts in numbers so large that the digits of a factor's coefficients spell out the other
	// variables. Each true factor is then a product of some of the factors in one variable.
	*ofSeveralVariables { |polynomial|
		var degrees = polynomial.degrees, lower = degrees.drop(-1), image = polynomial, points = [], point, digits, pieces;
		if(this.isIrreducibleAtSmallPoints(polynomial)) { ^[polynomial] };
		digits = (polynomial.symLog10 + (degrees.sum + 1 * 2.log10)).ceil;
		if(lower.product { |degree| degree + 1.0 } * digits > 12000) { SymError("factorize: the polynomial has too many variables of too high a degree").throw };
		point = SymWholes.power(10.0, digits.asInteger).symPlus(7.0);
		lower.do { |degree, level|
			if(degree > 0) {
				points = points.add([level, point]);
				image = SymPolynomial.evaluate(image, level, point);
				point = SymWholes.power(point, degree + 1).symPlus(level + 2.0);
			}
		};
		pieces = this.of(image).collect { |pair| pair[0].dup(pair[1]) }.flatten(1);
		^this.recombine(polynomial, pieces) { |chosen|
			var product = chosen.reduce(\symTimes);
			var candidate = product.symTimes(image.leading.symExactDiv(product.leading));
			points.reverseDo { |pair| candidate = SymPolynomial.interpolate(candidate, pair[0], pair[1]) };
			candidate.primitive
		}
	}

	*isIrreducibleAtSmallPoints { |polynomial|
		var image = polynomial;
		polynomial.symLevel.do { |level| image = SymPolynomial.evaluate(image, level, (level + 3).nthPrime.asFloat) };
		^SymPolynomial.degreeOf(image, polynomial.symLevel) == polynomial.degree and: { this.of(image).sum(_[1]) == 1 }
	}

	// Tries the smallest sets of pieces first. The function makes a candidate factor, or nil, from
	// a set and what is left of the polynomial.
	*recombine { |polynomial, pieces, function|
		var factors = [], tried = 0, chosen = [0], candidate, quotient;
		while { chosen.size * 2 <= pieces.size } {
			tried = tried + 1;
			if(tried > maxSubsets) { SymError("factorize: gave up after trying % combinations of factors", maxSubsets).throw };
			candidate = function.value(pieces[chosen], polynomial);
			quotient = candidate !? { polynomial.symExactDiv(candidate) };
			if(quotient.notNil) {
				factors = factors.add(candidate);
				polynomial = quotient;
				pieces = pieces.reject { |piece, i| chosen.includes(i) };
				chosen = Array.series(chosen.size);
			} {
				chosen = SymSubsets.next(chosen, pieces.size);
			}
		};
		^factors.add(polynomial)
	}
}
