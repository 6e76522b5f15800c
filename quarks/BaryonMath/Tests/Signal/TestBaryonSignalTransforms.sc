TestBaryonSignalTransforms : TestBaryonSignalCase {
	seven { ^Signal[1, 2, -1, 3, 0.5, -2, 4] }

	// One bin, straight from the definition.
	binOf { |samples, k|
		var real = 0.0, imag = 0.0;
		samples.do { |x, i|
			var angle = -2pi * (k.asFloat * i % samples.size) / samples.size;
			real = x * cos(angle) + real;
			imag = x * sin(angle) + imag;
		};
		^Complex(real, imag)
	}

	test_spectraMatchSciPy {
		this.assertNearAsFloats(this.seven.realFourier, Complex([7.5, 2.255111, 4.549995, -7.055106], [0, -0.4959743, 4.338318, -0.7877208]), "rfft");
		this.assertNearAsFloats(this.seven.realFourier(4), Complex([5, 2, -5], [0, 1, 0]), "rfft, cut short");
		this.assertNearAsFloats(this.seven.magnitudeSpectrum(10), [7.5, 1.052695, 2.94345, 7.476084, 9.018653, 1.5], "abs of rfft, padded");
		this.assertNearAsFloats(this.seven.phaseSpectrum, [0, -0.2164868, 0.7615875, -3.030401], "angle of rfft");
		this.assertNearAsFloats(Signal[0, 0, 0, 1].phaseSpectrum(10, true), [0, -1.884956, -3.769911, -5.654867, -7.539822, -9.424778], "unwrap");
		this.assertNearAsFloats(this.seven.analyticSignal, Complex([1, 2, -1, 3, 0.5, -2, 4], [0.8727495, 0.7351567, 0.4145269, -1.751444, 3.652609, -2.865648, -1.057951]), "hilbert, odd size");
		this.assertNearAsFloats(Signal[1, -2, 0.5, 3].analyticSignal.imag, [2.5, 0.25, -2.5, -0.25], "hilbert, even size");
	}

	test_resamplingMatchesSciPy {
		this.assertNearAsFloats(this.seven.resample(4), [3.015744, -0.0868631, 1.72711, -0.370277], "resample, down");
		this.assertNearAsFloats(Signal[1, -2, 0.5, 3].resample(7), [1, -1.201521, -1.980571, -0.6070153, 1.562403, 2.894068, 2.707636], "resample, up");
		this.assertNearAsFloats(this.seven.resampleRate(48000, 44100, \fast), [1.133771, 1.64356, -0.7243457, 3.595187, -1.858243, 1.107436, 2.628942], "resample_poly, down");
		this.assertNearAsFloats(Signal[1, -2, 0.5, 3].resampleRate(2, 3, \fast), [1.000606, -1.027052, -2.111301, 0.5003031, 3.08015, 2.103729], "resample_poly, up");
	}

	test_everyLengthMatchesTheDefinition {
		[1, 2, 3, 8, 12, 97, 1009, 4096, 4099, 8192, 46349].do { |size|
			var signal = this.noise(size), before = signal.as(Array), spectrum = signal.fourier, half = signal.realFourier;
			var bins = [0, size div: 3, size div: 2, size - 1];
			this.assertNearAsFloats(
				bins.collect { |k| Complex(spectrum.real[k], spectrum.imag[k]) }, bins.collect(this.binOf(signal, _)), "size" + size
			);
			this.assert((spectrum.real.inverseFourier(spectrum.imag).real - signal).peak < 1e-5, "and back");
			this.assert((half.real.inverseRealFourier(half.imag, size) - signal).peak < 1e-5, "and back from half");
			this.assert(signal.as(Array) == before, "the signal is unchanged");
		}
	}

	test_aSignalTooLongForThePrimitive {
		var size = 1 << 20, spectrum = Signal.newClear(size).put(777777, 1).fourier, bins = [1, 50002, size - 3];
		this.assertNearAsFloats(
			bins.collect { |k| Complex(spectrum.real[k], spectrum.imag[k]) },
			bins.collect { |k| Polar(1, -2pi * k * 777777 / size) }, "an impulse turns evenly"
		)
	}

	test_doublesKeepTheirDigits {
		[1, 16, 101].do { |size|
			var values = Array.fill(size, { 1.0.rand2 }), complex = values.collect(Complex(_, 1.0.rand2));
			this.assertNear(SignalFourier.forward(values), size.collect(this.binOf(values, _)), "size" + size, 1e-13);
			this.assertNear(SignalFourier.inverse(SignalFourier.forward(complex)), complex, "and back", 1e-13);
		}
	}

	test_badInputIsRefused {
		this.assertRefusals(
			"Signal:fourier: the signal is empty", { Signal[].fourier },
			"has 7 samples but imag has 2", { this.seven.fourier(Signal[1, 2]) },
			"holds inf at index 1", { Signal[1, inf].realFourier },
			"nan at index 0", { Signal[0 / 0].analyticSignal },
			"too large for a Signal", { Signal[3e38, 3e38].fourier },
			"size for 7 bins must be a whole number from 12 to 13, not 20", { this.seven.inverseRealFourier(nil, 20) },
			"Signal:resample: size must be", { this.seven.resample(0) },
			"Signal:resampleRate: toRate must be", { this.seven.resampleRate(48000, -1) },
			"SignalFourier.forward: values holds x at index 1, which is a Symbol", { SignalFourier.forward([1, \x]) }
		)
	}
}
