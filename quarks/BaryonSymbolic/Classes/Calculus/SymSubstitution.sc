// Integration by substitution: tries each inner part u of the integrand as the new variable t.
SymSubstitution {
	var integrator, x, t;

	*new { |integrator| ^super.newCopyArgs(integrator, integrator.x) }

	integrate { |integrand|
		var result;
		t = SymSymbol.prFresh([integrand]);
		this.candidates(integrand).do { |u|
			result = this.with(integrand, u);
			if(result.notNil) { ^result };
		};
		^this.circular(this.withSinesAndCosines(integrand)) ?? { this.hyperbolic(integrand) }
	}

	// The largest first, since they leave the simplest integrals.
	candidates { |integrand|
		var found = Set.new, step = SymRational.one;
		integrand.prContains { |part|
			if(part.base === x and: { part.exponent.isRational }) { step = step.gcd(part.exponent) };
			if(part.class === SymCall) { found.add(part).addAll(part.operands) };
			if(part.class === SymPower) { found.addAll(this.candidatesIn(part)) };
			false
		};
		^found.add(x ** step).asArray.select { |u| u !== x and: { u.prHas(x) } }
		.sort { |a, b| if(a.prSize == b.prSize) { a.prCompare(b) <= 0 } { a.prSize > b.prSize } }.keep(12)
	}

	candidatesIn { |power|
		var base = power.base, exponent = power.exponent;
		if(exponent.isRational.not) { ^[base, exponent, power, base ** exponent.terms[0].prWithCoefficient(SymRational.one)] };
		if(exponent.isWhole.not) { ^[base, base ** exponent.denominator.reciprocal] };
		^if(base === x) { [power, power * x, x.squared] } { [base] }
	}

	with { |integrand, u|
		var slope = u.diff(x), rewritten;
		if(slope.normalize.prIsNought) { ^nil };
		rewritten = this.inTermsOf(integrand / slope, u);
		if(rewritten.prHas(x)) {
			rewritten = this.inverseOf(u) !? { |inverse| rewritten.prPut(x, inverse) } ?? { this.inTermsOf((integrand / slope).normalize, u) }
		};
		^this.finish(rewritten, u)
	}

	finish { |rewritten, u|
		^if(rewritten.prHas(x).not) { integrator.deeper(t).integrate(rewritten) !? { |result| this.tidy(result.prPut(t, u), u) } }
	}

	// ln(exp(x)) becomes x. ln(sin(x) - 1) becomes ln(1 - sin(x)), which differs by a constant and is real.
	tidy { |result, u|
		var isBounded = #[\sin, \cos, \tanh].any { |name| u.prIsCall(name) };
		^Sym.sum(result.terms.collect { |term|
			var parts = integrator.separate(term);
			case
			{ parts[1].prIsCall(\ln).not } { term }
			{ isBounded and: { parts[1].operands[0] == (u - 1) } } { parts[0] * (1 - u).log }
			{ parts[0] * SymIdentities.apply(parts[1]) }
		})
	}

	inTermsOf { |expression, u|
		var ratio;
		if(expression == u) { ^t };
		if(u.class === SymPower and: { expression.base == u.base }) {
			ratio = (expression.exponent / u.exponent).normalize;
			if(ratio.isWhole) { ^t ** ratio };
		};
		^expression.prMap { |operand| this.inTermsOf(operand, u) }
	}

	// x in terms of t, when u is a root or a logarithm of something linear, or is linear itself.
	inverseOf { |u|
		var inner = u, value = t, slope;
		if(u.prIsCall(\ln)) { inner = u.operands[0]; value = t.exp };
		if(u.exponent.isRational and: { u.exponent.num == 1.0 } and: { u.class === SymPower }) { inner = u.base; value = t ** u.exponent.reciprocal };
		slope = integrator.slopeOf(inner);
		^slope !? { value - inner.prPut(x, SymRational.zero) / slope }
	}

	withSinesAndCosines { |expression|
		var result = expression.prMap { |operand| this.withSinesAndCosines(operand) };
		^if(#[\tan, \cot, \sec, \csc].any { |name| result.prIsCall(name) }) { result.prFunction.prDefinition.prPutX(result.operands[0]) } { result }
	}

	// A function of the sine and cosine of one angle: put t for the one, the other, the tangent,
	// or the tangent of half the angle.
	circular { |integrand|
		var angle, slope, sine, cosine, square = t.squared + 1, lower = { |value, call, to| SymIdentities.replacePowers(value, call, 2, to) };
		integrand.prContains { |part| (part.prIsCall(\sin) or: { part.prIsCall(\cos) }) and: { part.prHas(x) } and: { angle = part.operands[0]; true } };
		slope = angle !? { integrator.slopeOf(angle) };
		if(slope.isNil) { ^nil };
		sine = angle.sin;
		cosine = angle.cos;
		if(integrand.prSubstitute(Dictionary[sine -> t, cosine -> t.exp]).prHas(x)) { ^nil };
		integrand = integrand / slope;
		^this.finish(lower.(integrand / cosine, cosine, 1 - t.squared).prPut(sine, t), sine)
		?? { this.finish(lower.(integrand / sine.neg, sine, 1 - t.squared).prPut(cosine, t), cosine) }
		?? { this.finish(lower.((integrand.prPut(sine, t * cosine) / square).normalize, cosine, square.reciprocal), angle.tan) }
		?? { this.finish(integrand.prSubstitute(Dictionary[sine -> (t * 2 / square), cosine -> (1 - t.squared / square)]) * 2 / square, (angle / 2).tan) }
	}

	hyperbolic { |integrand|
		var rewritten = SymOscillation.withoutHyperbolics(integrand);
		^if(rewritten !== integrand) { integrator.deeper.integrate(rewritten) }
	}
}
