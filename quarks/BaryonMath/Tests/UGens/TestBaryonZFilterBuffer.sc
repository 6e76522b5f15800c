// The messages that a buffer would send are caught, and played to a real server offline.
TestBaryonZFilterBuffer : BaryonUGenTest {
	var server, design, buffer, allocation;

	setUp {
		super.setUp;
		server = Server(\baryonUnbooted, NetAddr("127.0.0.1", 57199));
		design = ZPlane([Polar(0.8, 0.5)], [1, -1]);
		allocation = this.sentBy { buffer = ZFilterBuffer(design, server, 6) }
	}

	tearDown {
		this.sentBy { Buffer.freeAll(server) };
		server.remove
	}

	sentBy { |function| ^server.makeBundle(false, function).asArray }

	test_edits_are_heard {
		var input = this.noise(64 * 120), expected = [this.filtered(input, design)], events = allocation.collect(0 -> _);
		[{ design.addPole(nil, Polar(0.9, 2)) }, { buffer.design = this.lowpass(5) }].do { |edit, i|
			events = events ++ this.sentBy(edit).collect(i + 1 * 40 -> _);
			expected = expected.add(this.filtered(input, buffer.design))
		};
		this.onBothServers {
			var render = this.render(ZFilter.ar(_, buffer), [input], events);
			expected.do { |samples, i|
				var range = [i * 40 + 20, i + 1 * 40];
				this.checkClose(this.blocks(render.output, *range), this.blocks(samples, *range), "after % edits".format(i))
			};
			this.checkMessages(render, [])
		}
	}

	test_a_sweep_follows_the_rate_of_each_design {
		var input = this.noise(64 * 120), expected = this.filtered(input, this.lowpass(4, 3000)), events = allocation.collect(0 -> _);
		[44100, 96000, nil].do { |rate, i|
			var next = ZPlane.butterworth(4, 1000, \lowpass, rate ? 48000).sampleRate_(rate);
			events = events ++ this.sentBy { buffer.design = next }.collect(i * 40 -> _)
		};
		this.onBothServers {
			var render = this.render({ |in| [ZSweep.ar(in, buffer, 1000, 3000), ZFilter.ar(in, buffer)] }, [input], events);
			[20, 60, 100].do { |from|
				this.checkClose(this.blocks(render.output, from, from + 20), this.blocks(expected, from, from + 20), "from block" + from, 1e-6)
			};
			this.check(render.warnings.collect { |line| line.findRegexp("[0-9]+ Hz").collect(_.last) } == [["44100 Hz", "48000 Hz"], ["96000 Hz", "48000 Hz"]],
				"ZFilter warns of each: %".format(render.warnings))
		}
	}

	test_a_fixed_design_for_another_rate_gets_one_warning {
		var other = ZPlane.butterworth(4, 1000, \lowpass, 44100), input = this.noise(640);
		this.onBothServers {
			var renders = [other.asFilterCoef ! 3, this.lowpass].collect { |design| this.render(ZFilter.ar(_, design), [input]) };
			this.check(renders.collect { |render| render.warnings.size } == [1, 0], "only for the other rate");
			this.checkClose(renders[0].output, this.filtered(input, other), "which plays as it is")
		}
	}

	test_sections_keep_their_places_so_that_they_ring_on {
		var poles = { |radius| [Polar(radius, 0.5), Polar(0.9, 2)] }, angleOfFirst = { |message| acos(message[8] / -2 / message[9].sqrt) };
		var angles = [0.89, 0.91].collect { |radius| angleOfFirst.(this.sentBy { design.poles = poles.(radius) }[0]) };
		this.assertFloatEquals(angles[1], angles[0], "although the other pole has become the sharper", 1e-5)
	}

	test_a_replaced_design_is_no_longer_followed {
		this.sentBy { buffer.design = this.lowpass };
		this.assertEquals(this.sentBy { design.setPole(0, 0.5) }, [], "the old design sends nothing");
		this.assertEquals(this.sentBy { buffer.design.setPole(0, Polar(0.5, 1)) }.size, 1, "the new one sends one message")
	}

	test_a_freed_buffer_stops_following {
		this.sentBy { buffer.free };
		this.assert(design.dependants.isEmpty, "the design lets go of it");
		this.checkRefused("ZFilterBuffer:design_: the buffer has been freed", { buffer.design = design });
		this.checkRefused("ZFilter.ar: the buffer has been freed", { ZFilter.ar(DC.ar(0), buffer) })
	}

	test_after_freeAll_it_leaves_its_number_alone {
		this.sentBy { Buffer.freeAll(server); Buffer.alloc(server, 100) };
		this.assertEquals(this.sentBy { design.setPole(0, 0.5) }, [], "nothing is written over the new buffer")
	}

	test_an_edit_that_does_not_fit_is_skipped_until_one_does {
		var tooMany = Array.fill(4, { |i| Polar(0.5, i + 1 / 2) });
		this.assertEquals(this.sentBy { design.poles = tooMany }, [], "order 8 is not sent to a buffer for 6");
		this.assertEquals(this.sentBy { design.poles = tooMany.keep(3) }.size, 1, "order 6 is");
		this.checkRefused("room for order 8, and there is room for 6", { buffer.design = this.lowpass(8) });
		this.assert(buffer.design === design, "a refused design is not kept");
		this.checkRefused("ZFilterBuffer.new: maxOrder", { ZFilterBuffer(design, server, 1000) })
	}
}
