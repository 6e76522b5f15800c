// A filter that remembers its state, so that a recording can go through it block by block.
SignalFilter {
	// Either the sections, with a state for each, or the two sides of one difference equation.
	var sections, feedForward, feedback, state, isStable;

	*new { |design, norm| ^this.prNew("SignalFilter.new", design, norm, 16777216) }

	next { |block| ^this.prNext("SignalFilter:next", block) }

	reset { state = if(sections.notNil) { sections.collect { [0.0, 0.0] } } { 0.0.dup(feedForward.size) } }

	*prNew { |method, design, norm, length| ^super.new.prInit(method, FilterCoef.prFromDesign(method, design), norm, length) }

	prInit { |method, coef, norm, length|
		var coefs;
		coef.prNeedRealCoefs(method);
		isStable = { coef.isStable };
		if(coef.prRunsDirectly(length)) {
			coefs = coef.prCalc(method, norm);
			#feedForward, feedback = coefs.collect { |side| side.copy.extend(coefs.maxValue(_.size), 0.0) }
		} {
			sections = coef.prSections(method, norm)
		};
		this.reset
	}

	// A block that is refused leaves the state as it was.
	prNext { |method, block|
		var samples = Signal.prSamples(method, "the signal", block), output, after;
		#output, after = this.prByProgram(samples) ?? { this.prInSclang(BaryonMathArrays.unpack(samples)) };
		if(output.prIsFinite.not) {
			SignalCheck.fail(method, "the output overflows: the filter is %", if(isStable.value) { "too loud" } { "unstable" })
		};
		state = after;
		^output
	}

	prByProgram { |samples|
		var seconds = samples.size * 1e-7 * if(sections.notNil) { sections.size } { feedForward.size };
		if(sections.notNil) {
			^BaryonMathProgram.prRun(\sections, seconds, { [samples, sections, state] }) !? { |reply| [reply[0][0], reply[1]] }
		};
		^if(feedForward.size > 32 and: { feedback.drop(1).every(_ == 0) }) {
			BaryonMathProgram.prRun(\taps, seconds, { [samples, feedForward, state] })
		} {
			BaryonMathProgram.prRun(\direct, seconds, { [samples, feedForward, feedback, state] })
		} !? (_.collect(_.first))
	}

	prInSclang { |samples|
		var after = state.collect(_.copy);
		if(sections.notNil) { sections.do { |section, i| ZPlaneRecursion.sectionInPlace(samples, section, after[i]) } } {
			samples = ZPlaneRecursion.direct(samples, feedForward, feedback, after)
		};
		^[BaryonMathArrays.pack(Signal, samples), after]
	}

	prGainAtDC {
		^if(sections.isNil) { feedForward.sum / feedback.sum } { sections.product { |s| s.keep(3).sum / s.drop(3).sum } }
	}

	prOrder {
		if(sections.isNil) { ^feedForward.size - 1 };
		^2 * sections.size - #[2, 5].minValue { |k| sections.count { |section| section[k] == 0 } }
	}

	// Each end is continued by its mirror image in a point, and each pass starts as if its first sample had always been there.
	prBothWays { |method, samples|
		var edge = min(3 * this.prOrder + 3, samples.size - 1), gain = this.prGainAtDC, result;
		if((feedback.notNil and: { feedback.drop(1).every(_ == 0) }).not and: { isStable.value.not }) {
			SignalCheck.fail(method, "the filter is unstable")
		};
		result = if(edge == 0) { samples } {
			(samples.copyRange(1, edge).reverse.neg + (2 * samples.first)) ++ samples
			++ (samples.copyRange(samples.size - 1 - edge, samples.size - 2).reverse.neg + (2 * samples.last))
		};
		2.do { result = (this.reset.prNext(method, result - result.first) + (gain * result.first)).reverse };
		^Signal.prResult(method, result.copyRange(edge, edge + samples.size - 1))
	}
}
