// The identities that normalize and isZero know beyond those of the canonical form.
// Each method gives back the very same object when it has nothing to change.
SymIdentities {
	*apply { |expression|
		var base = expression.base, exponent = expression.exponent;
		if(expression.prIsCall(\ln)) {
			base = expression.operands[0];
			^if(base.base === SymConstant.e and: { SymConjugation.isReal(base.exponent) }) { base.exponent } { expression }
		};
		if(expression.prIsCall(\abs)) { ^this.absolute(expression) };
		if(expression.class !== SymPower) { ^expression };
		if(base === SymConstant.e) { ^this.euler(expression) };
		if(exponent.isRational.not) { ^expression };
		if(exponent.isWhole and: { exponent > 2 } and: { base.prIsCall(\sign) } and: { SymConjugation.isReal(base) }) {
			^if(exponent.even) { base.squared } { base }
		};
		if(exponent.isWhole) {
			^if(exponent.even and: { base.prIsCall(\abs) }) { (base.operands[0] * base.operands[0].conjugate) ** (exponent / 2) } { expression }
		};
		if(base.exponent.isWhole and: { base.exponent.even } and: { SymConjugation.isReal(base.base) }) {
			^this.apply(base.base.abs ** (base.exponent * exponent))
		};
		^if(exponent.den == 2.0) { SymSurds.denest(base) !? { |root| root ** (exponent * 2) } } ? expression
	}

	*absolute { |call|
		var argument = call.operands[0];
		if(SymConjugation.isNonNegative(argument)) { ^argument };
		^if(SymConjugation.isReal(argument) or: { argument.conjugate.prContains(_.prIsCall(\conj)) }) { call } {
			(argument * argument.conjugate).normalize.sqrt
		}
	}

	// exp(i*pi/3) is 1/2 + sqrt(3)*i/2.
	*euler { |power|
		var angle = this.turnIn(power) !? { |turn| turn * SymConstant.prPi };
		if(angle.isNil) { ^power };
		if(angle.cos.prContains { |part| part.class === SymCall }) { ^power };
		^(angle.cos + (angle.sin * SymConstant.i)) * (power.exponent - (angle * SymConstant.i)).exp
	}

	// ln(12) is 2*ln(2) + ln(3).
	*splitLogarithms { |expression|
		var argument = expression.operands[0];
		if(expression.prIsCall(\ln).not or: { argument.prSign != 1 }) { ^expression.prMap { |operand| this.splitLogarithms(operand) } };
		if(argument.isRational) {
			^if(argument.isWhole and: { SymWholes.factor(argument.num) == [[argument.num, 1]] }) { expression } {
				this.logarithmOfWhole(argument.num) - this.logarithmOfWhole(argument.den)
			}
		};
		if(argument.class === SymPower and: { argument.base.prSign == 1 } and: { argument.exponent.isRational }) {
			^this.splitLogarithms(argument.base.log) * argument.exponent
		};
		if(argument.class === SymProduct and: { argument.operands.every { |factor| factor.prSign == 1 } }) {
			^Sym.sum(argument.operands.collect { |factor| this.splitLogarithms(factor.log) })
		};
		^expression
	}

	*logarithmOfWhole { |whole| ^Sym.sum(SymWholes.factor(whole).collect { |pair| SymRational.prNew(pair[0]).log * pair[1] }) }

	// Uses sin**2 + cos**2 = 1 and its kin on an expanded sum, wherever that makes it shorter.
	*pythagorean { |sum|
		var squares = Set.new;
		if(sum.class !== SymSum) { ^sum };
		sum.terms.do { |term|
			term.factors.do { |factor|
				if(factor.base.class === SymCall and: { factor.exponent.isWhole } and: { factor.exponent > 1 }) { squares.add(factor.base) }
			}
		};
		squares.asArray.sort { |a, b| a.prCompare(b) <= 0 }.do { |call|
			var square = this.squareOf(call), other;
			if(square.notNil) {
				other = this.replacePowers(sum, call, 2, square).expand;
				if(other.prSize < sum.prSize) { sum = other };
			}
		};
		^sum
	}

	*squareOf { |call|
		var x = call.operands[0];
		if(call.orders.notNil) { ^nil };
		^switch(call.name,
			\cos, { 1 - x.sin.squared }, \sin, { 1 - x.cos.squared },
			\cosh, { 1 + x.sinh.squared }, \sinh, { x.cosh.squared - 1 },
			\sec, { 1 + x.tan.squared }, \csc, { 1 + x.cot.squared }, \sech, { 1 - x.tanh.squared }
		)
	}

	// Puts value for base**count in every whole power of base.
	*replacePowers { |expression, base, count, value|
		var exponent = expression.exponent;
		if(expression.base == base and: { exponent.isWhole }) { ^value ** exponent.div(count) * (base ** (exponent % count)) };
		^expression.prMap { |operand| this.replacePowers(operand, base, count, value) }
	}

	// Lowers the powers of an unevaluated root by means of its own polynomial.
	*reduceRoots { |sum|
		var roots = Set.new;
		sum.terms.do { |term|
			term.factors.do { |factor|
				if(factor.class === SymPower and: { factor.base.class === SymHeld } and: { factor.base.name == \root }) { roots.add(factor.base) }
			}
		};
		roots.do { |root|
			var x = SymSymbol.prFresh([sum]), dividend = SymUnivariate.of(sum.prPut(root, x), x);
			if(dividend.notNil) {
				sum = dividend.mod(SymUnivariate.of(root.body, root.variable)).at(root).expand
			}
		};
		^sum
	}

	// Writes each exp(i*pi*r) as a power of one root of unity, and divides by that root's polynomial.
	*vanishesAtRootOfUnity { |expression|
		var terms, turns, order, x = SymSymbol.prFresh([expression]);
		if(expression.prContains { |part| this.turnIn(part).notNil }.not) { ^false };
		terms = expression.expand.terms;
		turns = terms.collect { |term| Sym.sum(term.factors.collect { |factor| this.turnIn(factor) ? 0 }) };
		order = turns.inject(SymRational.half, _.gcd(_)).reciprocal * 2;
		if(order > 720) { ^false };
		terms = terms.collect { |term, k|
			var amount = term / (turns[k] * SymConstant.i * SymConstant.prPi).exp, power = turns[k] * order / 2;
			if(amount.factors.includes(SymConstant.i)) { amount = amount / SymConstant.i; power = power + (order / 4) };
			amount * (x ** (power % order))
		};
		^SymUnivariate.of(Sym.sum(terms), x).mod(SymUnivariate(SymFactoring.cyclotomic(order.asInteger).coefficients)).isZero
	}

	// The r of a power of e whose exponent has the term i*pi*r.
	*turnIn { |factor|
		var term = if(factor.base === SymConstant.e) { factor.exponent.terms.detect { |each| each.factors == [SymConstant.i, SymConstant.prPi] } };
		^term !? (_.coefficient)
	}

	*exponential { |expression|
		var result = expression.prMap { |operand| this.exponential(operand) }, definition;
		if(result.class === SymCall and: { result.orders.isNil }) {
			definition = result.prFunction !? (_.prDefinition);
			if(definition.notNil) { ^this.exponential(definition).prPutX(result.operands[0]) };
		};
		if(result.prIsCall(\abs) and: { SymConjugation.isReal(result.operands[0]) }) { ^result.operands[0] * result.operands[0].sign };
		if(result.base.isRational and: { result.exponent.isRational.not } and: { result.base.prSign > 0 }) {
			^(this.splitLogarithms(result.base.log) * result.exponent).expand.exp
		};
		^if(result.prIsCall(\ln)) { this.splitLogarithms(result) } { result }
	}
}
