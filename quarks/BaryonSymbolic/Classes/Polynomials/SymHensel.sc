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

	// Of a few suitable primes, takes the one that gives the fewest factors. Small primes are quick
	// to factor by, and large ones are quick to lift.
	modularFactors {
		var index = if(polynomial.symLog10 > 20) { 3000 } { 1 }, tries = 0, fewest = inf, best, trial, image, groups, count;
		while { tries < 4 and: { fewest > if(tries < 2) { 2 } { 6 } } } {
			if(index > 4790) { SymError("factorize: found no prime to work with").throw };
			trial = SymModular(index.nthPrime);
			image = trial.imageOf(polynomial);
			if(image.size > polynomial.degree and: { trial.gcd(image, trial.derivative(image)).size == 1 }) {
				groups = trial.byDegree(trial.monic(image));
				count = groups.sum { |group| group[0].size - 1 / group[1] };
				if(count < fewest) { fewest = count; best = groups; field = trial };
				tries = tries + 1;
			};
			index = index + 1;
		};
		^best.collect { |group| field.split(group[0], group[1]) }.flatten(1)
	}

	// Corrects all the factors by one more digit at a time, until the modulus is past Mignotte's bound.
	lift { |images|
		var whole = field.imageOf(polynomial), prime = field.prime.asFloat;
		var inverses = images.collect { |image| field.inverseModulo(field.quotient(whole, image), image) };
		var lifted = images.collect { |image| this.asPolynomial(image) };
		var digits = polynomial.symLog10 + (polynomial.degree + 2 * 2.log10), error;
		modulus = prime;
		while { error = polynomial.symMinus(lifted.inject(polynomial.leading, _.symTimes(_))); modulus.symLog10 < digits } {
			error = SymPolynomial.coefficientsOf(error, polynomial.symLevel);
			error = field.trim(error.collect { |value| field.residue(value.symDiv(modulus)) });
			lifted = lifted.collect { |factor, i|
				var step = field.remainder(field.multiply(field.remainder(error, images[i]), inverses[i]), images[i]);
				factor.symPlus(this.asPolynomial(step).symTimes(modulus))
			};
			modulus = modulus.symTimes(prime);
		};
		^lifted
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
