// Proves what holds for all the values that the variables can take: any real value, unless an interval says otherwise.
// False and nil mean only that no proof was found. Where an expression is undefined, nothing is said about it.
SymDomain {
	const maxPieces = 400;
	var intervals;

	*new { |positive| ^super.newCopyArgs(IdentityDictionary.new).addPositive(positive) }

	addPositive { |symbols| symbols.do { |symbol| intervals[symbol] = SymInterval.positive } }

	// With no interval, the variable may be complex.
	with { |symbol, interval| ^SymDomain.newCopyArgs(intervals.copy.put(symbol, interval ? \complex)) }

	isReal { |expression| ^this.rangeOf(expression).notNil }

	isNonZero { |expression|
		var range = this.rangeOf(expression), factored;
		if(range.notNil and: { range.isNonZero }) { ^true };
		if(expression.isConstant) { ^(SymEvaluator.estimate(expression) ? 0) != 0 };
		if(expression.class === SymProduct) { ^expression.factors.every { |factor| this.isNonZero(factor) } };
		if(expression.class === SymPower) { ^expression.exponent.prSign == -1 or: { this.isNonZero(expression.base) } };
		if(expression.prIsCall(\abs) or: { expression.prIsCall(\sign) }) { ^this.isNonZero(expression.operands[0]) };
		if(range.isNil) { ^this.partsOf(expression).any { |part| this.isReal(part) and: { this.isNonZero(part) } } };
		if(this.signOf(expression).notNil) { ^true };
		factored = expression.factorize;
		^factored.class !== SymSum and: { factored != expression } and: { this.isNonZero(factored) }
	}

	isNonNegative { |expression|
		var range = this.rangeOf(expression);
		^range.notNil and: { range.lo >= 0 or: { this.signOf(expression) == 1 } or: {
			expression.isConstant.not and: { expression.factorList.every { |pair|
				this.rangeOf(pair[0]).notNil and: { pair[1].even or: { this.rangeOf(pair[0]).lo >= 0 } or: { this.signOf(pair[0]) == 1 } }
			} }
		} }
	}

	// 1 or -1.
	signOf { |expression|
		var range, signs;
		if(expression.isConstant) { ^if(expression.prSign != 0) { expression.prSign } };
		range = this.rangeOf(expression) ?? { ^nil };
		if(range.sign.notNil) { ^range.sign };
		if(expression.class === SymProduct) {
			signs = expression.operands.collect { |factor| this.signOf(factor) };
			^if(signs.includes(nil).not) { signs.product }
		};
		if(expression.class === SymPower and: { expression.exponent.isWhole }) {
			^if(expression.exponent.even) { if(this.isNonZero(expression)) { 1 } } { this.signOf(expression.base) }
		};
		^this.signOfQuadratic(expression) ?? { this.signOfWave(expression) } ?? { this.signByHalving(expression) }
	}

	partsOf { |expression|
		var mayBeComplex = expression.variables.any { |name| intervals[SymSymbol.prNamed(name)] === \complex };
		^if(mayBeComplex or: { expression.conjugate.prContains(_.prIsCall(\conj)) }) { [] } { [expression.real, expression.imag] }
	}

	// A quadratic with no real root has the sign of its leading coefficient.
	signOfQuadratic { |expression|
		expression.variables.do { |name|
			var polynomial = SymUnivariate.of(expression, SymSymbol.prNamed(name)), a, b, c;
			if(polynomial.notNil and: { polynomial.degree == 2 }) {
				#c, b, a = polynomial.coefficients;
				if(this.signOf((a * c * 4 - b.squared).normalize) == 1) { ^this.signOf(a) }
			}
		};
		^nil
	}

	// One turn shows all the values of a function of a sine and a cosine.
	signOfWave { |expression|
		var angle, u = SymSymbol.prFresh([expression]), turned;
		expression.prContains { |part| (part.prIsCall(\sin) or: { part.prIsCall(\cos) }) and: { part.isConstant.not } and: { angle = part.operands[0]; true } };
		if(angle.isNil or: { this.isReal(angle).not }) { ^nil };
		turned = expression.prSubstitute(Dictionary[angle.sin -> u.sin, angle.cos -> u.cos]);
		^if(turned.variables == [u.name]) { this.with(u, SymInterval(0.0, 7.0)).signByHalving(turned) }
	}

	// Intervals overstate a range where a variable occurs twice, and less so the narrower they are.
	signByHalving { |expression|
		var x = SymSymbol.prNamed(expression.variables[0]), pending, signs = IdentitySet.new, piece, sign;
		if(expression.variables.size > 1) { ^nil };
		pending = [this.aroundRoots(expression, x)];
		maxPieces.do {
			piece = pending.pop ?? { ^signs.choose };
			if(piece.hi - piece.lo == inf) { ^nil };
			sign = this.with(x, piece).rangeOf(expression) !? (_.sign);
			if(sign.isNil) { pending = pending ++ piece.halves } { if(signs.add(sign).size > 1) { ^nil } };
			if(sign.isNil and: { piece.hi - piece.lo <= (piece.hi.abs * 1e-12) }) { ^nil };
		};
		^nil
	}

	// Past Cauchy's bound a polynomial has no root, and so keeps the sign that it has there.
	aroundRoots { |expression, x|
		var range = this.rangeOf(x), sizes, bound;
		if(range.hi - range.lo < inf) { ^range };
		sizes = SymUnivariate.of(expression, x) !? { |polynomial| polynomial.coefficients.collect { |value| SymEvaluator.estimate(value) } };
		if(sizes.size == 0 or: { sizes.includes(nil) }) { ^range };
		bound = sizes.abs.maxItem / sizes.last.abs + 2;
		^range.clipped(min(bound.neg, range.hi), max(bound, range.lo))
	}

	// nil when the expression may not be real.
	rangeOf { |expression|
		var parts;
		SymEffort.spend(200);
		if(expression.isRational) { ^this.rangeOfFraction(expression) };
		if(expression.class === SymSymbol) { ^if(intervals[expression] !== \complex) { intervals[expression] ?? { SymInterval.all } } };
		if(expression.class === SymInfinity) { ^SymInterval.around(inf * expression.direction) };
		if(expression.class === SymConstant) { ^SymEvaluator.estimate(expression) !? { |value| if(value.isFloat) { SymInterval.around(value) } } };
		if(expression.class === SymPower) { ^this.rangeOfPower(expression) };
		if(expression.class === SymCall) { ^this.rangeOfCall(expression) };
		if(expression.class === SymHeld) {
			^if(expression.prSign.notNil) { SymInterval.around(SymEvaluator.estimate(expression), 1e-6) }
		};
		if(expression.isScalar.not) { ^nil };
		parts = expression.operands.collect { |operand| this.rangeOf(operand) };
		^if(parts.includes(nil).not) { parts.reduce(if(expression.class === SymSum) { '+' } { '*' }) }
	}

	rangeOfFraction { |fraction|
		var value = fraction.asFloat, isExact = fraction.den.isFloat and: { 1024 % fraction.den == 0 } and: { value.abs < 65536 };
		^SymInterval.from(value, value, isExact, fraction.prIsNought.not)
	}

	rangeOfPower { |power|
		var base = this.rangeOf(power.base) ?? { ^nil }, exponent = this.rangeOf(power.exponent) ?? { ^nil };
		if(power.exponent.isRational) {
			if(power.exponent.isWhole.not and: { base.lo < 0 } and: { this.isNonNegative(power.base) }) { base = base.clipped(0.0, inf) };
			^base.raisedTo(power.exponent.asFloat)
		};
		if(power.base === SymConstant.e) { ^exponent.apply(\exp) };
		^case { base.sign == 1 } { (base.apply(\ln) * exponent).apply(\exp) } { base.lo >= 0 } { SymInterval(0.0, inf) }
	}

	// A function with no formula is taken to be real.
	rangeOfCall { |call|
		var inner = call.operands.collect { |operand| this.rangeOf(operand) }, function = call.prFunction;
		if(inner.includes(nil)) { ^if(call.prIsCall(\abs)) { SymInterval(0.0, inf) } };
		if(function.isNil or: { call.orders.notNil }) { ^SymInterval.all };
		if(call.name == \ln and: { inner[0].lo < 0 } and: { this.isNonNegative(call.operands[0]) }) { inner[0] = inner[0].clipped(0.0, inf) };
		^inner[0].apply(call.name) ?? { function.prDefinition !? { |formula| SymDomain.new.with(\x.asSym, inner[0]).rangeOf(formula) } }
	}
}
