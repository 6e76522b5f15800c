+ SymExpr {
	normalize { ^SymNormalForm.of(this) }
	isZero { ^SymNormalForm.isZero(this) }
	isEquivalent { |that| ^this == that.asSym or: { (this - that).isZero } }
	numerator { ^this.prWholeFraction(\numerator)[0] }
	denominator { ^this.prWholeFraction(\denominator)[1] }

	isPolynomial { |variable| ^SymUnivariate.isRational(this.normalize, this.prVariable(variable, \isPolynomial), false) }
	degree { |variable| ^this.prUnivariate(variable, \degree).degree }
	coefficients { |variable| ^this.prUnivariate(variable, \coefficients).coefficients.copy }
	roots { |variable| ^SymRoots.of(this.prScalar(\roots), this.prVariable(variable, \roots)) }

	divMod { |that, variable|
		var x = if(that.asSym.isConstant) { this } { that.asSym }.prVariable(variable, \divMod), divisor = that.asSym.prUnivariate(x, \divMod);
		if(divisor.isZero) { SymError("division by zero: divMod of % by 0", this).throw };
		^this.prUnivariate(x, \divMod).divMod(divisor).collect { |part| part.at(x) }
	}

	gcd { |that|
		var both = [this, that.asSym].collect { |each| each.prScalar(\gcd).normalize }, ring = SymRing(both).checkFaithful(\gcd);
		var a, b;
		#a, b = both.collect { |each| ring.lowestTerms(each, SymRational.one) };
		^ring.expressionOf(a[0].symGcd(b[0])) / ring.expressionOf(a[1].symTimes(b[1].symExactDiv(a[1].symGcd(b[1]))))
	}

	lcm { |that|
		var product = this * that;
		if(product.prIsNought) { ^product };
		product = (product / this.gcd(that)).normalize;
		^if(product.prLooksNegative) { product.neg } { product }
	}

	factorList {
		var constant = SymRational.one, counts = Dictionary.new, pairs;
		this.prScalar(\factorList).prFactorPairs.do { |pair|
			if(pair[0].isRational) { constant = constant * (pair[0] ** pair[1]) } { counts[pair[0]] = (counts[pair[0]] ? 0) + pair[1] }
		};
		if(constant.prIsNought) { ^[[constant, 1]] };
		pairs = counts.keys.asArray.sort { |a, b| a.prCompare(b) <= 0 }.collect { |factor| [factor, counts[factor]] };
		^if(constant.prIsOne) { [] } { [[constant, 1]] } ++ pairs.reject { |pair| pair[1] == 0 }
	}

	factorize {
		var result;
		if(this.isScalar.not) { ^this.prMap(_.factorize) };
		result = Sym.product(this.factorList.collect { |pair| pair[0] ** pair[1] });
		^if(result.class === SymSum) { result.prShowingContent } { result }
	}

	partialFractions { |variable|
		var x = this.prVariable(variable, \partialFractions), normal = this.prScalar(\partialFractions).normalize;
		if(SymUnivariate.isRational(normal, x).not) { SymError("partialFractions: % is not a rational function of %", this, x).throw };
		^SymPartialFractions.of(normal, x) !? (_.at(x)) ? normal
	}

	// A product is factored piece by piece, which spares multiplying it out.
	prFactorPairs {
		var pairs = [[this.coefficient, 1]];
		this.factors.do { |factor|
			var isWhole = factor.exponent.isWhole, count = if(isWhole) { factor.exponent.asInteger } { 1 };
			var base = if(isWhole) { factor.base } { factor };
			SymNormalForm.fractionOf(base).do { |side, i|
				pairs = pairs ++ SymRing([side]).checkFaithful(\factorize).factorsOf(side).collect { |pair| [pair[0], pair[1] * count * (1 - (2 * i))] }
			}
		};
		^pairs
	}

	prWholeFraction { |caller|
		var fraction = SymNormalForm.fractionOf(this.prScalar(caller));
		var scale = if(fraction[0].class === SymSum) { fraction[0].prContent } { fraction[0].coefficient }.denominator;
		^fraction * scale
	}

	prScalar { |caller| if(this.isScalar.not) { SymError("%: % is not a scalar", caller, this).throw } }
	prCoefficientsVanish { ^false }

	// The variable may be left out when there is only one to choose from.
	prVariable { |variable, caller|
		var names;
		if(variable.notNil) { ^SymSymbol.prFrom(variable, caller) };
		names = this.variables;
		if(names.size > 1) { SymError("%: say which variable of % to use: %", caller, this, names.join(" or ")).throw };
		^SymSymbol.prNamed(names[0] ? \x)
	}

	prUnivariate { |variable, caller|
		var x = this.prVariable(variable, caller);
		^SymUnivariate.of(this, x) ?? { SymUnivariate.of(this.normalize, x) } ?? {
			SymError("%: % is not a polynomial in %", caller, this, x).throw
		}
	}
}
