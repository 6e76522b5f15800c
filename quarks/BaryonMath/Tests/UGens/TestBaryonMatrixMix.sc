TestBaryonMatrixMix : BaryonUGenTest {
	signals { |count, size| ^Array.fill(count, { this.noise(size) }) }

	mixed { |matrix, signals| ^(matrix * Matrix.with(signals)).asArray }

	// A straight line from one product to the other, over those blocks.
	glide { |from, to, signals, firstBlock, numBlocks|
		var weights = (Array.iota(signals[0].size) - (firstBlock * 64) / (numBlocks * 64)).clip(0, 1);
		^(this.mixed(from, signals) * [1 - weights]) + (this.mixed(to, signals) * [weights])
	}

	checkClose { |actual, expected, what| super.checkClose(actual, expected, what, 1e-6) }

	test_every_shape_matches_sclang_with_every_kernel {
		var signals = this.signals(17, 128);
		var matrices = [[1, 1], [1, 5], [7, 1], [2, 3], [16, 16], [15, 17]].collect { |shape| Matrix.rand(*shape) };
		var expected = matrices.collect { |matrix| this.mixed(matrix, signals.keep(matrix.cols)) }.flatten(1);
		var graph = { |in| matrices.collect { |matrix| MatrixMix.ar(in.keep(matrix.cols), matrix) }.flat };
		this.onBothServers {
			this.renderEach(graph, signals, this.everyKernel) { |render, kernels|
				this.checkClose(render.outputs, expected, kernels);
				this.checkMessages(render, [])
			}
		}
	}

	test_a_large_matrix {
		var signals = this.signals(40, 64), matrix = Matrix.rand(36, 40), expected = this.mixed(matrix, signals);
		this.onBothServers {
			this.checkClose(this.render(MatrixMix.ar(_, matrix), signals).outputs, expected, "36 by 40")
		}
	}

	test_inputs_and_outputs_that_share_wires_at_any_block_size {
		var signals = this.signals(6, 512), first = Matrix.rand(7, 7), second = Matrix.rand(7, 7);
		var expected = this.mixed(second * first, signals ++ [signals[0]]);
		var graph = { |in|
			var wires = in.neg;
			MatrixMix.ar(MatrixMix.ar(wires ++ wires[0], first), second).neg
		};
		this.onBothServers {
			this.renderEach(graph, signals, this.blockSizes([1, 4, 8, 64, 256])) { |render, size|
				this.checkClose(render.outputs, expected, size)
			}
		}
	}

	test_every_way_to_give_a_matrix {
		var signals = this.signals(3, 128), matrix = Matrix.rand(2, 3), expected = this.mixed(matrix, signals);
		var events = this.load(0, 0, matrix.flat) ++ this.load(0, 1, matrix.flat, 3);
		var buffer = Buffer(nil, 2, 3, 1);
		this.onBothServers {
			var render = this.render({ |in|
				[
					MatrixMix.ar(in, matrix.asArray), MatrixMix.ar(in, 0, 2), MatrixMix.ar(in, \bufnum.kr(1), 2),
					MatrixMix.ar(in, buffer), MatrixMix.ar(in, matrix.flat.as(LocalBuf))
				].flat
			}, signals, events);
			this.checkClose(render.outputs, expected.dup(5).flatten(1), "rows and buffers")
		};
		buffer.uncache
	}

	test_slower_inputs_and_the_first_sample {
		this.onBothServers {
			var render = this.render({
				var mix = MatrixMix.ar([0.5, DC.kr(0.25), DC.ar(2)], [[1, 10, 100]]);
				[mix, DC.ar(mix)]
			}, [0 ! 128]);
			this.checkClose(render.outputs, 203 ! 128 ! 2, "a number, a control and the initial value")
		}
	}

	test_a_changed_or_swapped_buffer_is_interpolated {
		var signals = this.signals(3, 64 * 12), from = Matrix.rand(5, 3), to = Matrix.rand(5, 3);
		var events = this.load(0, 0, from.flat) ++ this.load(0, 1, from.flat) ++ this.load(0, 2, to.flat)
		++ [this.write(3, 0, to.flat), 3 -> [\n_set, 1000, \bufnum, 2]];
		this.onBothServers {
			var render = this.render({ |in|
				MatrixMix.ar(in, 0, 5) ++ MatrixMix.ar(in.neg, \bufnum.kr(1), 5, 0.008).neg
			}, signals, events);
			this.checkClose(render.outputs.keep(5), this.glide(from, to, signals, 3, 1), "over one block");
			this.checkClose(render.outputs.drop(5), this.glide(from, to, signals, 3, 6), "over the fade time")
		}
	}

	test_a_change_during_a_glide_starts_where_the_glide_is {
		var events = this.load(0, 0, [0]) ++ [this.write(1, 0, [1]), this.write(4, 0, [-1])];
		var expected = (0 ! 64) ++ (Array.iota(192) / 384) ++ (0.5 - (Array.iota(384) / 256)) ++ (-1 ! 64);
		this.onBothServers {
			this.checkClose(this.render(MatrixMix.ar(_, 0, 1, 0.008), [1 ! 704], events).output, expected, "turning back")
		}
	}

	test_a_matrix_of_ugens_equals_the_graph_of_multiplies {
		this.onBothServers {
			var render = this.render({ |in|
				var angle = Line.kr(0.5, 6, 0.02);
				var matrix = Matrix.with([[angle.cos, angle.sin.neg, 0.5], [angle.sin, SinOsc.ar(900), \gain.ir(2)]]);
				MatrixMix.ar(in, matrix) ++ matrix.asArray.collect { |row| (row * in).sum }
			}, this.signals(3, 1024));
			super.checkClose(render.outputs.keep(2), render.outputs.drop(2), "gains at every rate", 1e-5)
		}
	}

	test_a_bad_buffer_is_silent_says_so_once_and_recovers {
		var signals = this.signals(3, 64 * 12), matrix = Matrix.rand(2, 3), zero = Matrix.newClear(2, 3);
		var expected = this.glide(matrix, zero, signals, 2, 1) + this.glide(zero, matrix, signals, 8, 1);
		var faults = [
			"not allocated" -> [2 -> [\b_free, 0]],
			"outputs x inputs" -> this.load(2, 1, 1 ! 5),
			"outputs x inputs" -> this.load(2, 2, 1 ! 9),
			"outputs x inputs" -> this.load(2, 3, 1 ! 6, 2),
			"NaN" -> [this.write(2, 4, [1, 0 / 0])],
			"NaN" -> [this.write(2, 5, [-inf])]
		];
		var events = this.faultsBetween(faults, matrix.flat, 8);
		this.onBothServers {
			var render = this.render({ |in| faults.collect { |fault, i| MatrixMix.ar(in, i, 2) }.flat }, signals, events);
			render.outputs.clump(2).do { |outputs, i|
				this.checkSilent(outputs.collect(this.blocks(_, 3, 8)), faults[i].key);
				this.checkClose(outputs, expected, "out and in again around" + faults[i].key)
			};
			this.checkMessages(render, faults.collect(_.key))
		}
	}

	test_numbers_that_name_no_buffer {
		this.onBothServers {
			var render = this.render({ |in|
				[7, -1, 1024, 1e9, DC.kr(0) / DC.kr(0)].collect(MatrixMix.ar(in, _))
			}, [1 ! 256], this.load(0, 0, [1]));
			this.checkSilent(render.outputs, "each, rather than playing buffer 0,");
			this.checkMessages(render, "not allocated" ! 5)
		}
	}

	test_nan_in_one_input_spoils_no_output {
		var clean = this.signals(2, 128), dirty = clean.deepCopy, matrix = Matrix.with([[1, 0], [0.5, 0.5]]);
		clean[1].putEach([0, 70, 127], 0);
		dirty[1].putEach([0, 70, 127], [0 / 0, inf, -inf]);
		this.onBothServers {
			this.checkClose(this.render(MatrixMix.ar(_, matrix), dirty).outputs, this.mixed(matrix, clean), "dirty")
		}
	}

	test_nan_at_audio_rate_is_treated_as_at_any_other {
		var clean = this.signals(3, 64 * 8), dirty = clean.deepCopy, expected;
		clean[1][70] = 0;
		dirty[1][70] = 0 / 0;
		dirty[2].putEach([64 * 3 + 20, 64 * 4 + 63], [0 / 0, inf]);
		expected = [clean[0] * clean[2] + (clean[1] * clean[2]), clean[0] * 0.5];
		this.onBothServers {
			var render = this.render({ |in| MatrixMix.ar(in.keep(2), [[in[2], in[2]], [0.5, 0]]) }, dirty);
			[[0, 3], [6, 8]].do { |range|
				this.checkClose(render.outputs.collect(this.blocks(_, *range)), expected.collect(this.blocks(_, *range)), "blocks" + range)
			};
			this.check(this.peak(render.outputs) < 2, "nothing that is not finite gets through");
			this.checkSilent(render.outputs.collect(this.blocks(_, 4, 5)), "while a gain is bad, the mix");
			this.checkMessages(render, ["NaN"])
		}
	}

	test_memory_that_runs_out_gives_silence {
		var render = this.render({ |in| MatrixMix.ar(in[0] ! 4096, 0, 250) }, [1 ! 128]);
		this.checkSilent(render.outputs, "a mix too large for scsynth's pool");
		this.checkMessages(render, ["real-time memory"])
	}

	// Other clients write definitions too.
	test_inputs_that_the_classes_would_not_write {
		this.onBothServers {
			var render = this.render({ |in|
				var mixes = [[0], [0, 0, 5, in[0]], [0, 0, -1, in[0]], [0, 0, 1, 0.5], [0, 0, 1, in[0], 1, 1]];
				mixes.collect { |inputs| MatrixMix.new1(\audio).inputs_(inputs).initOutputs(1, \audio) }
				++ [[in[0]], [0.5, 0, 0]].collect { |inputs| ZFilter.ar(in[0], 0).inputs_(inputs) }
			}, [1 ! 128], this.load(0, 0, [1]));
			this.checkSilent(render.outputs, "each");
			this.checkMessages(render, "its inputs are not" ! 7)
		}
	}

	test_the_definition_can_be_read_back {
		var def = SynthDef(\readBack, { Out.ar(0, MatrixMix.ar(ZFilter.ar(In.ar(0, 2), 0), Matrix.rand(3, 2))) });
		this.assertEquals(def.asSynthDesc.outputs[0].numberOfChannels, 3, "SynthDesc sees three outputs")
	}

	test_bad_arguments_are_refused_by_name {
		var in = { DC.ar(0 ! 3) };
		this.checkRefused("each of the 3 inputs, but row 0", { MatrixMix.ar(in.(), Matrix.newIdentity(2)) });
		this.checkRefused("but row 1 is", { MatrixMix.ar(in.(), [[1, 2, 3], [1, 2]]) });
		this.checkRefused("numOutputs is 2, but the matrix has 3 rows", { MatrixMix.ar(in.(), Matrix.newIdentity(3), 2) });
		this.checkRefused("gain [0, 1]", { MatrixMix.ar(in.(), [[1, Complex(0, 1), 3]]) });
		this.checkRefused("gain [0, 2]", { MatrixMix.ar(in.(), [[1, 2, 0 / 0]]) });
		this.checkRefused("the number of inputs", { MatrixMix.ar([], [[1]]) });
		this.checkRefused("the number of rows", { MatrixMix.ar(in.(), []) });
		this.checkRefused("input 1 must be", { MatrixMix.ar([DC.ar(0), in.()], [[1, 1]]) });
		this.checkRefused("MatrixMix.ar: matrix must be", { MatrixMix.ar(in.(), nil) });
		this.checkRefused("MatrixMix.ar: numOutputs", { MatrixMix.ar(in.(), 0, 0) });
		this.checkRefused("a buffer of 4 values cannot hold rows for 3 inputs", { MatrixMix.ar(in.(), LocalBuf(4)) })
	}
}
