// The principal value of base ** exponent. Only rules that hold for all complex values are applied.
SymPower : SymCompound {
	var <base, <exponent;

	*prNew { |base, exponent| ^if(exponent.prIsOne) { base } { super.new.prInit(base, exponent) } }

	*prOf { |base, exponent|
		if(exponent.prIsNought or: { base.prIsOne }) { ^SymRational.one };
		if(exponent.prIsOne) { ^base };
		if(base === SymConstant.e) { ^this.prOfE(exponent) };
		if(base === SymConstant.i) { ^this.prTurn(exponent / 2) };
		^switch(base.class.name,
			\SymRational, { this.prOfFraction(base, exponent) },
			\SymPower, { this.prOfPower(base, exponent) },
			\SymProduct, { this.prOfProduct(base, exponent) },
			\SymSum, { this.prOfSum(base, exponent) },
			{ this.prNew(base, exponent) }
		)
	}

	*prOfFraction { |base, exponent|
		var offset;
		if(base.prIsNought) {
			if(exponent.prSign == -1) { SymError("division by zero: 0 ** (%)", exponent).throw };
			^if(exponent.prSign == 1) { base } { this.prNew(base, exponent) }
		};
		if(exponent.isWhole) { ^base.prRaise(exponent) };
		if(exponent.isRational) {
			^if(base.prSign < 0) { this.prTurn(exponent) * this.prOf(base.neg, exponent) } { SymRadicals.product([[base, exponent]]) }
		};
		offset = exponent.terms.detect(_.isRational);
		^if(offset.isNil) { this.prNew(base, exponent) } { this.prOf(base, offset) * this.prNew(base, exponent - offset) }
	}

	// exp(i * pi * amount)
	*prTurn { |amount|
		var quarters = amount * 2;
		if(quarters.isWhole.not) { ^this.prOfE(SymProduct.prOf([amount, SymConstant.i, SymConstant.prPi])) };
		^switch((quarters % 4).asInteger,
			0, { SymRational.one },
			1, { SymConstant.i },
			2, { SymRational.minusOne },
			3, { SymConstant.i.neg }
		)
	}

	*prOfE { |exponent|
		var outside = [], inside = [];
		exponent.terms.do { |term|
			var factors = term.factors, amount = term.coefficient;
			case
			{ factors.size == 1 and: { factors[0].prIsCall(\ln) } } { outside = outside.add(this.prOf(factors[0].operands[0], amount)) }
			{ factors != [SymConstant.i, SymConstant.prPi] } { inside = inside.add(term) }
			{ (amount * 2).isWhole } { outside = outside.add(this.prTurn(amount)) }
			{ inside = inside.add(term.prWithCoefficient(amount + 1 % 2 - 1)) };
		};
		if(inside.notEmpty) { outside = outside.add(this.prNew(SymConstant.e, SymSum.prNew(inside))) };
		^if(outside.size == 1) { outside[0] } { SymProduct.prOf(outside) }
	}

	*prOfPower { |power, exponent|
		var inner = power.exponent;
		var merges = exponent.isWhole
		or: { inner.isRational and: { inner.abs < 1 } }
		or: { inner.prSign.notNil and: { power.base.prSign == 1 } };
		^if(merges) { this.prOf(power.base, inner * exponent) } { this.prNew(power, exponent) }
	}

	*prOfProduct { |product, exponent|
		var free, bound, rest;
		if(exponent.isWhole) { ^SymProduct.prOf(product.operands.collect { |factor| this.prOf(factor, exponent) }) };
		if(exponent.isRational.not) { ^this.prNew(product, exponent) };
		free = product.factors.select { |factor| factor.prSign == 1 };
		bound = product.factors.reject { |factor| free.includes(factor) };
		if(free.isEmpty and: { product.coefficient.abs.prIsOne }) { ^this.prNew(product, exponent) };
		rest = SymProduct.prNew(product.coefficient.prSign.asSym, bound);
		^SymProduct.prOf((free ++ [product.coefficient.abs, rest]).collect { |factor| this.prOf(factor, exponent) })
	}

	*prOfSum { |sum, exponent|
		var content;
		if(exponent.isRational.not) { ^this.prNew(sum, exponent) };
		if(exponent.isWhole.not and: { sum.prSign == -1 }) { ^this.prTurn(exponent) * this.prOf(sum.neg, exponent) };
		content = if(exponent.isWhole) { sum.prContent } { sum.prContent.abs };
		if(content.prIsOne) { ^this.prNew(sum, exponent) };
		^this.prOf(content, exponent) * this.prNew(sum / content, exponent)
	}

	prInit { |b, e|
		base = b;
		exponent = e;
		this.prMeasure([b, e]);
	}

	operands { ^[base, exponent] }
	prOrder { ^7 }
	prWithOperands { |operands| ^operands[0].prPower(operands[1]) }
	prSign { ^if(exponent.isRational and: { base.isRational }) { 1 } { super.prSign } }
}

// Products of roots of positive fractions. In the result each exponent lies between 0 and 1, and
// the primes that share an exponent share a root: sqrt(2) * sqrt(6) is 2 * sqrt(3).
SymRadicals {
	*product { |pairs|
		var powers = [], coefficient = SymRational.one, roots = Dictionary.new, factors;
		pairs.do { |pair|
			SymWholes.factor(pair[0].num).do { |prime| powers = this.include(powers, prime[0], pair[1] * prime[1]) };
			SymWholes.factor(pair[0].den).do { |prime| powers = this.include(powers, prime[0], pair[1] * prime[1].neg) };
		};
		powers.do { |power|
			var rest = power[1].frac;
			coefficient = coefficient * SymRational.prNew(power[0]).prRaise(power[1].floor);
			if(rest.prIsNought.not) { roots[rest] = power[0].symTimes(roots[rest] ? 1.0) };
		};
		roots.keysValuesDo { |exponent, base| factors = factors.add(SymPower.prNew(SymRational.prNew(base), exponent)) };
		^SymProduct.prNew(coefficient, factors.asArray.sort { |a, b| a.base <= b.base })
	}

	// Keeps the bases coprime. A large one may not be prime, so two can share a factor.
	*include { |powers, base, exponent|
		var index, other, common;
		if(base == 1.0) { ^powers };
		index = powers.detectIndex { |power| power[0].symGcd(base) != 1.0 };
		if(index.isNil) { ^powers.add([base, exponent]) };
		other = powers.removeAt(index);
		common = other[0].symGcd(base);
		powers = this.include(powers, common, exponent + other[1]);
		powers = this.include(powers, other[0].symDiv(common), other[1]);
		^this.include(powers, base.symDiv(common), exponent)
	}
}
