+ SymExpr {
	diff { |variable, order = 1|
		var x = this.prVariable(variable, \diff), count = order.asSym, result = this;
		if(count.isWhole.not or: { count < 0 } or: { count > 1000 }) {
			SymError("diff: the order must be a whole number from 0 to 1000, not %", order).throw
		};
		count.asInteger.do { result = SymDerivative.of(result.evaluate, x) };
		^result
	}

	integrate { |variable, from, to, positive|
		var x = this.prVariable(variable, \integrate), integrand = this.evaluate;
		var symbols = positive !? { SymNames.listOf(positive).collect { |name| SymSymbol.prFrom(name, \integrate) } };
		if(from.isNil != to.isNil) { SymError("integrate: give both bounds or neither").throw };
		if(integrand.isScalar.not) { ^integrand.prMapCoefficients { |part| part.integrate(x, from, to, positive) } };
		^if(from.isNil) { SymIntegrator.antiderivative(integrand, x) } { SymDefiniteIntegral.of(integrand, x, from.asSym.evaluate, to.asSym.evaluate, symbols) }
	}

	laplace { |from = \t, to = \s| ^this.prTransform(\laplace, from, to) }
	fourier { |from = \t, to = \w| ^this.prTransform(\fourier, from, to) }
	inverseFourier { |from = \w, to = \t| ^this.prTransform(\invfourier, from, to) }

	prTransform { |name, from, to|
		^SymTransforms.apply(name, this.prScalar(name).evaluate, SymSymbol.prFrom(from, name), to.asSym.prScalar(name))
	}

	prMapCoefficients { |function| ^this.prMap(function) }
}

+ SymLambda {
	diff { |variable, order = 1| ^SymLambda(body.diff(variable ?? { this.prOnlyParameter }, order), bound) }

	integrate { |variable, from, to, positive|
		var x = SymSymbol.prFrom(variable ?? { this.prOnlyParameter }, \integrate), result = body.integrate(x, from, to, positive);
		var left = if(from.isNil) { bound } { bound.reject { |symbol| symbol === x } };
		^if(left.isEmpty) { result } { SymLambda(result, left) }
	}

	prOnlyParameter { ^if(bound.size == 1) { bound[0] } }
}

+ SymInfinity {
	prMapCoefficients { ^this.prRefuse }
}
