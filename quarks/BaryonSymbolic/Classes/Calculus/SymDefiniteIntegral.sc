// The difference of an antiderivative at two bounds. That is wrong across a pole or a jump, so
// unless both functions are plainly continuous, the result must agree with numerical integration.
SymDefiniteIntegral {
	const maxEffort = 5e6;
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
		var antiderivative;
		SymEffort.within(maxEffort / 2) { this.refusePoles };
		antiderivative = SymIntegrator(x).integrate(integrand) ?? { ^nil };
		if(from.isScalar and: { to.isScalar } and: { this.isContinuous(integrand) } and: { this.isContinuous(antiderivative) }) {
			^this.rise(antiderivative)
		};
		^SymEffort.within(maxEffort) {
			this.riseAcrossJumps(antiderivative) !? { |result| if(this.agreesWithQuadrature(result)) { result } }
		}
	}

	rise { |antiderivative|
		var upper = SymLimit.of(antiderivative, x, to, from) ?? { ^nil };
		^SymLimit.of(antiderivative, x, from, to) !? { |lower| upper - lower }
	}

	riseAcrossJumps { |antiderivative|
		var smooth = [], total = SymRational.zero;
		antiderivative.terms.do { |term|
			var parts = SymIntegrator(x).separate(term), turn = this.turnOf(parts[1]);
			if(turn.isNil) { smooth = smooth.add(term) } { total = total + (parts[0] * turn) }
		};
		^this.rise(Sym.sum(smooth)) !? (_ + total)
	}

	// atan(p*tan(angle) + q) falls back by pi at each pole of the tangent. This is its rise without those falls.
	turnOf { |call|
		var tangent, direction, ends, t = SymSymbol.prFresh([call]);
		if(call.prIsCall(\atan).not or: { [from, to].any { |bound| bound.isScalar.not or: { bound.prSign.isNil } } }) { ^nil };
		call.prContains { |part| part.prIsCall(\tan) and: { part.prHas(x) } and: { tangent = part; true } };
		if(tangent.isNil or: { SymIntegrator(x).slopeOf(tangent.operands[0]).isNil }) { ^nil };
		direction = call.operands[0].prSubstitute(Dictionary[tangent -> t]).diff(t).prSign;
		ends = [from, to].collect { |bound| (tangent.operands[0].prPut(x, bound) / SymConstant.prPi).normalize };
		if(direction.isNil or: { ends.any { |end| end.prSign.isNil } }) { ^nil };
		^[from, to].collect { |bound, i|
			var isPole = (ends[i] + SymRational.half).isWhole;
			if(isPole) { ends[i] * direction * SymConstant.prPi } {
				call.prPut(x, bound) + (ends[i].asFloat.round * direction * SymConstant.prPi)
			}
		}.reverse.reduce('-')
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
		var rough = Sym.sum(integrand.terms.reject { |term| this.isContinuous(term) }), below;
		if(SymUnivariate.isRational(rough, x).not) { ^this };
		below = rough.denominator;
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
