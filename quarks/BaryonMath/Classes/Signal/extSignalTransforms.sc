// The names keep clear of SignalBox's dft, rfft and analytic, which atk-sc3 relies on.
+ Signal {
	fourier { |imag|
		var method = "Signal:fourier";
		^Signal.prComplex(method, SignalFFT.forward(*this.prParts(method, imag)))
	}

	inverseFourier { |imag|
		var method = "Signal:inverseFourier";
		^Signal.prComplex(method, SignalFFT.inverse(*this.prParts(method, imag)))
	}

	realFourier { |size, precision|
		var method = "Signal:realFourier";
		^Signal.prComplex(method, this.prBins(method, size, precision !? { SignalCheck.choice(method, "precision", precision, #[\float, \double]) }))
	}

	inverseRealFourier { |imag, size|
		var method = "Signal:inverseRealFourier", parts = this.prParts(method, imag), even = 2 * this.size - 2;
		size = SignalCheck.count(method, "the size for % bins".format(this.size), size ? even.max(1), even.max(1), even + 1);
		^Signal.prResult(method, SignalFFT.inverseReal(SignalFFT.working(parts[0], size), SignalFFT.working(parts[1], size), size))
	}

	magnitudeSpectrum { |size|
		var method = "Signal:magnitudeSpectrum", bins = this.prBins(method, size);
		if(bins[0].isKindOf(Signal)) { ^Signal.prResult(method, SignalFFT.magnitudes(*bins.collect(Signal.prResult(method, _)))) };
		^Signal.prResult(method, bins[0].collect { |real, i| hypot(real, bins[1][i]) })
	}

	phaseSpectrum { |size, unwrap = false|
		var method = "Signal:phaseSpectrum", bins = this.prBins(method, size);
		var phases = Array.fill(bins[0].size, { |i| atan2(bins[1][i], bins[0][i]) });
		^Signal.prResult(method, if(SignalCheck.flag(method, "unwrap", unwrap)) { ZPlaneResponse.unwrap(phases) } { phases })
	}

	analyticSignal {
		var method = "Signal:analyticSignal", samples = Signal.prSamples(method, "the signal", this), bins;
		var hilbert = SignalFFT.byProgram(\hilbert, SignalFFT.working(samples), this.size, { [samples] }) !? (_.first) ?? {
			// Turning every bin back by a quarter turn is the Hilbert transform.
			bins = this.prBins(method);
			SignalFFT.inverseReal(bins[1], bins[0].neg, this.size)
		};
		^Complex(this.copy, Signal.prResult(method, hilbert))
	}

	resample { |size|
		var method = "Signal:resample", count = SignalCheck.count(method, "size", size), shared = min(count, this.size);
		var bins = this.prBins(method).collect { |part|
			var kept = part.keep(shared div: 2 + 1) * (count / this.size);
			// The Nyquist bin of an even length stands for a frequency and its mirror at once.
			if(shared.even) { kept[shared div: 2] = kept.last * (2 ** (this.size - count).sign) };
			SignalFFT.pad(SignalFFT.working(kept, count), count div: 2 + 1)
		};
		^Signal.prResult(method, SignalFFT.inverseReal(bins[0], bins[1], count))
	}

	prBins { |method, size, precision|
		var samples = Signal.prSamples(method, "the signal", this);
		size = if(size.isNil) { this.size } { SignalCheck.count(method, "size", size) };
		if(size < this.size) { samples = samples.keep(size) };
		samples = switch(precision, \float, { samples }, \double, { SignalFFT.asArray(samples) }, { SignalFFT.working(samples, size) });
		^SignalFFT.forwardReal(SignalFFT.pad(samples, size))
	}

	prParts { |method, imag|
		var parts = [
			Signal.prSamples(method, "the signal", this),
			Signal.prSamples(method, "imag", imag ?? { Signal.newClear(this.size) })
		];
		if(parts[1].size != this.size) {
			SignalCheck.fail(method, "the signal has % samples but imag has %", this.size, parts[1].size)
		};
		^parts.collect(SignalFFT.working(_))
	}

	// One inf or NaN spoils the sum, but so may large samples. A sample minus itself is 0 unless it is inf or NaN.
	prIsFinite { ^this.integral.abs < inf or: { (this - this).integral == 0 } }

	*prSamples { |method, name, values|
		if(values.isKindOf(Signal) and: { values.notEmpty } and: { values.prIsFinite }) { ^values };
		^this.prResult(method, SignalCheck.samples(method, name, values))
	}

	*prResult { |method, values|
		var signal = SignalFFT.asSignal(values);
		if(signal.prIsFinite.not) { SignalCheck.fail(method, "the values are too large for a Signal's 32-bit floats") };
		^signal
	}

	*prComplex { |method, parts| ^Complex(*parts.collect(this.prResult(method, _))) }
}
