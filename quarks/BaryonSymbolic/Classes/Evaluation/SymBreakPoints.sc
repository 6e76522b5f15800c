// The points at which numerical integration should divide its interval: where an inner expression is zero, which may be
// a pole or a kink, and where one turns, which may be a peak too narrow for samples to find.
SymBreakPoints {
	const gridSize = 96;
	var x, values, from, to, points;

	*new { |integrand, x, values, from, to| ^super.newCopyArgs(x, values, from, to, []).search(integrand) }

	all {
		var inside = points.select { |point| point > from and: { point < to } }.sort;
		^inside.select { |point, k| k == 0 or: { point - inside[k - 1] > (point.abs * 1e-12) } }
	}

	search { |integrand|
		var inner = Set.new, domain = SymDomain.new.with(x, SymInterval(from, to));
		values.keysValuesDo { |symbol, value| domain = domain.with(symbol, if(value.isFloat) { SymInterval(value, value) }) };
		integrand.prContains { |part|
			if(part.prHas(x)) { inner.addAll(SymContinuity.divisorsOf(part, domain) ++ this.argumentsOf(part)) };
			false
		};
		inner.do { |expression| if(expression.prHas(x) and: { this.isFlat(expression, domain).not }) { this.add(expression) } };
	}

	argumentsOf { |part|
		if(part.class === SymPower) { ^if(part.exponent.isWhole) { [] } { part.operands } };
		^if(part.class === SymCall and: { #[\sin, \cos].includes(part.name).not }) { part.operands } { [] }
	}

	// Such a divisor, 2 + cos(x) for one, makes neither a pole nor a narrow peak.
	isFlat { |expression, domain|
		var range = domain.rangeOf(expression) !? (_.abs);
		^range.notNil and: { range.hi < (range.lo * 20) } and: { SymUnivariate.isRational(expression, x, false).not }
	}

	// A zero that the expression only touches is among its turns.
	add { |expression|
		var isPolynomial = SymUnivariate.isRational(expression, x, false), grid = this.grid(if(isPolynomial) { 4 } { gridSize });
		var found = if(isPolynomial) { this.zerosOfPolynomial(expression.diff(x), grid) } { this.zerosOn(expression.diff(x), grid) };
		points = points ++ found ++ this.zerosOn(expression, (grid ++ found).sort);
	}

	// Between two turns there is at most one zero.
	zerosOfPolynomial { |polynomial, grid|
		^if(polynomial.prHas(x)) { this.zerosOn(polynomial, (grid ++ this.zerosOfPolynomial(polynomial.diff(x), grid)).sort) } { [] }
	}

	grid { |size|
		var start = case { from > -inf } { from } { to < inf } { to } { 0.0 }, far = [0.0] ++ (1e12 ** (1..size).linlin(1, size, -0.2, 1));
		if(to - from < inf) { ^Array.interpolation(size, from, to) };
		^(if(from == -inf) { start - far } ++ if(to == inf) { start + far }).sort
	}

	zerosOn { |expression, grid|
		var signs = grid.collect { |point| this.signAt(expression, point) }, found = [];
		if(signs.every(_ == 0)) { ^[] };
		grid.do { |point, k|
			if(signs[k] == 0) { found = found.add(point) };
			if(k > 0 and: { signs[k] * signs[k - 1] < 0 }) { found = found.add(this.bisect(expression, grid[k - 1], point, signs[k])) };
		};
		^found
	}

	bisect { |expression, low, high, signAtHigh|
		var middle, sign;
		if(low < 0 and: { high > 0 } and: { this.signAt(expression, 0.0) == 0 }) { ^0.0 };
		110.do {
			middle = low + high / 2;
			sign = this.signAt(expression, middle);
			if(middle == low or: { middle == high } or: { sign == 0 }) { ^middle };
			if(sign == signAtHigh) { high = middle } { low = middle };
		};
		^middle
	}

	signAt { |expression, point|
		var value = SymEvaluator(values.copy.put(x, point), false).valueOf(expression).real;
		^if(value.isNaN) { value } { value.sign }
	}
}
