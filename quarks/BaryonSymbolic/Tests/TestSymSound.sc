TestSymSound : SymTestCase {
	// The frames that scsynth writes, one Array of channels each.
	render { |graph, channels|
		var folder = (PathName.tmp +/+ "baryon-symbolic-%-%".format(thisProcess.pid, UniqueID.next)).mkdir;
		var score = folder +/+ "score.osc", sound = folder +/+ "out.wav", definition = folder +/+ "formula.scsyndef", samples;
		protect {
			SynthDef(\formula, { Out.ar(0, graph.value) }).writeDefFile(folder);
			Score([[0, [\d_load, definition], [\s_new, \formula, 1000]], [0.02, [\c_set, 0, 0]]]).writeOSCFile(score);
			["SCSYNTH".getenv ? "scsynth", "-o", channels.asString, "-N", score, "_", sound, "48000", "WAV", "float"].unixCmdGetStdOut;
			SoundFile.use(sound) { |file| file.readData(samples = FloatArray.newClear(file.numFrames * channels)) };
		} {
			File.deleteAll(folder)
		};
		^samples.as(Array).clump(channels)
	}

	assertRenders { |formulas, references|
		var frames = this.render({
			var input = SinOsc.ar(110) * 0.9;
			[input] ++ formulas.collect { |formula| formula.valueWith((x: input, k: 3)) }
		}, formulas.size + 1);
		this.assert(frames.size > 900 and: { frames.minValue(_[0]) < -0.89 }, "the input swings both ways");
		references.do { |reference, i|
			var worst = frames.maxValue { |frame| (frame[i + 1] - reference.(frame[0])).abs };
			this.assert(worst < 1e-4 and: { frames.every { |frame| frame[i + 1].isNaN.not } }, "% is off by %".format(formulas[i], worst));
		}
	}

	test_aDerivativeRendersInScsynth {
		this.assertRenders(["tanh(k*x) + x**3/3 + sin(x)**2".asSym.diff(\x)], [{ |x| 3 / (3 * x).cosh.squared + x.squared + (2 * x).sin }])
	}

	test_whatTheServerWouldGetWrongRendersRight {
		this.assertRenders(
			["x**4 - (x - 2)**(-2)", "x**(k - 1)", "(x/2 + 0.123456789)**8", "abs(1/(2 - exp(i*x)))", "asinh(k*x)*sech(x)", "int(x/(1 + abs(x)), x)"].asSym,
			[
				{ |x| x.squared.squared - (x - 2).squared.reciprocal },
				{ |x| x.squared },
				{ |x| x / 2 + 0.123456789 ** 8 },
				{ |x| (5 - (4 * x.cos)).sqrt.reciprocal },
				{ |x| (3 * x + (9 * x.squared + 1).sqrt).log / x.cosh },
				{ |x| x.abs - (1 + x.abs).log }
			]
		)
	}

	test_highDriveOverflowsNeitherInSclangNorOnTheServer {
		var formulas = ["ln(cosh(400*k*x))/(400*k)", "ln(1 + exp(400*k*x))/(400*k)", "sinh(400*k*x)*sech(400*k*x)/(400*k)"].asSym;
		var shapes = formulas.collect(_.diff(\x)) ++ formulas[0] ++ "sinh(400*k*x)/sinh(400*k)".asSym;
		var references = [
			{ |x| tanh(1200 * x) }, { |x| tanh(600 * x) + 1 / 2 }, { |x| 1 - tanh(1200 * x).squared },
			{ |x| log(exp(-2400 * x.abs) + 1 / 2) / 1200 + x.abs }, { |x| exp(x.abs - 1 * 1200) * x.sign }
		];
		shapes.do { |shape, i| [-1, -0.3, 0.001, 0.999].do { |x| this.assertClose(shape.valueWith((x: x, k: 3)), references[i].(x), 1e-12, shape.asString) } };
		this.assertRenders(shapes, references)
	}

	test_aRepeatedPartIsBuiltOnce {
		var definition = SynthDef(\formula, { Out.ar(0, "tanh(x)**3 + x*tanh(x) + pi*tanh(x)".asSym.valueWith((x: SinOsc.ar)) * "1/4".asSym) });
		this.assertEquals(definition.children.count { |ugen| ugen.isKindOf(UnaryOpUGen) and: { ugen.operator == \tanh } }, 1);
	}

	test_numbers {
		this.assertEquals("x**2".asSym.valueWith((x: 100000)), 1e10);
		this.assertEquals("x + y".asSym.valueWith((x: [1, 2, 3], y: [10, 20])), [11, 22, 13]);
		this.assertClose("asin(x) + fact(y)".asSym.valueWith((x: 2, y: 0.5)), Complex(0.5pi + (pi.sqrt / 2), (2 - 3.sqrt).log));
		this.assertRefused({ "x + y".asSym.valueWith((x: 1)) }, "y is unbound");
		this.assertRefused({ "1/(x - 1)".asSym.valueWith((x: 1)) }, "division by zero");
		this.assertRefused({ "coth(x)".asSym.valueWith((x: 0)) }, "coth(x) has no value");
		this.assertRefused({ "x".asSym.valueWith((x: "one")) }, "not a number");
		this.assertRefused({ "e*x".asSym.valueWith((x: 1, e: 2)) }, "constant");
		this.assertRefused({ "x".asSym.valueWith(1) }, "dictionary");
		this.assertRefused({ "sqrt(-2)".asSym.asFloat }, "not real");
	}

	test_aTransferFunctionHasTheFiltersResponse {
		[
			ZPlane([Polar(0.25, 0.25pi)], [Polar(0.5, 0.75pi)]),
			ZPlane.butterworth(10, 100, \lowpass, 48000),
			ZPlane([Polar(0.9, 0.3), Polar(0.8, 1), Polar(0.5, 2)], [Polar(1, 2.5)], real: false)
		].do { |plane|
			var function = plane.transferFunction;
			[0, 90, 130, 5000].do { |freq|
				var ratio = function.valueWith((z: Polar(1, 2pi * freq / 48000))) / plane.responseAt(freq, 48000).asComplex;
				this.assertClose(ratio, 1, 1e-7, [plane, freq]);
			}
		};
		this.assertSame(FilterCoef.fromCoefs([1, 0, -1], [1, 0, 0, -0.5]).transferFunction(\w), "(1 - w**-2)/(1 - w**-3/2)");
	}
}
