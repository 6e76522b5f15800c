// Finds antiderivatives. Every rule is an identity, and each gives nil where it does not apply.
SymIntegrator {
	const maxSearches = 40, maxLevels = 12, maxWaste = 8e6, leastEffort = 5e5;
	var <x, searched, sizeLimit, depth, wasted = 0.0;

	*new { |x| ^super.newCopyArgs(x, nil, nil, 0) }

	// Terms with no closed form stay as integrals.
	*antiderivative { |integrand, x|
		var integrator = this.new(x), terms = integrand.terms, results = terms.collect { |term| integrator.integrate(term) };
		^(if(terms.size > 1 and: { results.includes(nil) }) { integrator.bySearch(integrand) }) ?? {
			Sym.sum(terms.collect { |term, i|
				results[i] ?? { integrator.separate(term).reduce { |free, rest| free * SymHeld.prNew(\int, rest, x) } }
			})
		}
	}

	// An integrator for a smaller problem, which shares this one's memory and limits.
	deeper { |variable| ^SymIntegrator.newCopyArgs(variable ? x, searched, sizeLimit, depth + 1) }

	integrate { |integrand|
		var parts;
		if(integrand.prHas(x).not) { ^integrand * x };
		if(integrand.class === SymSum) { ^this.termByTerm(integrand) ?? { this.bySearch(integrand) } };
		parts = this.separate(integrand);
		if(parts[0].prIsOne.not) { ^this.integrate(parts[1]) !? { |result| SymIntegrator.scale(result, parts[0]) } };
		^this.fromTable(integrand)
		?? { SymOscillation.integrate(integrand, x) }
		?? { this.bySearch(integrand) }
	}

	*scale { |sum, factor| ^Sym.sum(sum.terms.collect { |term| term * factor }) }

	bySearch { |integrand| ^if(depth == 0) { this.startSearch(integrand) } { this.search(integrand) } }

	// The searches that fail share one budget, and each leaves some of it for the terms to come.
	startSearch { |integrand|
		var before = SymEffort.spent, result;
		searched = Dictionary.new;
		sizeLimit = integrand.prSize * 3 + 20;
		result = SymEffort.within(max(maxWaste - wasted * 0.75, leastEffort)) { SymLimit.attempt { this.search(integrand) } };
		if(result.isNil) { wasted = wasted + SymEffort.spent - before };
		^result
	}

	// A search fails when it comes back to an integrand it has seen, or when the integrands only grow.
	search { |integrand|
		var key = [integrand, x], result;
		if(searched.includesKey(key)) { ^searched[key].value };
		if(depth > maxLevels or: { searched.size > maxSearches } or: { integrand.prSize > sizeLimit }) { ^nil };
		searched[key] = Ref(nil);
		result = this.byAnyRule(integrand);
		searched[key].value = result;
		^result
	}

	byAnyRule { |integrand|
		if(integrand.class === SymSum) { ^this.bySubstitution(integrand) };
		if(SymUnivariate.isRational(integrand, x)) { ^SymRationalIntegral.of(integrand, x) ?? { this.bySubstitution(integrand) } };
		^this.withQuadraticRoot(integrand)
		?? { this.acrossKink(integrand) }
		?? { this.bySubstitution(integrand) }
		?? { this.byExpanding(integrand) }
		?? { this.byParts(integrand) }
	}

	// [the factors free of x, the others]
	separate { |term|
		var free = SymProduct.prNew(term.coefficient, term.factors.reject { |factor| factor.prHas(x) });
		^[free, SymProduct.prNew(SymRational.one, term.factors.select { |factor| factor.prHas(x) })]
	}

	// The slope of a*x + b, or nil for anything else.
	slopeOf { |expression|
		var slope = if(SymUnivariate.isRational(expression, x, false)) { expression.diff(x) };
		^if(slope.notNil and: { slope.prHas(x).not } and: { slope.isZero.not }) { slope }
	}

	termByTerm { |sum|
		var results = [], result;
		sum.terms.do { |term|
			result = this.integrate(term);
			if(result.isNil) { ^nil };
			results = results.add(result);
		};
		^Sym.sum(results)
	}

	fromTable { |integrand|
		var base = integrand.base, exponent = integrand.exponent, slope, argument;
		if(base.prHas(x).not) { ^if(base.prIsNought.not) { this.slopeOf(exponent) !? { |rate| integrand / (rate * base.log) } } };
		if(exponent.prHas(x)) { ^nil };
		slope = this.slopeOf(base);
		if(slope.notNil) { ^if((exponent + 1).isZero) { base.log } { base ** (exponent + 1) / (exponent + 1) } / slope };
		if(base.class !== SymCall or: { base.operands.size > 1 }) { ^nil };
		argument = base.operands[0];
		slope = this.slopeOf(argument);
		if(slope.isNil) { ^nil };
		if(base.orders.notNil) { ^if(exponent.prIsOne) { SymDerivative.ofFunction(base.name, [argument], base.orders - 1) / slope } };
		if(#[\abs, \sign].includes(base.name) and: { SymConjugation.isReal(argument).not }) { ^nil };
		^this.tableEntry(base.name, exponent) !? { |formula| SymIntegrator.scale(formula.asSym.prPutX(argument), slope.reciprocal) }
	}

	tableEntry { |name, exponent|
		if(exponent == 2) { ^switch(name, \sec, "tan(x)", \csc, "-cot(x)", \tan, "tan(x) - x", \tanh, "x - tanh(x)", \sech, "tanh(x)") };
		if(exponent.prIsOne.not) { ^nil };
		^switch(name,
			\tan, "-ln(cos(x))", \cot, "ln(sin(x))", \sec, "ln(sec(x) + tan(x))", \csc, "ln(tan(x/2))",
			\sinh, "cosh(x)", \cosh, "sinh(x)", \tanh, "ln(cosh(x))", \coth, "ln(sinh(x))",
			\sech, "atan(sinh(x))", \csch, "ln(tanh(x/2))", \abs, "x*abs(x)/2", \sign, "abs(x)", \digamma, "ln(fact(x - 1))",
			\acosh, "x*acosh(x) - sqrt(x - 1)*sqrt(x + 1)", \asech, "x*asech(x) - atan(sqrt(1/x - 1)*sqrt(1/x + 1))",
			\asec, "x*asec(x) - atanh(sqrt(1 - 1/x**2))", \acsc, "x*acsc(x) + atanh(sqrt(1 - 1/x**2))",
			\acsch, "x*acsch(x) + acoth(sqrt(1 + 1/x**2))"
		)
	}

	// A polynomial times an odd power of the square root of a quadratic.
	withQuadraticRoot { |integrand|
		var root = integrand.factors.detect { |factor| factor.exponent.isRational and: { factor.exponent.den == 2.0 } };
		var quadratic = root !? { SymUnivariate.of(root.base, x) }, above;
		if(quadratic.isNil or: { quadratic.degree != 2 }) { ^nil };
		above = SymUnivariate.of(integrand / root, x);
		^above !? { SymRootIntegral(quadratic, root.base, x).of(above, root.exponent) }
	}

	// With abs(u) or sign(u) for a linear u: the even and the odd part are integrated as functions
	// of abs(u), which keeps the result continuous where u is 0.
	acrossKink { |integrand|
		var u, slope, t = SymSymbol.prFresh([integrand]), right, left, even, odd, offset;
		integrand.prContains { |part| (part.prIsCall(\abs) or: { part.prIsCall(\sign) }) and: { part.prHas(x) } and: { u = part.operands[0]; true } };
		slope = u !? { this.slopeOf(u) };
		if(slope.isNil or: { SymConjugation.isReal(u).not }) { ^nil };
		#right, left = [1, -1].collect { |side|
			SymLimit.attempt {
				integrand.prSubstitute(Dictionary[u.prCall(\sign) -> side.asSym, u.abs -> t, x -> (t * side - u.prPut(x, SymRational.zero) / slope)])
			}
		};
		if(right.isNil or: { left.isNil }) { ^nil };
		even = this.deeper(t).integrate(right + left / 2);
		odd = this.deeper(t).integrate(right - left / 2);
		offset = even !? { SymLimit.of(even, t, SymRational.zero, SymRational.one) };
		^if(odd.notNil and: { offset.notNil }) { ((even - offset) * u.sign + odd).prPut(t, u.abs) / slope }
	}

	bySubstitution { |integrand| ^SymSubstitution(this).integrate(integrand) }

	byExpanding { |integrand|
		var expanded = integrand.expand;
		^if(expanded.class === SymSum) { this.deeper.termByTerm(expanded) }
	}

	// Differentiates a logarithm or an inverse function if there is one, and otherwise a power of x.
	byParts { |integrand|
		var powers = integrand.factors.select { |factor| factor.exponent.isWhole and: { factor.exponent.prSign > 0 } };
		var chosen = powers.detect { |factor| this.simplifiesWhenDifferentiated(factor.base) } ?? { powers.detect { |factor| factor.base === x } };
		var other = chosen !? { this.deeper.integrate(integrand / chosen) };
		var rest = other !? { this.deeper.integrate(SymIntegrator.scale(other, chosen.diff(x))) };
		^rest !? { SymIntegrator.scale(other, chosen) - rest }
	}

	simplifiesWhenDifferentiated { |call|
		^#[\ln, \asin, \acos, \atan, \acot, \asinh, \acosh, \atanh, \acoth].any { |name| call.prIsCall(name) }
	}
}
