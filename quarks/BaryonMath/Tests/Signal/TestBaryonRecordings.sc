TestBaryonRecordings : TestBaryonSignalCase {
	tearDown { BaryonMathProgram.enabled = true }

	bothWays { |function| #[true, false].do { |flag| BaryonMathProgram.enabled = flag; function.value(if(flag) { "by the program" } { "in sclang" }) } }

	tone { |size, freq, rate| ^Signal.fill(size, { |n| sin(2pi * freq / rate * n) }) }

	middle { |signal| ^signal.copyRange(signal.size div: 3, signal.size * 2 div: 3) }

	test_resamplingKeepsTheBandAndLetsNoAliasIn {
		this.bothWays { |way|
			[[96000, 44100, 22100], [48000, 44100, 22060], [48000, 44100, 23900], [48000, 8000, 4010], [8000, 7919, 3970]].do { |case|
				var level = this.middle(this.tone(4800, case[2], case[0]).resampleRate(case[0], case[1])).peak.ampdb;
				this.assert(level < -110, "% gives an alias at % dB, %".format(case, level, way))
			};
			[[48000, 44100, 19800], [44100, 96000, 19800], [8000, 7919, 3000]].do { |case|
				var heard = this.tone(2000, case[2], case[0]).resampleRate(case[0], case[1]);
				this.assertNear(this.middle(heard), this.middle(this.tone(heard.size, case[2], case[1])), "% %".format(case, way), 5e-6)
			}
		}
	}

	test_minimumPhaseKeepsTheMagnitudeOfLongTaps {
		var half = this.noise(3000);
		(
			decaying: this.noise(24000) * Signal.fill(24000, { |n| exp(n / -4000) }),
			symmetric: half ++ half.copy.reverse,
			comb: Signal.newClear(5000).put(0, 1).put(4999, 1),
			box: Signal.fill(1024, 1)
		).keysValuesDo { |name, taps|
			var result = taps.asMinimumPhase, wanted = taps.magnitudeSpectrum(262144);
			var error = (result.magnitudeSpectrum(262144) - wanted).peak / wanted.peak;
			this.assert(error < 1e-5, "% taps are off by %".format(name, error));
			this.assert(result.keep(100).squared.integral >= (taps.keep(100).squared.integral * 0.9999), "% taps come no later".format(name))
		}
	}

	test_framesGiveTheSoundBack {
		this.bothWays { |way|
			[[20000, 2048, 512], [3000, 100, 100], [3001, 101, 77], [5, 64, 1], [3000, 75, 37], [7, 1, 1], [7, 2, 1], [1, 8, 8]].do { |case|
				var sound = this.noise(case[0]);
				this.assertNearAsFloats(sound.shortTimeFourier(case[1], case[2]).asSignal, sound, "% %".format(case, way))
			}
		}
	}

	test_framesCanBeReadAndChanged {
		var low = this.tone(4096, 750, 48000), frames = (low + this.tone(4096, 6000, 48000)).shortTimeFourier(256, 64);
		var mask = Signal.fill(frames.numBins, { |k| (k < 16).binaryValue }), before = frames[9];
		var changed = frames.collect { |frame| Complex(frame.real * mask, frame.imag * mask) };
		this.assertEquals(frames.magnitudes.shape, [65, 129], "a row for each frame");
		this.assertNearAsFloats(frames.magnitudes[20, 4], 64, "a partial of level 1");
		this.assertNearAsFloats(frames.phases[20, 4], -0.5pi, "a sine");
		this.assertNear([frames.freqs(48000)[4], frames.times(48000)[3]], [750, 0.004], "the axes");
		this.assertNearAsFloats(this.middle(changed.asSignal), this.middle(low), "the high partial is gone");
		frames[9].real.scale(0);
		this.assertNear(frames[9], before, "neither collect nor a frame that was read changes the original");
		frames[9] = before * 2;
		this.assertNear(frames[9].real, before.real * 2, "put does")
	}

	test_aSpectrogramIsBrightAtThePartial {
		var columns = SignalSpectrogram(this.tone(30000, 6000, 48000).shortTimeFourier(2048, 16), 48000).columns;
		this.assertEquals([columns.size, columns[400].size, columns[400].maxIndex], [938, 513, 128])
	}

	test_blocksJoinUp {
		var sound = this.noise(3000);
		[ZPlane.elliptic(7, 500), FilterCoef.fromCoefs([1, 2, 3], [1, 0.5, 0.2, 0.1]), [Signal.windowedSinc(65), [1]]].do { |design|
			var filter = SignalFilter(design), whole = sound.filter(design), blocks = sound.as(Array).clumps([1, 10, 2900, 89]);
			var output = [];
			blocks.do { |block|
				this.assertRefusals("SignalFilter:next: the signal holds", { filter.next([0, 0 / 0]) });
				output = output.add(filter.next(block))
			};
			this.assertNear(output, whole, "with refused blocks between", 2e-7);
			this.assertNear(filter.reset.next(sound), whole, "after reset", 2e-7)
		}
	}

	test_zeroPhaseSquaresTheMagnitudeAndMovesNothing {
		var design = ZPlane.butterworth(4, 1000, \lowpass, 48000), tone = this.tone(4800, 1000, 48000);
		this.assertNearAsFloats(this.middle(tone.filterZeroPhase(design)), this.middle(tone) / 2, "at the cutoff");
		[1, 2, 500].do { |size| this.assertNearAsFloats(Signal.fill(size, 3).filterZeroPhase(design), 3.dup(size), "a constant has no transient") }
	}

	test_aSweepGivesTheRoomBack {
		var sweep = Signal.exponentialSweep(24000, 20, 22000, 48000), taps = Signal.windowedSinc(301, [500, 9000], \bandpass, 48000, Signal.kaiser(301, 5));
		var room = Signal.newClear(1000).overDub(taps, 100).overDub(taps * -0.5, 600);
		this.assertNear(sweep.convolution(room).deconvolution(sweep, 1000), room, "two echoes", 2e-3)
	}

	test_linearPredictionFindsAResonance {
		var found = (this.noise(40000) * 3.sqrt * 0.1).filter([[1], [1, -1.6, 0.9]]).linearPrediction(2).calc;
		this.assertNear(found, [[0.1], [1, -1.6, 0.9]], "the filter and the level of the noise", 0.01);
		this.assert(this.tone(5000, 440, 48000).linearPrediction(40).isStable, "a pure tone gives a stable filter")
	}

	test_firDesignsMeetTheirBands {
		var bands = [[0, 4000], [6000, 24000]], errors = { |taps|
			var levels = taps.magnitudeSpectrum(4800);
			[(levels.keep(401) - 1).peak, levels.drop(600).peak]
		};
		var even = errors.(Signal.equiripple(61, bands, [1, 0], [1, 10], 48000)), least = errors.(Signal.leastSquares(61, bands, [1, 0], nil, 48000));
		this.assertNear(even[0] / even[1], 10, "the ripples are as the weights", 0.02);
		this.assert(least.maxItem < 0.02 and: { even[1] < least[1] }, "least squares: %".format(least));
		this.assert(errors.(Signal.leastSquares(60, bands, [1, 0], nil, 48000)).maxItem < 0.02, "an even size");
		this.assertNearAsFloats(Signal.equiripple(5, [[0, 24000]], [1], nil, 48000), [0, 0, 1, 0, 0], "what can be met exactly")
	}

	test_realFourierInEitherPrecision {
		[1, 2, 6, 1024, 4100].do { |size|
			var sound = this.noise(size);
			this.assertNear(sound.realFourier(precision: \float), sound.realFourier(precision: \double), "size" + size, 2e-6)
		}
	}

	test_badInputIsRefused {
		var sound = this.noise(100), design = ZPlane.butterworth;
		[[\shortTimeFourier], [\resampleRate, 2, 3], [\filter, design], [\filterZeroPhase, design], [\linearPrediction],
			[\deconvolution, sound], [\analyticSignal], [\convolution, sound], [\asMinimumPhase]
		].do { |call|
			this.assertRefusals(
				"Signal:%: the signal is empty".format(call[0]), { Signal[].performMsg(call) },
				"Signal:%: the signal holds".format(call[0]), { Signal.newClear(200000).put(7, 0 / 0).performMsg(call) }
			)
		};
		this.assertRefusals(
			"Signal:shortTimeFourier: a hop of 65 is longer than the window of 64", { sound.shortTimeFourier(64, 65) },
			"leaves samples that no frame holds", { sound.shortTimeFourier(64, 64, Signal.blackman(64, true)) },
			"SignalFrames:put: a frame has 33 bins", { sound.shortTimeFourier(64).put(0, Complex(sound, sound)) },
			"SignalFrames:collect: a frame must be a Complex", { sound.shortTimeFourier(64).collect(_.real) },
			"SignalFrames:at: index must be", { sound.shortTimeFourier(64).at(99) },
			"Signal:resampleRate: quality must be one of", { sound.resampleRate(2, 3, \good) },
			"Signal:deconvolution: the stimulus is silent", { sound.deconvolution([0, 0]) },
			"Signal:linearPrediction: an order of 100 needs more", { sound.linearPrediction(100) },
			"Signal:filterZeroPhase: the filter is unstable", { sound.filterZeroPhase([[1], [1, -1]]) },
			"Signal.equiripple: the edges of the bands must rise", { Signal.equiripple(31, [0, 900, 800, 2000], [1, 0]) },
			"Signal.equiripple: bands 0 and 1 differ in gain", { Signal.equiripple(31, [0, 900, 900, 2000], [1, 0]) },
			"Signal.leastSquares: there are 2 bands but 1 gains", { Signal.leastSquares(31, [0, 900, 1800, 2000], [1]) },
			"needs an odd size", { Signal.leastSquares(30, [0, 900, 1800, 24000], [0, 1], nil, 48000) },
			"Matrix:asBuffer: the server localhost is not running", { Matrix[[1]].asBuffer }
		)
	}
}
