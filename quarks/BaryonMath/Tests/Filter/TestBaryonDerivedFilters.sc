TestBaryonDerivedFilters : TestBaryonSignalCase {
	decibels { |plane, freqs| ^plane.responseAt(freqs).collect { |value| value.magnitude.ampdb } }

	test_equalisersHaveTheirLevels {
		var freqs = [0, 700, 22050];
		this.assertNear(this.decibels(ZPlane.peak(700, 0.3, 9, 44100), freqs), [0, 9, 0], "peak");
		this.assertNear(this.decibels(ZPlane.lowShelf(700, 1, -12, 44100), freqs), [-12, -6, 0], "low shelf");
		this.assertNear(this.decibels(ZPlane.highShelf(700, 2, 8, 44100), freqs), [0, 4, 8], "high shelf");
		this.assertNear(ZPlane.notch(700, 0.01, 44100).responseAt(freqs).collect(_.magnitude), [1, 0, 1], "notch");
		this.assertNear(ZPlane.allpass(700, 0.5, 44100).responseAt(freqs).collect(_.real), [1, -1, 1], "allpass");
		this.assertNear(ZPlane.peak(700, 1, 0).calcImpResp(3), [1, 0, 0], "0 dB is a wire");
		this.assertNear(ZPlane.allpass(12000, 2, 48000).calcImpResp(4), [0, 0, 1, 0], "an allpass that is a delay");
	}

	test_aSeriesIsOneFilterAfterTheOther {
		var input = this.noise(100), first = ZPlane([Polar(0.9, 1)], [-1]), second = FilterCoef.fromCoefs([0, -2, 1], [1, 0.5]);
		var expected = input.filter(first).filter(second);
		[first * second, second * first, first * second.calc].do { |series, i|
			this.assertNearAsFloats(input.filter(series), expected, "way" + i)
		};
		this.assertEquals([first * second, second * first].collect(_.class), [ZPlane, FilterCoef], "the receiver's class");
		this.assertNear([first * -3, -3 * first].collect(_.calcImpResp(9)), first.calcImpResp(9) * -3 ! 2, "a number is a gain");
		this.assertNear((0 * second).calcImpResp(3), [0, 0, 0], "0 is silence");
		this.assertEquals((ZPlane.peak(500, 1, 6, 44100) * ZPlane.peak(500, 1, -6, 44100)).poles, [], "a cut undoes a boost");
		this.assertEquals((first * ZPlane.notch(sampleRate: 96000)).sampleRate, 96000, "the sample rate carries over");
		this.assertEquals(first.poles.size, 2, "the factors stay as they were");
	}

	test_minimumPhaseKeepsTheMagnitude {
		var plane = ZPlane([Polar(0.8, 1), 1.25], [Polar(2, 2), -1, 0.5]).gain_(-3) * [[0, 0, 1], [1]], least = plane.minimumPhase;
		this.assertNear(least.calcAmpResp(33, false), plane.calcAmpResp(33, false), "the magnitude");
		this.assert(least.isStable and: { least.zeros.every { |zero| zero.rho <= 1 } } and: { least.delay == 0 }, "no root is outside");
		this.assertNear(FilterCoef.fromCoefs([0, 1, -2]).minimumPhase.calc[0], [2, -1], "a FilterCoef");
		this.assertNear(ZPlane.allpass.minimumPhase.calcImpResp(3), [1, 0, 0], "nothing is left of an allpass");
	}

	test_tapsOfMinimumPhaseComeEarly {
		[41, 601].do { |size|
			var taps = Signal.windowedSinc(size, 6000, \lowpass, 48000), least = taps.asMinimumPhase;
			this.assertNearAsFloats(least.magnitudeSpectrum(1024), taps.magnitudeSpectrum(1024), "the magnitude of % taps".format(size));
			this.assert(least.size == size and: { least.maxIndex < (size / 4) } and: { least.sum > 0 }, "their peak is early")
		};
		this.assertEquals(Signal.newClear(3).asMinimumPhase.as(Array), [0, 0, 0], "silence")
	}

	test_badInputIsRefused {
		this.assertRefusals(
			"ZPlane.peak: rq must be above 0", { ZPlane.peak(1000, 0) },
			"ZPlane.peak: db must be a finite number", { ZPlane.peak(1000, 1, inf) },
			"ZPlane.notch: freq 30000.0 Hz must be below", { ZPlane.notch(30000, 1, 48000) },
			"ZPlane.allpass: freq must be a finite number", { ZPlane.allpass([100, 200]) },
			"ZPlane.lowShelf: a shelf of 24 dB needs rs above 0.527", { ZPlane.lowShelf(100, 0.2, 24) },
			"too sharp", { ZPlane.notch(1000, 1e-20) },
			"different sample rates", { ZPlane.notch(sampleRate: 44100) * ZPlane.notch(sampleRate: 48000) },
			"ZPlane:*: design must be", { ZPlane.notch * \loud },
			"FilterCoef:*: the factor holds", { FilterCoef([0.5]) * inf },
			"ZPlane:plot: bounds must be a Rect", { ZPlane.notch.plot(bounds: 3) },
			"Signal:asMinimumPhase: the signal is empty", { Signal.new.asMinimumPhase }
		)
	}
}
