// Works an expression out with Floats, Complex numbers or UGens. A part that occurs twice is worked
// out once, so a synth graph has no repeats.
SymEvaluator {
	var known, isStrict, <lostPrecision = false;

	*new { |known, isStrict = true| ^super.newCopyArgs(known ?? { Dictionary.new }, isStrict) }

	// The value of a constant, or nil when it has none that can be trusted. Never throws.
	*estimate { |constant|
		var evaluator = this.new(nil, false), value = evaluator.valueOf(constant);
		^if(evaluator.lostPrecision.not and: { SymNumerics.isFinite(value) }) { value }
	}

	*signOf { |constant|
		var value = this.estimate(constant);
		^if(value.isFloat and: { value != 0 }) { value.sign.asInteger }
	}

	valueOf { |expression|
		var value;
		if(expression.isRational) { ^expression.asFloat };
		SymEffort.spend(120);
		value = known[expression];
		if(value.notNil) { ^value };
		value = switch(expression.class.name,
			\SymSymbol, { this.fail("% is unbound; give it a value, as in valueWith((%: 0.5))", expression, expression) },
			\SymConstant, { switch(expression.name, \pi, { pi }, \e, { 1.exp }, { Complex(0.0, 1.0) }) },
			\SymInfinity, { inf * expression.direction },
			\SymSum, { this.sum(expression) },
			\SymProduct, { this.scaled(expression) ?? { this.product(expression) } },
			\SymPower, { this.scaled(expression) ?? { this.product(expression) } },
			\SymCall, { this.scaled(expression) ?? { this.call(expression) } },
			\SymHeld, { this.held(expression) },
			{ this.fail("% is not a scalar", expression) }
		);
		value = SymNumerics.simplest(value);
		known[expression] = value;
		^value
	}

	// An estimate must notice a sum that cancels, which the scaled form would hide.
	scaled { |expression| ^if(isStrict) { SymScaled.valueOf(expression, this) } }

	sum { |sum|
		var total, bulk = 0.0, value;
		sum.terms.do { |term|
			value = this.valueOf(term);
			total = if(total.isNil) { value } { SymNumerics.plus(total, value) };
			if(isStrict.not or: { sum.isConstant }) { bulk = bulk + value.abs };
		};
		if(isStrict.not and: { total.abs < (bulk * 1e-11) }) { lostPrecision = true };
		if(isStrict and: { total.isFloat } and: { total.abs < (bulk * 1e-4) }) { ^SymFixedPoint.valueOf(sum) ? total };
		^total
	}

	product { |product|
		var coefficient = product.coefficient, above = 1.0, below = 1.0, value;
		product.factors.do { |factor|
			var base = factor.base, exponent = factor.exponent, scale = this.scaleOf(factor);
			var divides = exponent.isRational and: { exponent.prSign < 0 };
			if(scale.notNil) {
				base = base / scale;
				coefficient = coefficient * (scale ** exponent);
			};
			value = this.power(base, if(divides) { exponent.neg } { exponent });
			if(divides) { below = SymNumerics.times(below, value) } { above = SymNumerics.times(above, value) };
		};
		if(SymNumerics.isNought(below)) { ^this.fail("division by zero in %", product) };
		if(coefficient.prIsOne.not) { above = above * this.valueOf(coefficient) };
		^if(below.isFloat and: { below == 1 }) { above } { SymNumerics.over(above, below) }
	}

	// The canonical form clears the fractions from a sum, and the large numbers that this can leave
	// would overflow the server's 32-bit floats.
	scaleOf { |factor|
		var largest;
		if(factor.base.class !== SymSum or: { factor.exponent.isRational.not } or: { factor.exponent.abs > 500 }) { ^nil };
		largest = factor.base.terms.maxValue { |term| term.coefficient.num.symLog10 - term.coefficient.den.symLog10 };
		^if(largest >= 1) { 2.asSym ** (largest / 2.log10).floor }
	}

	power { |base, exponent|
		var power = this.valueOf(exponent), value;
		if(base === SymConstant.e) { ^SymNumerics.exponential(power) };
		value = this.valueOf(base);
		if(SymNumerics.isNought(value) and: { power.real.isNumber } and: { power.real < 0 }) {
			^this.fail("division by zero in (%)**(%)", base, exponent)
		};
		^SymNumerics.power(value, power)
	}

	call { |call|
		var function = call.prFunction, argument, value;
		if(function.isNil or: { function.isBuiltIn.not } or: { call.orders.notNil and: { call.name != \digamma } }) {
			^this.fail("% has no formula; give it one with Sym.define", call)
		};
		argument = this.valueOf(call.operands[0]);
		value = if(call.name == \digamma and: { argument.isFloat }) { SymPolygamma.at(call.orders.asArray.sum, argument) } { this.apply(function, argument) };
		if(isStrict and: { SymNumerics.isFinite(argument) } and: { value.real.isNaN }) {
			^this.fail("% has no value where its argument is %", call, argument)
		};
		^value
	}

	apply { |function, argument|
		var value = SymNumerics.apply(function.name, argument);
		if(value.notNil) { ^value };
		if(function.prDefinition.isNil) { ^this.fail("% cannot be worked out for %", function.name, argument) };
		// For a number, a failure comes back as nan, so that the error names the user's function.
		^SymEvaluator(Dictionary[SymSymbol.prNamed(\x) -> argument], argument.real.isNumber.not or: { argument.imag.isNumber.not }).valueOf(function.prDefinition)
	}

	held { |held|
		var values = Dictionary.new, areNumbers, value;
		held.variables.do { |name| values[name.asSym] = this.valueOf(name.asSym) };
		areNumbers = values.every { |each| each.real.isNumber };
		if(held.name == \root and: areNumbers) { value = SymRoots.valueOf(held, SymEvaluator(values.copy, isStrict)) };
		if(held.name == \int and: { held.prIsIndefinite.not }) {
			value = SymIntegralValue.of(held, values, isStrict);
			if(value.isNil and: { areNumbers.not }) {
				^this.fail("% has no closed form for every value of a UGen; if that stays above 0, tell integrate that it is positive", held)
			};
		};
		^value ?? { this.fail("% has no closed form, and no value could be found for it", held) }
	}

	fail { |template ... values|
		if(isStrict) { SymError("valueWith: " ++ template, *values).throw };
		^0 / 0
	}
}
