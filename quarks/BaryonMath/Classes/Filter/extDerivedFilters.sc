// Filters that are made from others: in series, and of minimum phase.
+ FilterCoef {
	* { |other| ^this.prTimes("FilterCoef:*", other) }

	performBinaryOpOnSimpleNumber { |selector, number, adverb|
		^if(selector == '*') { this * number } { super.performBinaryOpOnSimpleNumber(selector, number, adverb) }
	}

	// A root and its mirror image in the circle give the same magnitude, but for a factor of its radius.
	minimumPhase {
		var isOutside = { |root| root.rho > 1 and: { ZPlaneRoots.isOnCircle(root).not } };
		var inside = { |roots| roots.collect { |root| if(isOutside.(root)) { Polar(root.rho.reciprocal, root.theta) } { root } } };
		var logFactor = { |roots| roots.select(isOutside).sum { |root| root.rho.log } };
		var logGain = this.prLogGain(nil, false) + logFactor.(this.prZeros) - logFactor.(this.prPoles);
		^FilterCoef(inside.(this.prPoles), inside.(this.prZeros), nil, norm).prInitLogGain(1.0, logGain, 0)
	}

	prTimes { |method, other|
		var second = if(other.isNumber) {
			FilterCoef([], [], nil, false).prInit(SignalCheck.numbers(method, "the factor", [other])[0], 0)
		} {
			FilterCoef.prFromDesign(method, other)
		};
		var logGain = this.prLogGain(method) + second.prLogGain(method);
		^FilterCoef(this.prPoles ++ second.prPoles, this.prZeros ++ second.prZeros, nil, false)
		.prInitLogGain(this.prSign * second.prSign, logGain, delay + second.delay)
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
	* { |other|
		var otherRate = if(other.isKindOf(ZPlane)) { other.sampleRate };
		if(sampleRate.notNil and: { otherRate.notNil } and: { sampleRate != otherRate }) {
			SignalCheck.fail("ZPlane:*", "the filters are made for different sample rates, % and % Hz", sampleRate, otherRate)
		};
		^this.prFilter.prTimes("ZPlane:*", other).asZPlane.sampleRate_(sampleRate ? otherRate)
	}

	performBinaryOpOnSimpleNumber { |selector, number, adverb|
		^if(selector == '*') { this * number } { super.performBinaryOpOnSimpleNumber(selector, number, adverb) }
	}

	minimumPhase { ^this.prFilter.minimumPhase.asZPlane.sampleRate_(sampleRate) }
}
