// Filters that are made from others: in series, in parallel, and of minimum phase.
+ FilterCoef {
	* { |other| ^this.prTimes("FilterCoef:*", other) }

	+ { |other| ^this.prPlus("FilterCoef:+", other, 1) }

	- { |other| ^this.prPlus("FilterCoef:-", other, -1) }

	performBinaryOpOnSimpleNumber { |selector, number, adverb|
		^switch(selector,
			'*', { this * number }, '+', { this + number }, '-', { this * -1 + number },
			{ super.performBinaryOpOnSimpleNumber(selector, number, adverb) }
		)
	}

	// A root and its mirror image in the circle give the same magnitude, but for a factor of its radius.
	minimumPhase {
		var isOutside = { |root| root.rho > 1 and: { ZPlaneRoots.isOnCircle(root).not } };
		var inside = { |roots| roots.collect { |root| if(isOutside.(root)) { Polar(root.rho.reciprocal, root.theta) } { root } } };
		var logFactor = { |roots| roots.select(isOutside).sum { |root| root.rho.log } };
		var logGain = this.prLogGain(nil, false) + logFactor.(this.prZeros) - logFactor.(this.prPoles);
		^FilterCoef(inside.(this.prPoles), inside.(this.prZeros), nil, norm).prInitLogGain(1.0, logGain, 0).sampleRate_(sampleRate)
	}

	prTimes { |method, other| ^FilterCoef.prInSeries(method, [this, FilterCoef.prOperand(method, other)]) }

	prPlus { |method, other, sign|
		var second = FilterCoef.prOperand(method, other), rate = FilterCoef.prCommonRate(method, [this, second]);
		^ZPlaneSum.of(method, this, second.prTimes(method, sign)).sampleRate_(rate)
	}

	*prOperand { |method, other| ^if(other.isNumber) { this.prOfFactor(method, other) } { this.prFromDesign(method, other) } }

	*prOfFactor { |method, factor| ^FilterCoef([], [], nil, false).prInit(SignalCheck.numbers(method, "the factor", [factor])[0], 0) }

	*prInSeries { |method, filters|
		^FilterCoef(filters.collect(_.prPoles).flatten(1), filters.collect(_.prZeros).flatten(1), nil, false)
		.prInitLogGain(filters.product(_.prSign), filters.sum(_.prLogGain(method)), filters.sum(_.delay))
		.sampleRate_(this.prCommonRate(method, filters))
	}

	*prCommonRate { |method, filters|
		var rates = filters.collect(_.sampleRate).reject(_.isNil);
		if(rates.any(_ != rates.first)) {
			SignalCheck.fail(method, "the filters are made for different sample rates, % and % Hz", *rates)
		};
		^rates.first
	}

	prInitLogGain { |sign, logGain, argDelay|
		var fits = logGain.abs < maxLogGain or: { logGain == -inf };
		logScale = if(fits) { 0.0 } { logGain };
		if(sign.imag == 0) { sign = sign.real };
		real = nil;
		this.prInit(if(fits) { sign * logGain.exp } { sign }, argDelay)
	}
}

+ ZPlane {
	* { |other| ^this.prFilter.prTimes("ZPlane:*", other).asZPlane }

	+ { |other| ^this.prFilter.prPlus("ZPlane:+", other, 1).asZPlane }

	- { |other| ^this.prFilter.prPlus("ZPlane:-", other, -1).asZPlane }

	performBinaryOpOnSimpleNumber { |selector, number, adverb|
		^if(#['*', '+', '-'].includes(selector)) { number.perform(selector, this.prFilter).asZPlane } {
			super.performBinaryOpOnSimpleNumber(selector, number, adverb)
		}
	}

	minimumPhase { ^this.prFilter.minimumPhase.asZPlane }
}
