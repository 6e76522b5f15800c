// The difference of an antiderivative at two bounds. That is wrong across a pole or a jump, so
// unless both functions are plainly continuous, the result must agree with numerical integration.
SymDefiniteIntegral {
	var integrand, x, from, to;

	*of { |integrand, x, from, to|
		var parts = SymIntegrator(x).separate(integrand);
		[from, to].do { |bound|
			if(bound.isScalar.not and: { bound.class !== SymInfinity }) { SymError("integrate: % cannot be a bound", bound).throw }
		};
		if(from == to or: { integrand.prIsNought }) { ^SymRational.zero };
		^parts[0] * super.newCopyArgs(parts[1], x, from, to).result
	}

	result { ^this.closedForm ?? { SymHeld.prNew(\int, integrand, x, [from, to]) } }

	closedForm {
		var antiderivative, upper, lower;
		this.refusePoles;
		antiderivative = SymIntegrator(x).integrate(integrand);
		if(antiderivative.isNil) { ^nil };
		upper = SymLimit.of(antiderivative, x, to, from);
		lower = SymLimit.of(antiderivative, x, from, to);
		if(upper.isNil or: { lower.isNil }) { ^nil };
		if(from.isScalar and: { to.isScalar } and: { this.isContinuous(integrand) } and: { this.isContinuous(antiderivative) }) { ^upper - lower };
		^if(this.agreesWithQuadrature(upper - lower)) { upper - lower }
	}

	isContinuous { |expression|
		if(expression.prHas(x).not) { ^true };
		if(expression.class === SymCall and: { expression.prFunction.notNil }) {
			if(#[\sin, \cos, \sinh, \cosh, \abs].includes(expression.name).not) { ^false };
		};
		if(expression.class === SymPower and: { expression.base.prHas(x) }) {
			if(expression.exponent.isWhole.not or: { expression.exponent.prSign < 0 }) { ^false };
		};
		^expression.operands.every { |operand| this.isContinuous(operand) }
	}

	refusePoles {
		var below;
		if(SymUnivariate.isRational(integrand, x).not) { ^this };
		below = integrand.denominator;
		if(below.variables != [x.name]) { ^this };
		below.roots(x).do { |pole|
			var sides = [from, to].collect { |bound| if(bound.isScalar) { bound - pole } { bound }.prSign };
			if(pole.prSign.notNil and: { sides.includes(nil).not } and: { sides.product <= 0 }) {
				SymError("integrate: the integral of % from % to % diverges at % = %", integrand, from, to, x, pole).throw
			}
		}
	}

	// Other variables are tried at two sets of positive values.
	agreesWithQuadrature { |result|
		var names = SymHeld.prNew(\int, integrand, x, [from, to]).variables;
		^if(names.isEmpty) { [0] } { [0.37, 1.9] }.every { |start|
			var values = Dictionary.new, exact, bounds, estimate;
			names.do { |name, i| values[name.asSym] = start + (i * 0.29) };
			#exact ... bounds = [result, from, to].collect { |part| SymEvaluator(values.copy, false).valueOf(part) };
			estimate = if(bounds.every(_.isFloat)) { SymQuadrature(integrand, x, values).between(*bounds) };
			estimate.notNil and: { (estimate - exact).abs <= (estimate.abs * 1e-6 + 1e-10) }
		}
	}
}
