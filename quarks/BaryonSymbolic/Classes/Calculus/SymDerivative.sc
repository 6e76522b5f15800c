SymDerivative {
	*of { |expression, x|
		if(expression === x) { ^SymRational.one };
		if(expression.prHas(x).not) { ^SymRational.zero };
		^switch(expression.class.name,
			\SymProduct, { this.ofProduct(expression, x) },
			\SymPower, { this.ofPower(expression, x) },
			\SymCall, { this.ofCall(expression, x) },
			\SymHeld, { this.ofHeld(expression, x) },
			{ expression.prMap { |operand| this.of(operand, x) } }
		)
	}

	*ofProduct { |product, x|
		var terms = [], slope;
		product.factors.do { |factor, i|
			slope = this.of(factor, x);
			if(slope.prIsNought.not) { terms = terms.add(SymProduct.prOf(product.factors.copy.put(i, slope) ++ [product.coefficient])) };
		};
		^SymSum.prOf(terms)
	}

	*ofPower { |power, x|
		var base = power.base, exponent = power.exponent, result = SymRational.zero;
		var byBase = this.of(base, x), byExponent = this.of(exponent, x);
		if(byBase.prIsNought.not) { result = SymProduct.prOf([exponent, base ** (exponent - 1), byBase]) };
		^if(byExponent.prIsNought or: { base.prIsNought }) { result } { result + SymProduct.prOf([power, base.log, byExponent]) }
	}

	*ofCall { |call, x|
		var total = SymRational.zero, argument = call.operands[0], slope;
		if(call.prIsCall(\conj)) { ^this.of(argument, x).conjugate };
		if((call.prIsCall(\abs) or: { call.prIsCall(\sign) }) and: { SymConjugation.isReal(argument).not }) {
			if(call.name == \sign) { ^this.of(argument / argument.abs, x) };
			^this.of(argument * argument.conjugate, x) / call / 2
		};
		call.operands.do { |operand, i|
			var orders = (call.orders ?? { 0.dup(call.operands.size) }).copy;
			slope = this.of(operand, x);
			orders[i] = orders[i] + 1;
			if(slope.prIsNought.not) { total = total + (this.ofFunction(call.name, call.operands, orders) * slope) };
		};
		^total
	}

	// A partial derivative of a named function. It stays as f'(…) when there is no formula for it.
	*ofFunction { |name, arguments, orders|
		var function = SymFunction.at(name), x = SymSymbol.prNamed(\x), first;
		if(orders.sum == 0) { ^SymCall.prOf(name, arguments) };
		if(function.isNil or: { function.isBuiltIn.not } or: { name == \digamma }) { ^SymCall.prOf(name, arguments, orders) };
		first = function.prDerivative ?? { this.of(x.prCall(name), x) };
		^first.diff(x, orders[0] - 1).prPutX(arguments[0])
	}

	*ofHeld { |held, x|
		var body = held.body, variable = held.variable, arguments = held.arguments, inner, total;
		if(held.prIsIndefinite and: { x === variable }) { ^body };
		if(held.name == \int and: { x !== variable } and: { body.prContains { |part| part.prIsCall(\sign) and: { part.prHas(x) } and: { part.prHas(variable) } } }) {
			SymError("diff: % moves a jump inside %, so the derivative cannot be taken under the integral", x, held).throw
		};
		inner = if(x === variable) { SymRational.zero } { this.of(body, x) };
		if(held.name == \root) { ^(inner / this.of(body, variable)).neg.prPut(variable, held) };
		total = held.prWithOperands([inner, variable] ++ arguments);
		arguments.do { |argument, i|
			if(argument.prHas(x)) { total = total + (this.byArgument(held, i) * this.of(argument, x)) }
		};
		^total
	}

	// Leibniz's rule for a bound; for a transform, the derivative of its kernel.
	*byArgument { |held, index|
		var factor;
		if(held.name == \int) { ^held.body.prPut(held.variable, held.arguments[index]) * (index * 2 - 1) };
		factor = switch(held.name, \laplace, { -1 }, \fourier, { SymConstant.i.neg }, { SymConstant.i });
		^held.prWithOperands([held.body * held.variable, held.variable] ++ held.arguments) * factor
	}
}
