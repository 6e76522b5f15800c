// Zassenhaus's method for a primitive polynomial in one variable with no repeated factor: factor
// it modulo a prime, lift the factors to a high power of that prime, and try their products.
SymHensel {
	var polynomial, field, modulus;

	*new { |polynomial| ^super.newCopyArgs(polynomial) }

	factors {
		var images = this.modularFactors;
		if(images.size == 1) { ^[polynomial] };
		^SymFactoring.recombine(polynomial, this.lift(images)) { |chosen, rest| this.candidate(chosen, rest) }
	}

	// Of a few suitable primes, takes the one that gives the fewest factors.
	modularFactors {
		var index = 1, tries = 0, fewest = inf, best, trial, image, groups, count;
		var degrees = (1..polynomial.degree - 1);
		while { tries < 4 and: { fewest > if(tries < 2) { 2 } { 6 } } } {
			if(index > 4790) { SymError("factorize: found no prime to work with").throw };
			trial = SymModular(index.nthPrime);
			image = trial.imageOf(polynomial);
			if(image.size > polynomial.degree and: { trial.gcd(image, trial.derivative(image)).size == 1 }) {
				groups = trial.byDegree(trial.monic(image));
				degrees = this.reachable(degrees, groups);
				if(degrees.isEmpty) { ^[image] };
				count = groups.sum { |group| group[0].size - 1 / group[1] };
				if(count < fewest) { fewest = count; best = groups; field = trial };
				tries = tries + 1;
			};
			index = index + 1;
		};
		^best.collect { |group| field.split(group[0], group[1]) }.flatten(1)
	}

	// Those of the degrees that a product of these factors can have. A true factor has one for every prime.
	reachable { |degrees, groups|
		var sums = Set[0];
		groups.do { |group| (group[0].size - 1 div: group[1]).do { sums.addAll(sums.asArray + group[1]) } };
		^degrees.select { |degree| sums.includes(degree) }
	}

	// Newton's method, doubling the digits until the modulus is past Mignotte's bound. Each factor
	// is corrected by means of the inverse, modulo that factor, of the product of the others.
	lift { |images|
		var whole = field.imageOf(polynomial), prime = field.prime.asFloat;
		var inverses = images.collect { |image| this.asPolynomial(field.inverseModulo(field.quotient(whole, image), image)) };
		var lifted = images.collect { |image| this.asPolynomial(image) };
		var powers = [(polynomial.symLog10 + (polynomial.degree + 2 * 2.log10) / prime.log10).ceil.asInteger.max(2)];
		while { powers.last > 2 } { powers = powers.add(powers.last + 1 div: 2) };
		powers.reverseDo { |power, round|
			var error, old = modulus ? prime, next = SymWholes.power(prime, power);
			if(round > 0) { inverses = inverses.collect { |inverse, i| this.improve(inverse, lifted[i]) } };
			modulus = next;
			error = polynomial.symMinus(lifted.inject(polynomial.leading) { |product, factor| this.reduced(product.symTimes(factor)) });
			error = error.symExactDiv(old);
			modulus = old;
			error = this.reduced(error);
			lifted = lifted.collect { |factor, i|
				factor.symPlus(this.times(this.divMod(error, factor)[1], inverses[i], factor).symTimes(old))
			};
			modulus = next;
		};
		^lifted
	}

	improve { |inverse, factor|
		var others = this.divMod(this.divMod(polynomial, factor)[0], factor)[1];
		^this.times(inverse, 2.0.symMinus(this.times(inverse, others, factor)), factor)
	}

	times { |a, b, factor| ^this.divMod(a.symTimes(b), factor)[1] }
	reduced { |value| ^SymPolynomial.mapWholes(value) { |whole| whole.symMod(modulus) } }

	// The divisor is monic.
	divMod { |dividend, divisor|
		var level = polynomial.symLevel, rest = SymPolynomial.coefficientsOf(dividend, level).copy;
		var quotient = Array.newClear(max(0, rest.size - divisor.degree));
		quotient.size.reverseDo { |i|
			quotient[i] = rest[i + divisor.degree].symMod(modulus);
			divisor.addMultipleTo(rest, i, quotient[i].neg);
		};
		^[SymPolynomial(level, quotient), this.reduced(SymPolynomial(level, rest.keep(divisor.degree)))]
	}

	// The constant terms alone rule out most sets.
	candidate { |chosen, rest|
		var constant = chosen.inject(rest.leading) { |product, piece| this.centred(product.symTimes(piece.coefficients[0])) };
		if(constant == 0.0 or: { rest.leading.symTimes(rest.coefficients[0]).symExactDiv(constant).isNil }) { ^nil };
		^chosen.inject(rest.leading) { |product, piece| piece.symTimes(product).map { |value| this.centred(value) } }.primitive
	}

	centred { |value| ^SymWholes.centredMod(value, modulus) }
	asPolynomial { |image| ^SymPolynomial(polynomial.symLevel, image.collect(_.asFloat)) }
}
