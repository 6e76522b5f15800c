// Splits a polynomial into monic factors that have no repeated or shared root. Factoring over the
// integers does that unless the coefficients are related, as sqrt(2), sqrt(3) and sqrt(6) are;
// then greatest common divisors with other polynomials split it further.
SymCoprimeFactors {
	// Pairs of [SymUnivariate, multiplicity]. The guesses are values that may be roots.
	*of { |expression, x, guesses|
		var pairs = this.overIntegers(expression, x), whole, pieces;
		if(SymField.new.isFree(expression)) { ^pairs };
		whole = SymUnivariate.of(expression, x) ?? { expression.prUnivariate(x, \eigenvalues) };
		pieces = this.byMultiplicity(whole.monic);
		pieces = this.split(pieces, pairs.collect(_.first) ++ guesses.collect { |guess| SymUnivariate([guess.neg, 1]) });
		^pieces.collect { |piece| this.split([piece], this.conjugateFactors(piece[0], x)) }.flatten(1)
	}

	*overIntegers { |expression, x|
		^expression.factorList.select { |pair| pair[0].prHas(x) }.collect { |pair| [SymUnivariate.of(pair[0], x).monic, pair[1].asInteger] }
	}

	// Musser's square-free factorisation.
	*byMultiplicity { |polynomial|
		var repeated = SymRootField.gcd(polynomial, polynomial.derivative), distinct = polynomial.div(repeated);
		var pieces = [], count = 0, again;
		while { distinct.degree > 0 } {
			count = count + 1;
			again = SymRootField.gcd(distinct, repeated);
			if(again.degree < distinct.degree) { pieces = pieces.add([distinct.div(again), count]) };
			repeated = repeated.div(again);
			distinct = again;
		};
		^pieces
	}

	*split { |pieces, others|
		^others.inject(pieces) { |list, other|
			list.collect { |piece|
				var common = if(piece[0].degree > 1) { SymRootField.gcd(piece[0], other) } { piece[0] };
				if(common.degree % piece[0].degree == 0) { [piece] } { [[common, piece[1]], [piece[0].div(common), piece[1]]] }
			}.flatten(1)
		}
	}

	// The product with its conjugates has no surds, so it can be factored over the integers.
	*conjugateFactors { |polynomial, x|
		var product = polynomial.at(x).expand, degree = polynomial.degree, partner;
		if(degree < 2 or: { polynomial.coefficients.every(_.isConstant).not }) { ^[] };
		while { (partner = SymSurds.partnerOf(product)).notNil } {
			degree = degree * 2;
			if(degree > 32) { ^[] };
			product = SymExpansion.multiply(product, partner);
		};
		^if(product.prIsNought) { [] } { this.overIntegers(product, x).collect(_.first) }
	}
}
