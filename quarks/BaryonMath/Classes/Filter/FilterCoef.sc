// A transfer function: gain * z^-delay * product(1 - zero / z) / product(1 - pole / z).
FilterCoef {
	// Beyond this a gain is kept as its logarithm, in logScale, and is shared among the sections.
	const maxLogGain = 600;
	var poles, zeros, <real, <norm, scale = 1.0, <delay = 0;
	// Coefficients that were given are kept, since finding their roots is slow and loses digits.
	var given;
	var response, logPeak, logScale = 0.0, <sampleRate;

	*new { |poles, zeros, real, norm = true|
		^this.prNew("FilterCoef.new", poles, zeros, real, norm)
	}

	*calc { |poles, zeros, norm = true|
		^this.prNew("FilterCoef.calc", poles, zeros, nil, norm).calc
	}

	*fromCoefs { |a, b = #[1]|
		^this.prFromCoefs("FilterCoef.fromCoefs", a, b)
	}

	*fromSOS { |sections|
		var method = "FilterCoef.fromSOS";
		if(SignalCheck.list(method, "sections", sections).isEmpty or: { sections.any { |row| row.size != 6 } }) {
			SignalCheck.fail(method, "sections must be rows of 6 coefficients, not %", sections)
		};
		^this.prFromSections(method, sections)
	}

	poles { ^this.prPoles.collect(_.copy) }

	zeros { ^this.prZeros.collect(_.copy) }

	norm_ { |flag| norm = SignalCheck.flag("FilterCoef:norm_", "norm", flag) }

	sampleRate_ { |rate| sampleRate = rate !? { SignalCheck.positive("FilterCoef:sampleRate_", "sampleRate", rate) } }

	gain { ^this.prGain("FilterCoef:gain") }

	checkIfReal { ^real = this.prHasRealCoefs }

	isStable {
		^this.prPoles.every { |pole| pole.rho < 1 and: { ZPlaneRoots.isOnCircle(pole).not } }
	}

	calc { |norm| ^this.prCalc("FilterCoef:calc", norm) }

	calcImpResp { |size = 512, norm| ^this.prImpulse("FilterCoef:calcImpResp", size, norm) }

	asSOS { |norm| ^this.prSections("FilterCoef:asSOS", norm) }

	asFilterCoef { ^this }

	asZPlane { ^ZPlane.prFrom(this) }

	plot { |name, bounds| ^ZPlanePlotter.open("FilterCoef:plot", this.asZPlane, name, bounds) }

	printOn { |stream|
		var counts = given !? { given.collect(_.size) - [delay + 1, 1] } ?? { [zeros.size, poles.size] };
		stream << "a FilterCoef (poles: " << counts[1] << ", zeros: " << counts[0] << ")"
	}

	*prNew { |method, poles, zeros, real, norm|
		^super.newCopyArgs(
			ZPlaneRoots.check(method, "poles", poles),
			ZPlaneRoots.check(method, "zeros", zeros),
			real !? { SignalCheck.flag(method, "real", real) },
			SignalCheck.flag(method, "norm", norm)
		).prInit(1.0, 0)
	}

	*prFromCoefs { |method, a, b|
		var coefs = [SignalCheck.numbers(method, "a", a), SignalCheck.numbers(method, "b", b)];
		if(coefs[1][0] == 0) { SignalCheck.fail(method, "the first feedback coefficient must not be 0: b is %", b) };
		if(coefs[0].every(_ == 0)) { SignalCheck.fail(method, "every feed-forward coefficient is 0: a is %", a) };
		coefs = coefs / coefs[1][0];
		if(coefs.flat.every { |coef| coef.imag == 0 }) { coefs = coefs.collect(_.collect(_.real)) };
		^super.new.prInitGiven(coefs)
	}

	*prFromDesign { |method, design|
		if(design.isKindOf(ZPlane)) { ^design.prFilter };
		if(design.isKindOf(FilterCoef)) { ^design };
		^switch(ZPlaneRows.kindOf(method, design),
			\sections, { this.prFromSections(method, design) },
			\coefs, { this.prFromCoefs(method, design[0], design[1]) },
			{ SignalCheck.fail(method, "design must be a ZPlane, a FilterCoef, sections or [a, b], not %", design) }
		)
	}

	*prFromSections { |method, rows|
		var parts = ZPlaneRows.sections(method, rows).collect { |section|
			if(section.keep(3).every(_ == 0)) { this.prOfFactor(method, 0) } { this.prFromCoefs(method, section.keep(3), section.drop(3)) }
		};
		^this.prInSeries(method, parts)
	}

	prInit { |argScale, argDelay, knownLogPeak|
		scale = argScale;
		delay = argDelay;
		logPeak = knownLogPeak;
		real = real ?? { this.prHasRealCoefs };
	}

	prInitGiven { |coefs|
		var first = coefs[0].detectIndex(_ != 0);
		given = coefs;
		norm = false;
		this.prInit(coefs[0][first], first)
	}

	prPoles { ^poles ?? { poles = ZPlaneRoots.of(given[1]) } }

	prZeros { ^zeros ?? { zeros = ZPlaneRoots.zerosOf(given[0].drop(delay)) } }

	prScale { ^scale }

	prLogScale { ^logScale }

	prLogScale_ { |value| logScale = value }

	prSign { ^if(scale == 0) { 1.0 } { scale / scale.abs } }

	prResponse { ^response ?? { response = ZPlaneResponse(this.prPoles, this.prZeros) } }

	prLogPeak { ^logPeak ?? { logPeak = ZPlanePeak.logOf(this.prResponse) } }

	prHasRealCoefs {
		if(given.notNil) { ^given.flat.every(_.isFloat) };
		^scale.imag == 0 and: { ZPlaneRoots.arePaired(poles) } and: { ZPlaneRoots.arePaired(zeros) }
	}

	prNeedRealCoefs { |method|
		if(this.prHasRealCoefs.not) {
			SignalCheck.fail(method, "the coefficients are not real: a pole or zero lacks its conjugate, or the gain is complex")
		}
	}

	prLogGain { |method, normalize|
		if(SignalCheck.flag(method, "norm", normalize ? norm).not) { ^scale.abs.log + logScale };
		if(this.prLogPeak == inf) {
			SignalCheck.fail(method, "the pole % is on the unit circle, so the peak is infinite: move it, or set norm to false",
				this.prResponse.poles.detect(ZPlaneRoots.isOnCircle(_)))
		};
		^logPeak.neg
	}

	prGain { |method, normalize|
		var logGain = this.prLogGain(method, normalize);
		if((normalize ? norm).not and: { logScale == 0 }) { ^scale };
		if(logGain.abs > 700) {
			SignalCheck.fail(method, "the gain, about 1e%, is beyond a Float: asSOS shares it among the sections", (logGain / 10.log).asInteger)
		};
		^this.prSign * logGain.exp
	}

	prCalc { |method, normalize|
		var gain = this.prGain(method, normalize), coefs;
		if(given.notNil) { ^ZPlaneRows.remember([given[0] * (gain / scale), given[1].copy], \coefs) };
		if(real) { this.prNeedRealCoefs(method) };
		coefs = [(0.0.dup(delay) ++ ZPlaneRoots.expand(zeros, real)) * gain + 0.0, ZPlaneRoots.expand(poles, real) + 0.0];
		if(coefs.flat.every(SignalCheck.isFinite(_)).not) { SignalCheck.fail(method, "the coefficients overflow") };
		^if(real) { ZPlaneRows.remember(coefs, \coefs) } { coefs.collect(_.collect(_.asComplex)) }
	}

	prSections { |method, normalize|
		var sections, logGain, gains;
		this.prNeedRealCoefs(method);
		logGain = this.prLogGain(method, normalize);
		sections = ZPlaneSections.of(this.prPoles, this.prZeros, delay);
		gains = if(logGain.abs < maxLogGain) { [this.prGain(method, normalize)].extend(sections.size, 1) } {
			[this.prSign].extend(sections.size, 1) * exp(logGain / sections.size)
		};
		// Adding 0 turns -0.0 into 0.0.
		^ZPlaneRows.remember(sections.collect { |section, i| (section.keep(3) * gains[i]) ++ section.drop(3) + 0.0 }, \sections)
	}

	prImpulse { |method, size, normalize|
		var impulse = [1.0].extend(SignalCheck.count(method, "size", size), 0.0);
		var result = this.prRun(method, impulse, normalize);
		var overflow = result.detectIndex { |value| SignalCheck.isFinite(value).not };
		if(overflow.notNil) { SignalCheck.fail(method, "the filter is unstable and overflows at sample %", overflow) };
		^result
	}

	prRunsDirectly { |length| ^given.notNil and: { ZPlaneRecursion.isDirectAccurate(given[1], length) } }

	prRun { |method, samples, normalize|
		var delayed;
		if(this.prRunsDirectly(samples.size)) {
			^ZPlaneRecursion.direct(samples, *this.prCalc(method, normalize))
		};
		if(real) { ^ZPlaneRecursion.cascade(samples, this.prSections(method, normalize)) };
		delayed = (0.0.dup(delay) ++ samples).keep(samples.size) * this.prSign.asComplex;
		^ZPlaneRecursion.rootByRoot(delayed, this.prPoles, this.prZeros, this.prLogGain(method, normalize))
	}

	prMagnitudes { |method, omegas, normalize|
		var level = this.prLogGain(method, normalize), curve = this.prResponse;
		^omegas.collect { |omega| exp(curve.logMagnitudeAt(omega) + level) }
	}

	prPhases { |omegas|
		var turn = scale.asComplex.angle, curve = this.prResponse;
		^omegas.collect { |omega| ZPlaneResponse.wrap(curve.phaseAt(omega) + turn - (omega * delay)) }
	}

	prDelays { |omegas| ^omegas.collect(this.prResponse.delayAt(_)) + delay }
}
