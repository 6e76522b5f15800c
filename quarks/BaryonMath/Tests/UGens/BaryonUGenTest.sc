// What the tests of the UGens share.
BaryonUGenTest : UnitTest {
	var program = \scsynth;

	setUp { thisThread.randSeed = 1729 }

	onBothServers { |function|
		#[\scsynth, \supernova].do { |each|
			program = each;
			function.value
		}
	}

	render { |graph, inputs, events, options| ^BaryonRender(program, graph, inputs, events, options) }

	// supernova takes half a second to start, so renders that differ in their options run side by side.
	renderEach { |graph, inputs, optionSets, check|
		optionSets.collect(this.render(graph, inputs, nil, _)).do { |render, i| check.value(render, optionSets[i].asString) }
	}

	everyKernel { ^["scalar", "sse2", "fastest"].collect { |name| (kernels: name) } }

	blockSizes { |sizes| ^sizes.collect { |size| (blockSize: size) } }

	noise { |size| ^Array.fill(size, { 1.0.rand2 }).as(FloatArray).as(Array) }

	// Direct form I, which is not the form that the server uses.
	filtered { |samples, design|
		^design.asSOS.inject(samples, { |signal, section|
			var b0, b1, b2, a0, a1, a2, x1 = 0, x2 = 0, y1 = 0, y2 = 0;
			#b0, b1, b2, a0, a1, a2 = section;
			signal.collect { |x|
				var y = (b0 * x) + (b1 * x1) + (b2 * x2) - (a1 * y1) - (a2 * y2);
				x2 = x1; x1 = x; y2 = y1; y1 = y;
				y
			}
		})
	}

	lowpass { |order = 4, freq = 2000| ^ZPlane.butterworth(order, freq, \lowpass, 48000) }

	blocks { |samples, from, to| ^samples.copyRange(from * 64, (to !? (_ * 64) ? samples.size) - 1) }

	peak { |samples| ^samples.flat.inject(0, { |most, value| if(value.isNaN) { inf } { max(most, value.abs) } }) }

	// Events that allocate and fill a buffer.
	load { |block, bufnum, values, numChannels = 1|
		^[block -> [\b_alloc, bufnum, values.size div: numChannels, numChannels], this.write(block, bufnum, values)]
	}

	write { |block, bufnum, values| ^block -> ([\b_setn, bufnum, 0, values.size] ++ values.collect(_.asFloat)) }

	// Buffer i starts out right, suffers fault i, and is made right again at that block.
	faultsBetween { |faults, values, block|
		var loadAll = { |when| faults.collect { |fault, i| this.load(when, i, values) } };
		^(loadAll.(0) ++ faults.collect(_.value) ++ loadAll.(block)).flatten(1)
	}

	check { |condition, what| this.assert(condition, "%: %".format(program, what)) }

	// The tolerance is relative to the peak that is expected.
	checkClose { |actual, expected, what, tolerance = 2e-7|
		var error = this.peak(actual - expected) / this.peak(expected);
		this.check(actual.shape == expected.shape and: { error <= tolerance }, "% (off by %)".format(what, error))
	}

	checkSilent { |samples, what| this.check(this.peak(samples) == 0, what + "is silent") }

	checkMessages { |render, words|
		var messages = render.messages;
		var isToldOnceEach = { |word| messages.count(_.contains(word)) == words.count(_ == word) };
		this.check(messages.size == words.size and: { words.every(isToldOnceEach) },
			"one message each for %, and got %".format(words, messages))
	}

	checkRefused { |words, function|
		var message = "no error";
		try { SynthDef(\refused, { function.value; 0 }) } { |error| message = error.errorString };
		this.assert(message.contains(words), "expected \"%\" in: %".format(words, message))
	}
}
