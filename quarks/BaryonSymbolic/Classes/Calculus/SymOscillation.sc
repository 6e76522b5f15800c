// amplitude * x**power * exp(growth) * sin or cos(angle), with growth and angle linear in x.
// Products of such terms are sums of such terms, and every one has an antiderivative.
SymOscillation {
	var amplitude, power, <growth, angle, isSine;

	*integrate { |integrand, x|
		^this.termsOf(integrand, x) !? { |terms| Sym.sum(terms.collect { |term| term.antiderivative(x) }) }
	}

	// nil when the expression is of another kind.
	*termsOf { |expression, x|
		var terms = [];
		expression = this.withoutHyperbolics(expression);
		if(this.admits(expression, x).not) { ^nil };
		expression.expand.terms.do { |term| terms = terms ++ this.fromTerm(term, x) };
		^terms
	}

	*withoutHyperbolics { |expression|
		var result = expression.prMap { |operand| this.withoutHyperbolics(operand) };
		if(#[\sinh, \cosh, \tanh, \coth, \sech, \csch].any { |name| result.prIsCall(name) }.not) { ^result };
		^this.withoutHyperbolics(result.prFunction.prDefinition).prPutX(result.operands[0])
	}

	*admits { |expression, x|
		var isLinear = { |part| SymIntegrator(x).slopeOf(part).notNil };
		if(expression === x or: { expression.prHas(x).not }) { ^true };
		if(expression.prIsCall(\sin) or: { expression.prIsCall(\cos) }) { ^isLinear.(expression.operands[0]) };
		if(expression.class === SymPower) {
			if(expression.base.prHas(x).not) { ^expression.base.prIsNought.not and: { isLinear.(expression.exponent) } };
			^expression.exponent.isWhole and: { expression.exponent.prSign > 0 } and: { expression.exponent <= 200 } and: { this.admits(expression.base, x) }
		};
		^(expression.class === SymSum or: { expression.class === SymProduct }) and: { expression.operands.every { |part| this.admits(part, x) } }
	}

	*fromTerm { |term, x|
		var amplitude = term.coefficient, power = 0, growth = SymRational.one, waves = Dictionary[[SymRational.zero, false] -> SymRational.one];
		term.factors.do { |factor|
			case
			{ factor.prHas(x).not } { amplitude = amplitude * factor }
			{ factor.base === x } { power = factor.exponent.asInteger }
			{ factor.base.prHas(x).not } { growth = growth * factor }
			{ factor.exponent.asInteger.do { waves = this.modulate(waves, factor.base) } }
		};
		^waves.keys.asArray.collect { |key| super.newCopyArgs(amplitude * waves[key], power, growth, key[0], key[1]) }
	}

	// Multiplies a table from [angle, isSine] to amount by a sine or cosine: sums and differences.
	*modulate { |waves, call|
		var result = Dictionary.new, other = call.operands[0], otherIsSine = call.name == \sin;
		waves.keysValuesDo { |key, amount|
			[1, -1].do { |sign|
				var angle = key[0] + (other * sign), isSine = key[1] != otherIsSine, part = amount / 2;
				if(otherIsSine) { part = part * if(key[1]) { sign.neg } { sign } };
				if(angle.prLooksNegative) { angle = angle.neg; if(isSine) { part = part.neg } };
				result[[angle, isSine]] = part + (result[[angle, isSine]] ? 0);
			}
		};
		^result
	}

	rate { |x| ^(growth.diff(x) / growth).normalize }
	frequency { |x| ^angle.diff(x).normalize }

	// Integrates by parts until the power of x is used up.
	antiderivative { |x|
		var rate = this.rate(x), frequency = this.frequency(x), norm = (rate.squared + frequency.squared).normalize;
		var cosine = if(isSine) { 0 } { 1 }, sine = 1 - cosine, scale = amplitude, terms = [];
		if(norm.isZero) { ^this.atResonance(x, frequency) };
		(power + 1).reverseDo { |n|
			#cosine, sine = [rate * cosine - (frequency * sine), frequency * cosine + (rate * sine)].collect { |part| (part / norm).normalize };
			terms = terms ++ [cosine * angle.cos, sine * angle.sin].collect { |wave| Sym.product([scale, x ** n, growth, wave]) };
			scale = scale * n.neg;
		};
		^Sym.sum(terms)
	}

	atResonance { |x, frequency|
		var wave = if(isSine) { angle.sin } { angle.cos }, rest = amplitude * growth * (x ** power);
		if(frequency.isZero) { ^rest * wave * x / (power + 1) };
		^SymOscillation.integrate(rest * SymIdentities.exponential(wave), x)
	}
}
