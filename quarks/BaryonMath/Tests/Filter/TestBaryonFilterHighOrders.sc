// The expected values follow from the definitions. quarks/reference/filters has random cases of order 256.
TestBaryonFilterHighOrders : TestBaryonSignalCase {
	combPoles { |order| ^Array.fill(order, { |k| Polar(0.9 ** order.reciprocal, 2pi * k / order) }) }

	echoes { |order, size| ^Array.fill(size, { |n| if(n % order == 0) { 0.9 ** (n div: order) } { 0 } }) }

	ofSections { |sections, size| ^ZPlaneRecursion.cascade([1.0].extend(size, 0.0), sections) }

	test_aCombIsRightHoweverItIsGiven {
		var poles = this.combPoles(128), echoes = this.echoes(128, 300), given = FilterCoef.fromCoefs([1], [1] ++ 0.dup(127) ++ -0.9);
		this.assertNear(ZPlane(poles).norm_(false).calcImpResp(300), echoes, "as a plane");
		this.assertNear(FilterCoef(poles, [], false, false).calcImpResp(300).collect(_.real), echoes, "in Complex numbers");
		this.assertNear(this.ofSections(given.asSOS, 300), echoes, "by its coefficients");
		this.assertNear(FilterCoef.calc(poles, [], false), given.calc, "and its coefficients are right", 1e-11);
	}

	test_tapsSurviveTheirRoots {
		var repeated = Signal.fill(6, 1), cases = [
			"tiny ends" -> Signal.windowedSinc(81, 12000, \lowpass, 48000, Signal.kaiser(81, 20)),
			"repeated roots" -> repeated.dup(4).reduce { |a, b| a.convolution(b) },
			"leading and trailing zeros" -> (Signal.newClear(30) ++ this.noise(20) ++ Signal.newClear(5))
		];
		cases.do { |case|
			this.assertNear(this.ofSections(FilterCoef.fromCoefs(case.value).asSOS, case.value.size), case.value, case.key)
		}
	}

	// Its coefficients are exact, and the difference equation alone is off by 7e-4.
	test_aRepeatedPoleIsFollowedFromItsCoefficients {
		var poles = 0.9375.dup(10), given = FilterCoef.fromCoefs(*FilterCoef.calc(poles, [], false));
		this.assertNear(given.calcImpResp(400), FilterCoef(poles).calcImpResp(400, false), "ten times", 1e-7)
	}

	test_aGainBeyondAFloatIsSharedAmongTheSections {
		var plane = ZPlane(0.999.dup(120)), fixed = plane * 1, atZero = { |s| s.keep(3).sum / s.drop(3).sum };
		[plane, fixed, fixed.asCompileString.interpret].do { |each|
			this.assertNear([each.asSOS.collect(atZero).product, each.responseAt(0, 48000).magnitude], [1, 1], "0 Hz passes", 1e-7)
		};
		this.assertRefusals("ZPlane:gain: the gain, about 1e-3", { plane.gain }, "ZPlane:calc: the gain", { fixed.calc })
	}
}
