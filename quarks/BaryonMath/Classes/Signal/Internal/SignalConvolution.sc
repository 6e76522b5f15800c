// Convolution of two Signals, and the rate change that is built from it.
SignalConvolution {
	// Up to this many taps, adding shifted copies is quicker than three transforms.
	const directLimit = 64;

	*of { |signal, kernel, mode|
		var short = min(signal.size, kernel.size), long = max(signal.size, kernel.size);
		var full = if(short <= directLimit) { this.direct(signal, kernel) } { this.byFFT(signal, kernel) };
		^switch(mode,
			\full, { full },
			\same, { full.drop(kernel.size - 1 div: 2).keep(signal.size) },
			\valid, { full.copyRange(short - 1, long - 1) }
		)
	}

	*direct { |signal, kernel|
		var result;
		if(kernel.size > signal.size) { ^this.direct(kernel, signal) };
		result = Signal.newClear(signal.size + kernel.size - 1);
		kernel.do { |tap, i| result.overDub(signal * tap, i) };
		^result
	}

	*byFFT { |signal, kernel|
		var size = signal.size + kernel.size - 1, padded = size.nextPowerOfTwo;
		var spectra = [signal, kernel].collect { |each|
			SignalFFT.forward(SignalFFT.pad(SignalFFT.working(each, padded), padded))
		};
		^SignalFFT.inverse(*SignalFFT.multiply(*spectra))[0].keep(size)
	}

	// Puts up - 1 zeros after each sample, filters, and keeps every down-th; only those kept are computed.
	*polyphase { |signal, taps, up, down, size|
		var result = Signal.newClear(size), last = signal.size - 1, count = taps.size;
		var centre = count div: 2, newest = centre div: up, phase = centre % up;
		size.do { |n|
			var i = min(newest, last), k = newest - i * up + phase, sum = 0.0;
			while { k < count and: { i >= 0 } } {
				sum = signal[i] * taps[k] + sum;
				k = k + up;
				i = i - 1;
			};
			result[n] = sum;
			newest = newest + (phase + down div: up);
			phase = phase + down % up;
		};
		^result
	}
}
