// The difference of an antiderivative at two bounds, which is wrong across a pole or a jump. With variables, it is stated
// only if the antiderivative is proved continuous for all their values. Without, numerical integration may confirm it instead.
SymDefiniteIntegral {
	const maxEffort = 5e6;
	var integrand, x, from, to, domain, isExcused, positive;

	*of { |integrand, x, from, to, positive|
		var parts = SymIntegrator(x).separate(integrand);
		[from, to].do { |bound|
			if(bound.isScalar.not and: { bound.class !== SymInfinity }) { SymError("integrate: % cannot be a bound", bound).throw }
		};
		if(from == to or: { integrand.prIsNought }) { ^SymRational.zero };
		^parts[0] * this.new(parts[1], x, from, to, positive).result
	}

	// A result may be undefined for the values of a variable that leave the integrand undefined.
	*new { |integrand, x, from, to, positive|
		var domain = SymDomain(positive), given = [];
		[integrand, from, to].do { |whole|
			whole.prContains { |part|
				if(part.prHas(x).not and: { part.prIsCall(\sign).not }) { given = given ++ SymContinuity.divisorsOf(part, domain) };
				false
			}
		};
		^super.newCopyArgs(integrand, x, from, to, domain, { |divisor| given.includesEqual(divisor) }, positive.asArray)
	}

	// A closed form that may divide by zero at single values of its variables, as sin(a*t)/a does. nil if there is none.
	*generic { |held|
		^this.new(held.body, held.variable, *held.arguments).excusing { |divisor| divisor.prHas(held.variable).not }.closedForm
	}

	excusing { |test| isExcused = test }

	result { ^this.closedForm ?? { this.held } }

	held { ^SymHeld.prNew(\int, integrand, x, [from, to]) }

	closedForm {
		var antiderivative;
		SymEffort.within(maxEffort / 2) { this.refusePoles };
		antiderivative = SymIntegrator(x).integrate(integrand) ?? { ^nil };
		^if(this.held.isConstant) {
			this.attempt { this.riseAcrossJumps(antiderivative) } ?? { this.attempt { this.provedRise(antiderivative) } }
			?? { this.attempt { this.confirmedRise(antiderivative) } }
		} {
			this.attempt { this.provedRise(antiderivative) }
		}
	}

	attempt { |function| ^SymEffort.within(maxEffort) { SymLimit.attempt(function) } }

	isContinuous { |expression, where| ^SymContinuity.holds(expression, where, isExcused) }

	// The values that x passes through.
	between {
		var ranges = [from, to].collect { |bound| domain.rangeOf(bound) };
		^domain.with(x, if(ranges.includes(nil).not) { ranges.reduce(\hull) })
	}

	provedRise { |antiderivative|
		var smooth = this.mapTerms(antiderivative, { |rest| SymTangentJumps(rest, x) !? (_.smooth(domain)) ? rest });
		if(this.isContinuous(smooth, this.between)) {
			^if(from.isScalar and: { to.isScalar }) { this.rise(smooth) } { this.confirmed(this.rise(smooth), this.between.isReal(smooth)) }
		};
		^if(this.held.isConstant.not and: { this.isContinuousPast(smooth, from, to) or: { this.isContinuousPast(smooth, to, from) } }) {
			this.confirmed(this.rise(smooth))
		}
	}

	// Whether it is continuous between the bounds, leaving out the first.
	isContinuousPast { |antiderivative, start, end|
		var distance = if(start.isScalar) { domain.rangeOf(if(end.isScalar) { end - start } { end }) }, u = SymSymbol.prFresh([antiderivative, start, end]);
		^distance.notNil and: { distance.sign.notNil } and: { domain.isReal(start) } and: {
			this.isContinuous(antiderivative.prPut(x, start + u), domain.with(u, SymInterval(min(distance.lo, 0.0), max(distance.hi, 0.0), true)))
		}
	}

	// A jump would be lost in the tolerance beside large continuous terms, so the other terms are checked alone too.
	confirmedRise { |antiderivative|
		var result = this.confirmed(this.rise(antiderivative)) ?? { ^nil };
		var rough = Sym.sum(antiderivative.terms.reject { |term| this.isContinuous(term, this.between) });
		if(rough == antiderivative or: { from.isScalar.not } or: { to.isScalar.not }) { ^result };
		^if(this.rise(rough) !? { |rise| SymDefiniteIntegral(rough.diff(x), x, from, to).agreesAt(Dictionary.new, rise) } != false) { result }
	}

	rise { |antiderivative|
		var upper = SymLimit.of(antiderivative, x, to, from, domain) ?? { ^nil };
		^SymLimit.of(antiderivative, x, from, to, domain) !? { |lower| upper - lower }
	}

	mapTerms { |sum, function|
		^Sym.sum(sum.terms.collect { |term| SymIntegrator(x).separate(term).reduce { |free, rest| free * function.value(rest) } })
	}

	// nil unless a term has the jumps of a tangent.
	riseAcrossJumps { |antiderivative|
		var others = [], total = SymRational.zero, rest;
		if([from, to].any { |bound| bound.isScalar.not or: { bound.prSign.isNil } }) { ^nil };
		antiderivative.terms.do { |term|
			var parts = SymIntegrator(x).separate(term), turn = SymTangentJumps(parts[1], x) !? (_.rise(x, from, to));
			if(turn.isNil) { others = others.add(term) } { total = total + (parts[0] * turn) }
		};
		if(others.size == antiderivative.terms.size) { ^nil };
		rest = Sym.sum(others);
		^this.rise(rest) !? { |rise| if(this.isContinuous(rest, this.between)) { rise + total } { this.confirmed(rise + total) } }
	}

	refusePoles {
		var rough = Sym.sum(integrand.terms.reject { |term| this.isContinuous(term, this.between) }), below;
		if(SymUnivariate.isRational(rough, x).not) { ^this };
		below = rough.denominator;
		if(below.variables != [x.name] or: { [from, to].any { |bound| bound.prSign.isNil } }) { ^this };
		below.roots(x).do { |pole|
			var sides = [from, to].collect { |bound| if(bound.isScalar) { bound - pole } { bound }.prSign };
			if(pole.prSign.notNil and: { sides.includes(nil).not } and: { sides.product <= 0 }) {
				SymError("integrate: the integral of % from % to % diverges at % = %", integrand, from, to, x, pole).throw
			}
		}
	}

	// The result, if it is defined for every value of its variables and agrees with numerical integration at some.
	// A real function that is proved continuous leaves only its limits to check, so there it is enough not to disagree.
	confirmed { |result, isProved = false|
		var names = this.held.variables;
		if(result.isNil or: { this.isContinuous(result, domain).not }) { ^nil };
		^if(if(names.isEmpty) { [0] } { [0.37, -1.9] }.every { |start|
			var values = Dictionary.new;
			names.collect(_.asSym).do { |symbol, i| values[symbol] = if(positive.includes(symbol)) { start.abs } { start } + (i * 0.29) };
			SymEffort.within(maxEffort / if(isProved) { 10 } { 1 }) { this.agreesAt(values, result) } ? isProved
		}) { result }
	}

	// nil if there is no numerical value.
	agreesAt { |values, result|
		var exact, bounds, quadrature = SymQuadrature(integrand, x, values), estimate;
		#exact ... bounds = [result, from, to].collect { |part| SymEvaluator(values.copy, false).valueOf(part) };
		estimate = if(bounds.every(_.isFloat)) { quadrature.between(*bounds) };
		^estimate !? { (estimate - exact).abs <= (quadrature.bulk * 1e-7) }
	}
}
