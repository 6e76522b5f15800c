// A value held as mantissa * exp(exponent). sinh, cosh and exp overflow beyond 710, and on the server beyond 88,
// although a quotient or a logarithm of them may be small. There are no branches, so it works for UGens too.
SymScaled {
	// Below this exponent, numbers are worked out as they are written.
	const harmless = 30;
	var <mantissa, <exponent;

	*new { |mantissa, exponent = 0.0| ^super.newCopyArgs(mantissa, exponent) }

	// The value of a product of several such parts, or of the logarithm of one. Otherwise nil.
	*valueOf { |expression, evaluator|
		var scaled;
		if(expression.prIsCall(\ln)) {
			if(this.isLarge(expression.operands[0], evaluator).not) { ^nil };
			scaled = this.of(expression.operands[0], evaluator);
			^if(SymNumerics.isNought(scaled.mantissa).not) { SymNumerics.logarithm(scaled.mantissa) + scaled.exponent }
		};
		if(expression.class === SymPower and: { expression.exponent.isRational }) {
			if(expression.exponent.isWhole and: { expression.base.class !== SymSum or: { expression.exponent.prSign > 0 } }) { ^nil }
		} {
			if(expression.class !== SymProduct or: { expression.factors.count(this.grows(_)) < 2 }) { ^nil }
		};
		^if(this.isLarge(expression, evaluator)) { this.of(expression, evaluator).value }
	}

	// The argument of an exponential, a hyperbolic function or a power of a positive constant.
	*argumentOf { |part|
		if(part.class === SymCall) { ^if(#[\sinh, \cosh, \sech, \csch].includes(part.name) and: { part.orders.isNil }) { part.operands[0] } };
		^if(part.class === SymPower and: { part.exponent.isRational.not } and: {
			part.base === SymConstant.e or: { part.base.isRational and: { part.base.prSign > 0 } }
		}) { part.exponent }
	}

	// Those arguments, as far as they are reached through sums, products and fixed powers.
	*argumentsIn { |part|
		^this.argumentOf(part) !? { |argument| [argument] } ?? {
			switch(part.class,
				SymSum, { part.terms.collect(this.argumentsIn(_)).flatten(1) },
				SymProduct, { part.factors.collect(this.argumentsIn(_)).flatten(1) },
				SymPower, { if(part.exponent.isRational) { this.argumentsIn(part.base) } { [] } },
				{ [] }
			)
		}
	}

	*grows { |part| ^this.argumentsIn(part).notEmpty }

	*isLarge { |part, evaluator|
		var values = this.argumentsIn(part).collect { |argument| evaluator.valueOf(argument) };
		^values.any { |x| x.isKindOf(UGen) or: { x.isFloat and: { x.abs > harmless } } }
		and: { values.every { |x| x.isKindOf(UGen) or: { x.isFloat and: { x.abs < inf } } } }
	}

	*of { |part, evaluator|
		var argument = this.argumentOf(part), parts;
		if(argument.notNil) { ^this.ofLeaf(part, evaluator.valueOf(argument)) };
		if(this.grows(part).not) { ^this.new(evaluator.valueOf(part)) };
		if(part.class === SymPower) {
			parts = this.of(part.base, evaluator);
			if(SymNumerics.isNought(parts.mantissa) and: { part.exponent.prSign < 0 }) { ^this.new(evaluator.fail("division by zero in %", part)) };
			^this.new(SymNumerics.power(parts.mantissa, part.exponent.asFloat), parts.exponent * part.exponent.asFloat)
		};
		parts = part.operands.collect(this.of(_, evaluator));
		^if(part.class === SymSum) { this.sum(parts) } {
			this.new(parts.collect(_.mantissa).reduce { |a, b| SymNumerics.times(a, b) }, parts.collect(_.exponent).reduce('+'))
		}
	}

	*ofLeaf { |part, x|
		var size, mantissa;
		if(part.class === SymPower) { ^this.new(1.0, if(part.base.isRational) { x * part.base.asFloat.log } { x }) };
		size = x.abs;
		mantissa = exp(size * -2) + 1 * 0.5;
		if(#[\sinh, \csch].includes(part.name)) { mantissa = mantissa * x.tanh };
		^if(#[\sinh, \cosh].includes(part.name)) { this.new(mantissa, size) } { this.new(1 / mantissa, size.neg) }
	}

	*sum { |terms|
		var top = terms.collect(_.exponent).reduce(\max);
		^this.new(terms.collect { |term| term.mantissa * exp(term.exponent - top) }.reduce { |a, b| SymNumerics.plus(a, b) }, top)
	}

	// In two halves, since a small mantissa can bring a value back into range.
	value {
		var half = exp(exponent * 0.5);
		^if(SymNumerics.isNought(mantissa)) { 0.0 } { mantissa * half * half }
	}
}
