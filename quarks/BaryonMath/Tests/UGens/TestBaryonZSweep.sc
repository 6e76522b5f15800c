TestBaryonZSweep : BaryonUGenTest {
	test_held_still_it_is_the_design_for_that_frequency {
		var input = this.noise(1024), cases = [
			[{ |freq| this.lowpass(16, freq) }, 20000], [{ |freq| this.lowpass(17, freq) }, 20],
			[ZPlane.elliptic(9, _, \highpass, 48000), 5000], [ZPlane.peak(_, 0.1, 12, 48000), 150],
			[ZPlane.lowShelf(_, 1, -9, 48000), 7000], [{ |freq| ZPlane.notch(freq, 0.5, 48000) * this.lowpass(2, freq) }, 3000]
		];
		var expected = cases.collect { |case| this.filtered(input, case[0].value(case[1])) };
		var designs = cases.collect { |case| case[0].value(1000) }, freqs = cases.collect(_.last);
		var graph = { |in| [freqs, DC.kr(freqs), DC.ar(freqs)].collect(ZSweep.ar(in, designs, 1000, _)).flat };
		this.onBothServers {
			this.renderEach(graph, [input], [(kernels: "scalar", blockSize: 1), (kernels: "sse2", blockSize: 256), ()]) { |render, options|
				render.outputs.do { |output, i| this.checkClose(output, expected.wrapAt(i), "channel % with %".format(i, options), 1e-6) };
				this.checkMessages(render, [])
			}
		}
	}

	test_a_plane_may_be_made_for_another_sample_rate {
		var input = this.noise(512), other = ZPlane.butterworth(5, 30000, \lowpass, 96000);
		var expected = this.filtered(input, this.lowpass(5, 4000));
		this.onBothServers {
			var render = this.render({ |in|
				ZSweep.ar(in, [other, this.lowpass(5, 900).asFilterCoef], [30000, 900], 4000, mul: 2, add: 1)
			}, [input]);
			this.checkClose(render.outputs, expected * 2 + 1 ! 2, "a plane knows its rate, and a FilterCoef has the server's")
		}
	}

	test_a_sweep_over_the_whole_range_stays_bounded {
		var designs = [this.lowpass(16, 1000), ZPlane.butterworth(16, 1000, \highpass, 48000), ZPlane.elliptic(8, 1000, \lowpass, 48000)];
		var input = this.noise(8192);
		this.onBothServers {
			var render = this.render({ |in|
				var shapes = [SinOsc.ar(10), SinOsc.ar(3000), LFPulse.ar(200) * 2 - 1, WhiteNoise.ar, LFClipNoise.kr(750)];
				shapes.collect { |shape| ZSweep.ar(in, designs, 1000, shape.linexp(-1, 1, 20, 20000)) }.flat
			}, [input]);
			var peaks = render.outputs.collect(this.peak(_));
			this.check(peaks.every(_.inclusivelyBetween(0.1, 4)), "the peaks are %".format(peaks.round(0.01)))
		}
	}

	test_a_control_that_jumps_does_not_click {
		var sine = sin(Array.iota(64 * 60) * (2pi * 200 / 48000));
		this.onBothServers {
			var output = this.render({ |in| ZSweep.ar(in, this.lowpass(2, 1000), 1000, \freq.kr(150)) }, [sine],
				[30 -> [\n_set, 1000, \freq, 600]]).output;
			var bend = this.peak(output.differentiate.differentiate);
			this.check(bend < 0.006, "the sharpest bend is %".format(bend));
			this.check(this.peak(this.blocks(output, 20, 30)) < 0.6 and: { this.peak(this.blocks(output, 50)) > 0.95 }, "the filter opens")
		}
	}

	test_a_bad_frequency_is_neither_loud_nor_lasting {
		var bad = [0 / 0, inf, -inf, -500, 0, 24000, 1e30], input = this.noise(64 * 80);
		var design = this.lowpass(16, 1000), expected = this.blocks(this.filtered(input, this.lowpass(16, 6000)), 70);
		var cutoffs = bad.collect { |value| [value, 6000, value, 6000].collect(_.dup(64 * 10)).flat.extend(input.size, 6000) };
		this.onBothServers {
			var render = this.render({ |in|
				ZSweep.ar(in[0], design, 1000, in.drop(1) ++ A2K.kr(in.drop(1)) ++ bad)
			}, [input] ++ cutoffs);
			this.check(this.peak(render.outputs) < 3, "the peak is %".format(this.peak(render.outputs)));
			render.outputs.drop(bad.size.neg).do { |output, i|
				this.checkClose(this.blocks(output, 70), expected, "after" + bad.wrapAt(i), 1e-6)
			};
			this.checkMessages(render, [])
		}
	}

	test_a_buffer_can_change_while_it_is_swept {
		var input = this.noise(64 * 100), designs = [this.lowpass(4, _), ZPlane.chebyshev1(7, _, \highpass, 48000)];
		var data = designs.collect { |design| ZFilter.bufferData(design.value(1000), 8) };
		var expected = designs.collect { |design| this.filtered(input, design.value(5000)) };
		var events = this.load(0, 0, data[0], 6) ++ [this.write(30, 0, data[1]), 80 -> [\b_free, 0]];
		this.onBothServers {
			var render = this.render({ |in| ZSweep.ar(in.neg, 0, 1000, DC.ar(5000)).neg }, [input], events);
			this.checkClose(this.blocks(render.output, 0, 30), this.blocks(expected[0], 0, 30), "before");
			this.checkClose(this.blocks(render.output, 60, 80), this.blocks(expected[1], 60, 80), "after");
			this.checkSilent(this.blocks(render.output, 96), "a freed buffer");
			this.checkMessages(render, ["not allocated"])
		}
	}

	test_a_bad_design_frequency_is_silent_until_it_is_right {
		var input = this.noise(64 * 50), design = this.lowpass(4, 2000);
		this.onBothServers {
			var render = this.render({ |in| ZSweep.ar(in, [design, design.asSOS], [\made.kr(-1), 30000], 2000) }, [input],
				[10 -> [\n_set, 1000, \made, 2000]]);
			this.checkSilent(this.blocks(render.output, 0, 10) ++ render.outputs[1], "below 0, or past Nyquist,");
			this.checkClose(this.blocks(render.output, 30), this.blocks(this.filtered(input, design), 30), "once it is set");
			this.checkMessages(render, "designFreq" ! 2)
		}
	}

	test_bad_arguments_are_refused_by_name {
		this.checkRefused("ZSweep.ar: design must be", { ZSweep.ar(DC.ar(0), nil) });
		this.checkRefused("ZSweep.ar: in must be", { ZSweep.ar(nil, this.lowpass) });
		this.checkRefused("ZSweep.ar: freq must be", { ZSweep.ar(DC.ar(0), this.lowpass, 2000, \high) });
		this.checkRefused("designFreq must be above 0", { ZSweep.ar(DC.ar(0), this.lowpass, 0) });
		this.checkRefused("designFreq must be a finite number", { ZSweep.ar(DC.ar(0), this.lowpass, 0 / 0) });
		this.checkRefused("below the design's Nyquist frequency, 24000", { ZSweep.ar(DC.ar(0), this.lowpass, 24000) })
	}
}
