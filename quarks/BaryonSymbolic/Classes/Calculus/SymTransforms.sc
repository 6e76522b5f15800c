// Laplace and Fourier transforms. Terms with no known transform stay as they are.
SymTransforms {
	*apply { |name, function, t, target|
		var s = SymSymbol.prFresh([function, t, target]);
		if(function.prIsNought) { ^function };
		^this.perform(name, function, t, s) !? (_.prPut(s, target)) ?? {
			if(function.class === SymSum) { Sym.sum(function.terms.collect { |term| this.apply(name, term, t, target) }) } {
				SymIntegrator(t).separate(function).reduce { |free, rest| free * SymHeld.prNew(name, rest, t, [target]) }
			}
		}
	}

	// Where the transform exists, the antiderivative vanishes at infinity.
	*laplace { |function, t, s|
		^SymOscillation.integrate(function * (s * t).neg.exp, t) !? { |result| result.prPut(t, SymRational.zero).neg.factorize }
	}

	*invfourier { |function, w, t| ^this.fourier(function, w, t) !? { |result| result.prPut(t, t.neg) / SymConstant.prPi / 2 } }

	*fourier { |function, t, w|
		var parts = SymIntegrator(t).separate(function), rest = parts[1];
		var power = rest.factors.detect { |factor| factor.base === t and: { factor.exponent.isWhole } and: { factor.exponent > 0 } };
		var count = if(power.isNil) { 0 } { power.exponent.asInteger };
		rest = rest / (t ** count);
		^(this.ofBell(rest, t, w) ?? { this.ofDecays(rest, t, w) } ?? { if(count == 0) { this.ofResonance(rest, t, w) } }) !? { |result|
			result.diff(w, count) * (SymConstant.i ** count) * parts[0]
		}
	}

	*quadraticIn { |expression, t|
		^SymUnivariate.of(expression, t) !? { |polynomial| if(polynomial.degree == 2) { polynomial.coefficients } }
	}

	// exp(a*t**2 + b*t + c) with a negative.
	*ofBell { |function, t, w|
		var a, b, c;
		#c, b, a = if(function.base === SymConstant.e) { this.quadraticIn(function.exponent, t) } ?? { ^nil };
		^if(a.prSign == -1) { (SymConstant.prPi / a.neg).sqrt * (c - ((b - (SymConstant.i * w)).squared / a / 4)).expand.exp }
	}

	// 1/(a*t**2 + c) with a and c positive.
	*ofResonance { |function, t, w|
		var a, b, c;
		#c, b, a = this.quadraticIn(function.reciprocal, t) ?? { ^nil };
		^if(b.prIsNought and: { a.prSign == 1 } and: { c.prSign == 1 }) {
			SymConstant.prPi / (a * c).sqrt * ((c / a).sqrt * w.abs).neg.exp
		}
	}

	// Something like exp(-abs(t))*cos(t), which dies away on both sides: a Laplace transform for each.
	*ofDecays { |function, t, w|
		var s = SymSymbol.prFresh([function, w]), total = SymRational.zero;
		[1, -1].do { |side|
			var half = function.prPut(t, t * side).prSubstitute(Dictionary[t.abs -> t, t.sign -> SymRational.one]);
			var terms = SymOscillation.termsOf(half, t);
			if(terms.isNil or: { terms.any { |term| term.rate(t).real.prSign != -1 or: { term.frequency(t).isReal.not } } }) { ^nil };
			total = total + this.laplace(half, t, s).prPut(s, SymConstant.i * w * side);
		};
		^total.normalize
	}
}
