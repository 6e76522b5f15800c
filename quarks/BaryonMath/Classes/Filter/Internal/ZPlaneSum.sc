// Two filters in parallel. The sum has the poles of both, and new zeros.
ZPlaneSum {
	var method, first, second, omegas, wanted, size;

	*of { |method, first, second| ^super.newCopyArgs(method, first, second).find }

	// Rounding scatters a repeated zero, each in its own way, so that their product is off. A change of gain
	// far too small to hear parts such a zero into simple ones, which can be found.
	find {
		var best, responses;
		if(first.prLogGain(method) == -inf) { ^second.prTimes(method, 1) };
		if(second.prLogGain(method) == -inf) { ^first.prTimes(method, 1) };
		omegas = ((0..63) + 0.37 / 32 - 1 * pi) ++ (first.prPoles ++ second.prPoles).collect { |pole| pole.theta + 1e-7 };
		responses = [first, second].collect(this.responseOf(_));
		wanted = responses.sum;
		size = responses.abs.sum.maxItem;
		best = this.attempt(0);
		if(best.key > 1e-10) { best = [best, this.attempt(3e-10)].minItem(_.key) };
		if(best.key > 1e-6) { SignalCheck.fail(method, "the zeros of the sum are beyond double precision: add the outputs of the two filters instead") };
		^best.value
	}

	responseOf { |filter|
		var phases = filter.prPhases(omegas);
		^filter.prMagnitudes(method, omegas).collect { |magnitude, i| Polar(magnitude, phases[i]).asComplex }
	}

	// Answers error -> filter. What both terms of the numerator share is kept out of the search.
	attempt { |nudge|
		var filters = [first, second], placed = { |roots| roots.reject(ZPlaneRoots.isOrigin(_)) };
		var ownPoles = ZPlaneRoots.cancel(placed.(first.prPoles), placed.(second.prPoles));
		var terms = filters.collect { |filter, i| placed.(filter.prZeros) ++ ownPoles[1 - i] };
		var own = ZPlaneRoots.cancel(*terms), shared = ZPlaneRoots.cancel(terms[0], own[0])[0];
		var order = own.maxValue { |roots, i| roots.size + filters[i].delay };
		var isReal = filters.every(_.prHasRealCoefs), logGains = filters.collect(_.prLogGain(method)) + [0, nudge];
		var finder = ZPlaneSumRoots(
			own.collect { |roots, i| ZPlaneRoots.resize(roots, order - filters[i].delay) },
			filters.collect(_.prSign) * exp(logGains - logGains.maxItem), isReal
		);
		var zeros = finder.roots;
		if(finder.isNought) { ^(wanted.abs.maxItem / size) -> FilterCoef([], [], nil, false).prInit(0.0, 0) };
		if(zeros.every(SignalCheck.isFinite(_)).not) { ^inf -> nil };
		^this.withGain(placed.(first.prPoles) ++ ownPoles[1], shared ++ zeros.collect(_.asPolar), order - finder.fullDegree, isReal)
	}

	// The gain is read off where the sum is loudest.
	withGain { |poles, zeros, delay, isReal|
		var loudest = wanted.abs.maxIndex, filter = FilterCoef(*ZPlaneRoots.cancel(poles, zeros) ++ [nil, false]).prInit(1.0, delay);
		var turn = wanted[loudest].angle - filter.prPhases([omegas[loudest]])[0];
		var logGain = wanted[loudest].abs.log - filter.prResponse.logMagnitudeAt(omegas[loudest]), errors;
		filter.prInitLogGain(if(isReal) { turn.cos.sign } { Polar(1.0, turn).asComplex }, logGain, delay);
		errors = (this.responseOf(filter) - wanted).abs / size;
		^if(errors.every(_ < inf)) { errors.maxItem } { inf } -> filter
	}
}

// The roots of a sum of two polynomials that are given by their roots. They are evaluated as products,
// because coefficients no longer tell where the crowded roots of a low crossover are.
ZPlaneSumRoots : ZPlaneRootFinder {
	var terms, gains, isReal, atOrigin, <isNought, <fullDegree;

	*new { |terms, gains, isReal| ^super.new.prepare(terms, gains, isReal) }

	// The coefficients only serve to count the roots, and to guess at them.
	prepare { |argTerms, argGains, argIsReal|
		var length = argTerms.maxValue(_.size) + 1;
		var parts = argTerms.collect { |roots, i| 0.0.dup(length - 1 - roots.size) ++ (ZPlaneRoots.expand(roots, false) * argGains[i]) };
		var sizes = parts.sum.abs, left = sizes.selectIndices { |size, k| size > (parts[0][k].abs * 1e-12) };
		terms = argTerms.collect(_.collect(_.asComplex));
		gains = argGains;
		isReal = argIsReal;
		isNought = left.isEmpty;
		if(isNought) { degree = 0; ^this };
		degree = left.last - left.first;
		atOrigin = length - 1 - left.last;
		fullDegree = degree + atOrigin;
		if(degree > 0) { #xs, ys = this.estimates(sizes.copyRange(left.first, left.last).log).flop }
	}

	roots {
		var found;
		if(degree == 0) { ^[] };
		this.iterate(Array.iota(degree));
		found = xs.collect { |x, i| Complex(x, ys[i]) };
		^if(isReal and: { found.every(SignalCheck.isFinite(_)) }) { ZPlaneRootFinder.symmetric(found) } { found }
	}

	// ZPlaneSum judges the outcome by its response.
	fail { }

	improve { |i|
		var z = Complex(xs[i], ys[i]), parts = terms.collect(this.productAt(_, z.real, z.imag)), top, values, value, slope, step;
		if(parts.includes(nil) or: { z.abs.isNaN }) { ^true };
		top = max(parts[0][1], parts[1][1]);
		values = parts.collect { |part, k| part[0] * gains[k] * exp(part[1] - top) };
		value = values[0] + values[1];
		if(value.abs <= (values[0].abs * 4e-16)) { ^true };
		slope = (values[0] * parts[0][2]) + (values[1] * parts[1][2]);
		step = this.quotient(value, slope - (value * (this.pullOn(i)[0] + this.quotient(atOrigin.asComplex, z))));
		xs[i] = z.real - step.real;
		ys[i] = z.imag - step.imag;
		^step.abs <= (z.abs * 4e-16) or: { value.abs <= (values[0].abs * 1e-14) }
	}

	// [product, the logarithm of a factor taken out of it, its derivative over itself], or nil on a root.
	productAt { |roots, x, y|
		var u = 1.0, v = 0.0, logScale = 0.0, p = 0.0, q = 0.0, k = roots.size, dx, dy, square, next;
		while { (k = k - 1) >= 0 } {
			dx = x - roots[k].real;
			dy = y - roots[k].imag;
			square = dx * dx + (dy * dy);
			if(square == 0.0) { ^nil };
			p = dx / square + p;
			q = q - (dy / square);
			next = u * dx - (v * dy);
			v = u * dy + (v * dx);
			u = next;
			next = u.abs + v.abs;
			if(next > 1e100 or: { next < 1e-100 }) { u = u / next; v = v / next; logScale = logScale + next.log };
		};
		^[Complex(u, v), logScale, Complex(p, q)]
	}
}
