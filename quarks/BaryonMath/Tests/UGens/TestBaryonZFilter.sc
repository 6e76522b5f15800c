TestBaryonZFilter : BaryonUGenTest {
	loadDesign { |block, bufnum, design, maxOrder| ^this.load(block, bufnum, ZFilter.bufferData(design, maxOrder), 6) }

	sine { |size, freq| ^sin(Array.iota(size) * (2pi * freq / 48000)).as(FloatArray).as(Array) }

	test_every_order_matches_sclang_with_every_kernel {
		var input = this.noise(1024), designs = [1, 2, 3, 6, 8, 9, 16, 17, 22, 40].collect(this.lowpass(_, 6000));
		var expected = designs.collect(this.filtered(input, _));
		this.onBothServers {
			this.renderEach({ |in| ZFilter.ar(in, designs) }, [input], this.everyKernel) { |render, kernels|
				this.checkClose(render.outputs, expected, kernels);
				this.checkMessages(render, [])
			}
		}
	}

	test_sharp_and_narrow_designs_keep_double_precision {
		var input = this.noise(16384), designs = [
			ZPlane(Array.fill(8, { |i| Polar(0.9997, i + 1 * 0.004) }), [1, -1]),
			this.lowpass(16, 20),
			ZPlane.butterworth(8, [990, 1010], \bandpass, 48000),
			ZPlane.butterworth(16, 23950, \highpass, 48000)
		];
		var expected = designs.collect(this.filtered(input, _));
		var events = designs.collect { |design, i| this.loadDesign(0, i, design) }.flatten(1);
		this.onBothServers {
			var render = this.render({ |in| ZFilter.ar(in, designs ++ [0, 1, 2, 3]) }, [input], events);
			render.outputs.do { |output, i| this.checkClose(output, expected.wrapAt(i), "channel %".format(i)) }
		}
	}

	test_sections_in_a_bad_order_are_rearranged {
		var radius = 0.9 ** (1 / 128), impulse = [1].extend(512, 0);
		var sections = Array.fill(64, { |k| [1, 0, 0, 1, -2 * radius * cos(k + 0.5 / 64 * pi), radius.squared] });
		var echoes = Array.fill(512, { |n| if(n % 128 == 0) { [1, -0.9, 0.81, -0.729][n div: 128] } { 0 } });
		this.onBothServers { this.checkClose(this.render(ZFilter.ar(_, sections), [impulse]).output, echoes, "a comb of 128 poles") }
	}

	test_equalisers_are_those_of_the_stock_ugens {
		var input = this.noise(512), designs = [
			ZPlane.peak(3000, 0.5, 9, 48000), ZPlane.lowShelf(3000, 1.5, -7, 48000),
			ZPlane.highShelf(3000, 0.9, 12, 48000), ZPlane.allpass(3000, 0.4, 48000)
		];
		var render = this.render({ |in|
			[BPeakEQ.ar(in, 3000, 0.5, 9), BLowShelf.ar(in, 3000, 1.5, -7), BHiShelf.ar(in, 3000, 0.9, 12), BAllPass.ar(in, 3000, 0.4)].flat
		}, [input]);
		// The stock UGens take their first sample twice, which is heard until they have rung out.
		designs.do { |design, i| this.checkClose(render.outputs[i].drop(256), this.filtered(input, design).drop(256), i, 1e-6) }
	}

	test_every_way_to_give_a_design {
		var input = this.noise(512), design = this.lowpass, sections = design.asSOS;
		var expected = this.filtered(input, design);
		var events = this.loadDesign(0, 0, design, 12) ++ this.load(0, 1, sections.flat * 4);
		this.onBothServers {
			var render = this.render({ |in|
				var exact = [design.asFilterCoef, sections * 3, Matrix.with(sections), 0, \bufnum.kr(0)];
				ZFilter.ar(in, exact ++ [ZFilter.bufferData(design).as(LocalBuf), 1])
				++ ZFilter.ar(in[0], design, mul: 2, add: 1)
			}, [input], events);
			this.checkClose(render.outputs.keep(6), expected ! 6, "designs, sections and buffers");
			this.checkClose(render.outputs[6], expected, "plain 32-bit sections whose a0 is 4", 1e-5);
			this.checkClose(render.outputs[7], expected * 2 + 1, "mul and add")
		}
	}

	test_a_chain_that_shares_one_wire {
		var input = this.noise(1024), design = this.lowpass(16, 9000);
		var expected = this.filtered(this.filtered(input, design), design);
		this.onBothServers {
			var render = this.render({ |in| ZFilter.ar(ZFilter.ar(in.neg, design), design).neg }, [input]);
			this.checkClose(render.output, expected, "in place")
		}
	}

	test_block_sizes {
		var input = this.noise(1024), design = this.lowpass(16, 5000), expected = this.filtered(input, design);
		this.onBothServers {
			this.renderEach({ |in| ZFilter.ar(in.neg, design).neg }, [input], this.blockSizes([1, 4, 8, 16, 256])) { |render, size|
				this.checkClose(render.output, expected, size)
			}
		}
	}

	test_slower_inputs_and_the_first_sample {
		var design = this.lowpass(2, 12000), step = this.filtered(0.5 ! 256, design);
		this.onBothServers {
			var render = this.render({
				var filters = ZFilter.ar([0.5, DC.kr(0.5)], design);
				filters ++ DC.ar(filters[0])
			}, [0 ! 256]);
			this.checkClose(render.outputs, [step, step, step[0] ! 256], "a number, a control and the initial value")
		}
	}

	test_a_buffer_can_change_grow_shrink_and_be_swapped {
		var input = this.noise(64 * 200);
		var designs = [this.lowpass(4, 2000), this.lowpass(4, 2400), this.lowpass(20, 9000), this.lowpass(1, 5000)];
		var expected = designs.collect(this.filtered(input, _));
		var events = this.loadDesign(0, 0, designs[0]) ++ this.loadDesign(0, 1, designs[3])
		++ [this.write(50, 0, ZFilter.bufferData(designs[1]))] ++ this.loadDesign(100, 0, designs[2])
		++ [150 -> [\n_set, 1000, \bufnum, 1]];
		this.onBothServers {
			var render = this.render({ |in| ZFilter.ar(in.neg, \bufnum.kr(0)).neg }, [input], events);
			expected.do { |samples, i|
				var range = [i * 50 + (i.sign * 16), i + 1 * 50];
				this.checkClose(this.blocks(render.output, *range), this.blocks(samples, *range), "design %".format(i))
			};
			this.checkMessages(render, [])
		}
	}

	// A click shows in the second difference, which for this sine is below 0.0007.
	test_changes_do_not_click {
		var designs = [
			this.lowpass(16, 8000), ZPlane.butterworth(16, 4000, \highpass, 48000), this.lowpass(16, 300),
			this.lowpass(16, 250), ZPlane.chebyshev1(5, 600, \lowpass, 48000), ZPlane([1.5], []), this.lowpass
		];
		var events = this.loadDesign(0, 0, designs[0], 16)
		++ designs.collect { |design, i| this.write(i * 40 + 20, 0, ZFilter.bufferData(design, 16)) } ++ [300 -> [\b_free, 0]];
		this.onBothServers {
			var output = this.render({ |in| ZFilter.ar(in, 0) }, [this.sine(64 * 330, 200)], events).output;
			var bend = this.peak(this.blocks(output.differentiate.differentiate, 10));
			this.check(bend < 0.002, "the sharpest bend is %".format(bend));
			this.check(this.peak(output).inclusivelyBetween(0.99, 1.3), "the peak is %".format(this.peak(output)))
		}
	}

	test_a_resonance_rings_on_while_its_pole_is_dragged {
		var at = { |angle| [[1, 0, 0, 1, -2 * 0.9999 * angle.cos, 0.9999.squared]] };
		var events = this.loadDesign(0, 0, at.(0.2))
		++ (1..10).collect { |i| this.write(i * 12, 0, ZFilter.bufferData(at.(i * 0.005 + 0.2))) };
		this.onBothServers {
			var output = this.render({ |in| ZFilter.ar(in, 0) }, [[1].extend(64 * 160, 0)], events).output;
			var tail = this.blocks(output, 150), level = this.peak(tail) / this.peak(output);
			this.check(level.inclusivelyBetween(0.2, 0.4), "the ringing has decayed to %, as a still pole's would".format(level));
			this.checkClose(tail.drop(2) + (tail.drop(-2) * 0.9999.squared), tail.drop(1).drop(-1) * 2 * 0.9999 * 0.25.cos,
				"it rings at the last frequency", 1e-6)
		}
	}

	test_a_bad_buffer_is_silent_says_so_once_and_recovers {
		var input = this.noise(64 * 120), design = this.lowpass, expected = this.filtered(input, design);
		var faults = [
			"not allocated" -> [20 -> [\b_free, 0]],
			"rows of 6" -> this.load(20, 1, 1 ! 7),
			"rows of 6" -> this.load(20, 2, ZFilter.bufferData(design), 2),
			"rows of 6" -> [20 -> [\b_alloc, 3, 48000 * 6, 1]],
			"start with a section" -> [this.write(20, 4, 0 ! 24)],
			"NaN" -> [this.write(20, 5, [0 / 0])],
			"NaN" -> [this.write(20, 6, [1, 0, 0, inf])],
			"unstable" -> [this.write(20, 7, [1, 0, 0, 1, -2, 1.01])]
		];
		var events = this.faultsBetween(faults, ZFilter.bufferData(design), 70);
		this.onBothServers {
			var render = this.render({ |in| ZFilter.ar(in, Array.iota(faults.size)) }, [input], events);
			render.outputs.do { |output, i|
				this.checkSilent(this.blocks(output, 36, 70), faults[i].key);
				this.checkClose(this.blocks(output, 90), this.blocks(expected, 90), "after" + faults[i].key)
			};
			this.checkMessages(render, faults.collect(_.key))
		}
	}

	test_numbers_that_name_no_buffer {
		var events = this.loadDesign(0, 0, this.lowpass);
		this.onBothServers {
			var render = this.render({ |in|
				ZFilter.ar(in, [7, -1, 1024, 1e9, DC.kr(0) / DC.kr(0), DC.kr(1) / DC.kr(0)])
			}, [this.noise(512)], events);
			this.checkSilent(render.outputs, "each, rather than playing buffer 0,");
			this.checkMessages(render, "not allocated" ! 6)
		}
	}

	test_an_unstable_design_is_silent {
		var designs = [ZPlane([Polar(1.01, 1)], []), [[1, 0, 0, 1, -1, 0]], [[1, 0, 0, 1, 0, 1]]];
		this.onBothServers {
			var render = this.render({ |in| ZFilter.ar(in, designs) }, [this.noise(512)]);
			this.checkSilent(render.outputs, "a pole outside or on the circle");
			this.checkMessages(render, "unstable" ! 3)
		}
	}

	test_nan_and_infinity_in_the_signal_count_as_zero {
		var clean = this.noise(512).putEach([0, 100, 127], 0), dirty = clean.copy.putEach([0, 100, 127], [0 / 0, inf, -inf]);
		var design = this.lowpass(16);
		this.onBothServers {
			this.checkClose(this.render({ |in| ZFilter.ar(in, design) }, [dirty]).output, this.filtered(clean, design), "dirty")
		}
	}

	// Only on scsynth: supernova meets these demands although they are beyond its memSize.
	test_memory_that_runs_out_gives_silence {
		var render = this.render({ |in| ZFilter.ar(in, 0 ! 120).sum }, [this.noise(128)], [0 -> [\b_alloc, 0, 8192, 6]]);
		this.checkSilent(render.output, "a bank too large for the pool");
		this.check(render.messages.any(_.contains("real-time memory")), "the message names the cause")
	}

	test_bad_arguments_are_refused_by_name {
		this.checkRefused("ZFilter.ar: design must be", { ZFilter.ar(DC.ar(0), nil) });
		this.checkRefused("not lowpass", { ZFilter.ar(DC.ar(0), \lowpass) });
		this.checkRefused("ZFilter.ar: design must be", { ZFilter.ar(DC.ar(0), [[1, 0, 0, 1, 0]]) });
		this.checkRefused("rows of 6", { ZFilter.ar(DC.ar(0), Matrix.newIdentity(2)) });
		this.checkRefused("ZFilter.ar: in must be", { ZFilter.ar(nil, this.lowpass) });
		this.checkRefused("ZFilter.ar: fadeTime", { ZFilter.ar(DC.ar(0), 0, -1) });
		this.checkRefused("a0 must not be 0", { ZFilter.ar(DC.ar(0), [[1, 0, 0, 0, 0, 0]]) });
		this.checkRefused("at index 4", { ZFilter.ar(DC.ar(0), [[1, 0, 0, 1, 0 / 0, 0]]) });
		this.checkRefused("overflows", { ZFilter.ar(DC.ar(0), [[1e60, 0, 0, 1, 0, 0]]) });
		this.checkRefused("not real", { ZFilter.ar(DC.ar(0), FilterCoef([Complex(0, 0.5)], [])) });
		this.checkRefused("room for order 6", { ZFilter.bufferData(this.lowpass(5), 4) })
	}
}
