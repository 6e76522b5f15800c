// The names keep clear of ExtraWindows' kaiserWindow and tukeyWindow, which atk-sc3 relies on.
+ Signal {
	*blackman { |size, periodic = false|
		^this.prWindow("Signal.blackman", size, periodic, { |x| max(0.0, 0.42 + (0.5 * cos(pi * x)) + (0.08 * cos(2pi * x))) })
	}

	*kaiser { |size, beta = 8.6, periodic = false|
		var method = "Signal.kaiser";
		^SignalTaper.kaiser(
			SignalCheck.count(method, "size", size),
			SignalCheck.number(method, "beta", beta, 0, 700),
			SignalCheck.flag(method, "periodic", periodic)
		).as(Signal)
	}

	*tukey { |size, alpha = 0.5, periodic = false|
		var method = "Signal.tukey";
		^this.prWindow(method, size, periodic, SignalTaper.tukeyShape(SignalCheck.number(method, "alpha", alpha, 0, 1)))
	}

	*windowedSinc { |size = 101, freq = 1000, type = \lowpass, sampleRate, window|
		var method = "Signal.windowedSinc", edges, bands, taps, gain;
		size = SignalCheck.count(method, "size", size);
		type = SignalCheck.type(method, type);
		edges = SignalCheck.edges(method, freq, type, SignalCheck.sampleRate(method, sampleRate));
		window = SignalCheck.samples(method, "window", window ?? { SignalTaper.hamming(size) });
		if(window.size != size) { SignalCheck.fail(method, "the window has % samples but size is %", window.size, size) };
		bands = switch(type, \lowpass, { [0] ++ edges }, \highpass, { edges ++ pi }, \bandpass, { edges }, { [0] ++ edges ++ pi });
		if(size.even and: { bands.last == pi }) {
			SignalCheck.fail(method, "a % filter needs an odd size, not %: an even one is silent at the Nyquist frequency", type, size)
		};
		taps = bands.clump(2).collect { |band| SignalTaper.band(window, *band) }.sum;
		gain = SignalTaper.gainAt(taps, switch(type, \highpass, { pi }, \bandpass, { edges.mean }, { 0 }));
		if(gain.abs < 1e-14) { SignalCheck.fail(method, "this window of size % lets nothing pass", size) };
		^(taps / gain).as(Signal)
	}

	*equiripple { |size, bands, gains, weights, sampleRate|
		var method = "Signal.equiripple";
		^this.prResult(method, SignalRemez(SignalBands(method, size, bands, gains, weights, sampleRate)).taps)
	}

	*leastSquares { |size, bands, gains, weights, sampleRate|
		var method = "Signal.leastSquares";
		^this.prResult(method, SignalBands(method, size, bands, gains, weights, sampleRate).leastSquares)
	}

	*prWindow { |method, size, periodic, shape|
		^SignalTaper.fill(SignalCheck.count(method, "size", size), SignalCheck.flag(method, "periodic", periodic), shape).as(Signal)
	}
}
