// The names keep clear of SignalBox's convolve and minimumPhase, which atk-sc3 relies on.
+ Signal {
	convolution { |other, mode = \full|
		var method = "Signal:convolution";
		^this.prConvolution(method, Signal.prSamples(method, "other", other), mode)
	}

	correlation { |other, mode = \full|
		var method = "Signal:correlation";
		^this.prConvolution(method, Signal.prSamples(method, "other", other ? this).copy.reverse, mode)
	}

	filter { |design, norm|
		var method = "Signal:filter", coef = FilterCoef.prFromDesign(method, design);
		var result;
		coef.prNeedRealCoefs(method);
		result = coef.prRun(method, Signal.prSamples(method, "the signal", this).as(Array), norm).collect(_.real).as(Signal);
		if(result.prIsFinite.not) {
			SignalCheck.fail(method, "the output overflows: the filter is %", if(coef.isStable) { "too loud" } { "unstable" })
		};
		^result
	}

	asMinimumPhase {
		var method = "Signal:asMinimumPhase";
		^Signal.prResult(method, SignalMinimumPhase.of(Signal.prSamples(method, "the signal", this)))
	}

	resampleRate { |fromRate, toRate|
		var method = "Signal:resampleRate", samples = Signal.prSamples(method, "the signal", this);
		var down = SignalCheck.count(method, "fromRate", fromRate), up = SignalCheck.count(method, "toRate", toRate);
		var common = gcd(up, down), widest = max(up, down) div: common, size, taps;
		if(up == down) { ^samples.copy };
		size = SignalCheck.count(method, "the new size", (this.size.asFloat * up / down).ceil);
		SignalCheck.count(method, "the larger term of the rates' ratio", widest, 1, 200000);
		taps = SignalTaper.band(SignalTaper.kaiser(20 * widest + 1, 5.0, false), 0, pi / widest);
		taps = taps * (up / common / taps.sum);
		^Signal.prResult(method, SignalConvolution.polyphase(samples, taps, up div: common, down div: common, size))
	}

	prConvolution { |method, kernel, mode|
		mode = SignalCheck.choice(method, "mode", mode, #[\full, \same, \valid]);
		^Signal.prResult(method, SignalConvolution.of(Signal.prSamples(method, "the signal", this), kernel, mode))
	}
}
