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

	filter { |design, norm| ^SignalFilter.prNew("Signal:filter", design, norm, this.size.max(1)).prNext("Signal:filter", this) }

	filterZeroPhase { |design, norm|
		var method = "Signal:filterZeroPhase", samples = Signal.prSamples(method, "the signal", this);
		^SignalFilter.prNew(method, design, norm, this.size).prBothWays(method, samples)
	}

	asMinimumPhase {
		var method = "Signal:asMinimumPhase", taps = Signal.prSamples(method, "the signal", this);
		SignalCheck.count(method, "the number of taps", taps.size, 1, SignalMinimumPhase.maxSize);
		^Signal.prResult(method, SignalMinimumPhase.of(taps))
	}

	resampleRate { |fromRate, toRate, quality = \best|
		var method = "Signal:resampleRate", samples = Signal.prSamples(method, "the signal", this);
		var down = SignalCheck.count(method, "fromRate", fromRate), up = SignalCheck.count(method, "toRate", toRate);
		var common = gcd(up, down), size;
		quality = SignalCheck.choice(method, "quality", quality, #[\best, \fast]);
		if(up == down) { ^samples.copy };
		size = SignalCheck.count(method, "the new size", (this.size.asFloat * up / down).ceil, 1, 2 ** 28 - 1);
		SignalCheck.number(method, "fromRate / toRate", down / up, 0, 200000);
		^Signal.prResult(method, SignalResampler(up div: common, down div: common, quality).of(samples, size))
	}

	prConvolution { |method, kernel, mode|
		mode = SignalCheck.choice(method, "mode", mode, #[\full, \same, \valid]);
		^Signal.prResult(method, SignalConvolution.of(Signal.prSamples(method, "the signal", this), kernel, mode))
	}
}
