// Convolution of two Signals.
SignalConvolution {
	// Up to this many taps, adding shifted copies is quicker than three transforms.
	const directLimit = 64;

	*of { |signal, kernel, mode|
		var short = min(signal.size, kernel.size), long = max(signal.size, kernel.size);
		var seconds = if(short <= directLimit) { 1e-9 * short * long } { 3 * SignalFFT.seconds((short + long).nextPowerOfTwo) };
		var full = BaryonMathProgram.prRun(\convolve, seconds, { [signal, kernel] }) !? { |reply| reply[0][0] } ?? {
			if(short <= directLimit) { this.direct(signal, kernel) } { this.byFFT(signal, kernel) }
		};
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

	// The sums of products at so many lags from 0, in doubles.
	*autocorrelation { |signal, count|
		^BaryonMathProgram.prRun(\autocorrelation, 6e-8 * signal.size * count, { [signal, [count]] }) !? { |reply| reply[0][0] } ?? {
			var values = BaryonMathArrays.unpack(signal);
			Array.fill(count, { |lag| MatrixKernel.dot(values, values.drop(lag), 0, values.size - lag) })
		}
	}
}
