TestBaryonSignalFiltering : TestBaryonSignalCase {
	seven { ^Signal[1, 2, -1, 3, 0.5, -2, 4] }

	test_convolutionMatchesSciPy {
		var four = Signal[1, -2, 0.5, 3];
		this.assertNearAsFloats(this.seven.convolution(four, \full), [1, 0, -4.5, 9, 0, -4.5, 17.25, -7.5, -4, 12], "convolve, full");
		this.assertNearAsFloats(four.correlation(this.seven, \full), [4, -10, 6.5, 13, -12.75, 7, 5.5, -4, 6.5, 3], "correlate, full");
		this.assertNearAsFloats(this.seven.convolution(four, \same), [0, -4.5, 9, 0, -4.5, 17.25, -7.5], "convolve, same");
		this.assertNearAsFloats(four.correlation(this.seven, \same), [13, -12.75, 7, 5.5], "correlate, same");
		this.assertNearAsFloats(this.seven.convolution(four, \valid), [9, 0, -4.5, 17.25], "convolve, valid");
		this.assertNearAsFloats(four.correlation(this.seven, \valid), [13, -12.75, 7, 5.5], "correlate, valid");
		this.assertNearAsFloats(four.correlation, [3, -5.5, -1.5, 14.25, -1.5, -5.5, 3], "with itself");
		this.assertNear(four, [1, -2, 0.5, 3], "the operands are unchanged");
	}

	test_longConvolutionMatchesTheDefinition {
		[[300, 65], [100, 6000]].do { |sizes|
			var a = this.noise(sizes[0]), b = this.noise(sizes[1]), sum = Signal.newClear(sizes.sum - 1);
			a.do { |x, i| sum.overDub(b * x, i) };
			this.assertNearAsFloats(a.convolution(b), sum, "sizes" + sizes)
		}
	}

	test_windowsMatchSciPy {
		this.assertNearAsFloats(Signal.blackman(6), [0, 0.2007701, 0.8492299, 0.8492299, 0.2007701, 0], "blackman");
		this.assertNearAsFloats(Signal.blackman(6, true), [0, 0.13, 0.63, 1, 0.63, 0.13], "periodic blackman");
		this.assertNearAsFloats(Signal.kaiser(7, 5), [0.0367109, 0.328202, 0.7753221, 1, 0.7753221, 0.328202, 0.0367109], "kaiser");
		this.assertNearAsFloats(Signal.kaiser(4, periodic: true), [0.0013325, 0.3403936, 1, 0.3403936], "periodic kaiser");
		this.assertNearAsFloats(Signal.tukey(8, 0.7), [0, 0.3577362, 0.9190441, 1, 1, 0.9190441, 0.3577362, 0], "tukey");
		this.assertNearAsFloats(Signal.tukey(4, 0), [1, 1, 1, 1], "tukey without a taper");
		this.assertNearAsFloats(Signal.blackman(1), [1], "one sample");
	}

	test_windowedSincMatchesFirwin {
		this.assertNearAsFloats(Signal.windowedSinc(6, 5000, \lowpass, 48000), [0.0190325, 0.131448, 0.3495195, 0.3495195, 0.131448, 0.0190325], "lowpass");
		this.assertNearAsFloats(Signal.windowedSinc(7, 5000, \highpass, 48000), [-0.007761, -0.047164, -0.1476634, 0.783479, -0.1476634, -0.047164, -0.007761], "highpass");
		this.assertNearAsFloats(Signal.windowedSinc(8, [5000, 12000], \bandpass, 48000), [-0.0204247, -0.105761, -0.0326192, 0.4509093, 0.4509093, -0.0326192, -0.105761, -0.0204247], "bandpass");
		this.assertNearAsFloats(Signal.windowedSinc(7, [5000, 12000], \bandstop, 48000), [0.0253371, 0.0739412, -0.1487797, 1.099003, -0.1487797, 0.0739412, 0.0253371], "bandstop");
		this.assertNearAsFloats(Signal.windowedSinc(5, 9000, \lowpass, 48000, Signal.kaiser(5, 3)), [0.0271693, 0.2518951, 0.4418711, 0.2518951, 0.0271693], "another window");
	}

	test_filterMatchesSciPy {
		var design = ZPlane.elliptic(5, 9000, \highpass, 48000), sosfilt = [0.1024267, -0.1845998, -0.3684816, 1.592089, -2.115425, 0.8344282, 1.492836];
		[design, design.asFilterCoef, design.calc].do { |each| this.assertNearAsFloats(this.seven.filter(each), sosfilt, "sosfilt") };
		this.assertNearAsFloats(this.seven.filter(FilterCoef.fromCoefs([0, 1, 2], [2, -1])), [0, 0.5, 2.25, 2.625, 1.8125, 4.15625, 1.578125], "lfilter");
		this.assertNearAsFloats(this.seven.filter(FilterCoef([1]), false), [1, 3, 2, 5, 5.5, 3.5, 7.5], "an integrator");
	}

	test_matricesHoldFramesAsRows {
		var matrix = Signal[1, 2, 3, 4, 5, 6].asMatrix(2);
		this.assertEquals(matrix, Matrix[[1, 2], [3, 4], [5, 6]], "two channels");
		this.assertNear(Signal.fromMatrix(matrix * Matrix[[0, 1], [1, 0]]), [2, 1, 4, 3, 6, 5], "swapped");
		this.assertEquals(Signal.fromMatrix(Signal[].asMatrix(3)).size, 0, "empty");
	}

	test_badInputIsRefused {
		this.assertRefusals(
			"Signal:convolution: other must be an Array", { this.seven.convolution(nil) },
			"mode must be one of", { this.seven.correlation([1], \circular) },
			"Signal.kaiser: beta must be", { Signal.kaiser(8, -1) },
			"Signal.tukey: alpha must be", { Signal.tukey(8, 2) },
			"Signal.blackman: size must be", { Signal.blackman(2.5) },
			"below the Nyquist frequency", { Signal.windowedSinc(9, 30000, \lowpass, 48000) },
			"needs an odd size, not 8", { Signal.windowedSinc(8, 1000, \highpass) },
			"window has 3 samples but size is 9", { Signal.windowedSinc(9, window: [1, 1, 1]) },
			"the filter is unstable", { this.noise(2000).filter(ZPlane([2])) },
			"the coefficients are not real", { this.seven.filter(FilterCoef([Polar(0.5, 1)])) },
			"design must be a ZPlane", { this.seven.filter(3) },
			"7 samples do not divide into 2 channels", { this.seven.asMatrix(2) },
			"Signal.fromMatrix: the matrix holds Complex", { Signal.fromMatrix(Matrix[[Complex(1, 2)]]) }
		)
	}
}
