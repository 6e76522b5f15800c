TestBaryonZPlaneEditing : TestBaryonSignalCase {
	pair { |rho, theta| ^[Polar(rho, theta), Polar(rho, theta.neg)] }

	origins { |count| ^Polar(0, 0).dup(count) }

	test_conjugatesAreAddedOnce {
		var plane = ZPlane([Polar(0.25, 1)], [Polar(0.5, pi)]);
		this.assertEquals(plane.poles, this.pair(0.25, 1), "a complex root gains one");
		this.assertEquals(plane.zeros, [Polar(0.5, pi)] ++ this.origins(1), "a real root does not");
		this.assertEquals(ZPlane(plane.poles).poles, plane.poles, "a pair stays a pair");
		this.assertEquals(ZPlane(Polar(0.25, 1) ! 2).poles.size, 4, "a double root is two pairs");
		this.assertEquals(ZPlane([Polar(0.25, 1)], real: false).poles.size, 1, "a complex plane adds none");
	}

	test_theOriginEvensTheCounts {
		var plane = ZPlane([Polar(0.25, 1)], [Polar(0.25, 2)]).addPole(nil, Polar(0.75, 0));
		this.assertEquals(plane.zeros, this.pair(0.25, 2) ++ this.origins(1), "a zero is added");
		this.assertEquals(plane.addZero(0, -0.5).zeros, [Polar(0.5, pi)] ++ this.pair(0.25, 2), "and makes way");
		this.assertEquals(plane.removeAllPoles.poles, this.origins(3), "removeAllPoles");
		this.assertEquals([plane.removeAllZeros.zeros, plane.poles], [[], []], "removeAllZeros");
		this.assertEquals(plane.asSOS, [[1, 0, 0, 1, 0, 0]], "an empty plane passes everything");
	}

	test_aConjugateMovesAndGoesWithItsRoot {
		var plane = ZPlane([Polar(0.5, 1), Polar(0.6, 2)]);
		this.assertEquals(plane.setPole(1, Polar(0.7, 0.5)).poles, this.pair(0.7, -0.5) ++ this.pair(0.6, 2), "moved");
		this.assertEquals(plane.setPole(0, 0.9).poles, [Polar(0.9, 0)] ++ this.pair(0.6, 2), "merged on the axis");
		this.assertEquals(plane.setPole(0, Polar(0.9, 1)).poles, this.pair(0.9, 1) ++ this.pair(0.6, 2), "split again");
		this.assertEquals([plane.removePole(3), plane.poles], [2, this.pair(0.9, 1)], "removed, answering where the pair began");
		this.assertEquals(plane.setZero(nil, Polar(1, 2)).zeros, this.pair(1, 2), "nil is the last");
		this.assertEquals([plane.removeZero(0), plane.zeros], [0, this.origins(2)], "removeZero");
	}

	test_aPoleAndAZeroInOnePlaceCancel {
		var plane = ZPlane([Polar(0.5, 1), 0.3]).addZero(nil, Polar(0.5, -1).asComplex);
		this.assertEquals([plane.poles, plane.zeros], [[Polar(0.3, 0)], this.origins(1)], "on a plane");
		this.assertEquals(FilterCoef.calc([0.5], [0.5], false), [[1, -0.5], [1, -0.5]], "but not in a FilterCoef");
	}

	test_anyEditsKeepThePlaneRealAndEven {
		var plane = ZPlane.new, place = { Polar(#[0, 0.5, 0.9, -0.5].choose, #[0, pi, 1, -1, 2].choose) };
		var faults = 400.collect {
			var index = plane.poles.size.rand;
			if(plane.poles.size < 3) { plane.perform(#[\addPole, \addZero].choose, index, place.value) } {
				if(0.7.coin) { plane.perform(#[\addPole, \addZero, \setPole, \setZero].choose, index, place.value) } {
					plane.perform(#[\removePole, \removeZero].choose, index)
				}
			};
			plane.poles.size != plane.zeros.size or: { FilterCoef(plane.poles, plane.zeros).real.not }
		};
		this.assertEquals(faults.indexOf(true), nil, "the first edit that broke it")
	}

	test_aPlaneSharesNothing {
		var root = Polar(0.5, 0), plane = ZPlane([root]), coef = plane.asFilterCoef, twin = plane.copy;
		root.rho = 2;
		plane.poles[0].rho = 2;
		this.assertEquals(plane.poles, [Polar(0.5, 0)], "with its caller");
		plane.setPole(0, 0.9);
		this.assertEquals([coef.poles, twin.poles], [Polar(0.5, 0)] ! 2, "or with its copies");
	}

	test_gainIsAutomaticUntilSet {
		var plane = ZPlane([0.75]);
		this.assertNear(plane.gain, 0.25, "normalised");
		this.assertNear(plane.gain_(3).setPole(0, 0.5).asSOS, [[3, 0, 0, 1, -0.5, 0]], "fixed");
		this.assertNear(plane.norm_(true).gain, 0.5, "normalised again");
	}

	test_aPlaneCanBeSavedAsCode {
		[
			ZPlane([Polar(0.9, 1)], [-1]), ZPlane([0.5]).gain_(-3), ZPlane.fromCoefs([0, Complex(1, 2), 1]),
			ZPlane([Polar(0.5, 1)], real: false),
			ZPlane.elliptic(5, 3000), ZPlane.fromCoefs([0, 1, 2], [1, 0.5])
		].do { |plane|
			var saved = plane.asCompileString.interpret;
			this.assertNear(saved.calcImpResp(20), plane.calcImpResp(20), plane.asString);
			this.assertEquals([saved.norm, saved.sampleRate], [plane.norm, plane.sampleRate], "with its settings");
		}
	}

	test_dependantsHearEachEdit {
		var plane = ZPlane.new, heard = [], listener = { |changer, what| heard = heard.add([what, changer.poles.size]) };
		plane.addDependant(listener).addPole(nil, Polar(0.5, 1)).removeAllPoles.release;
		this.assertEquals(heard, [[\filter, 2], [\filter, 0]], "once, when it is complete")
	}

	test_aRefusedEditChangesNothing {
		var plane = ZPlane([Polar(0.5, 1)]);
		this.assertRefusals(
			"ZPlane:addPole: index must be a whole number from 0 to 2, not 3", { plane.addPole(3, 0.5) },
			"ZPlane:removeZero: index must be", { plane.removeZero(-1) },
			"ZPlane:setPole: location must be", { plane.setPole(0, Polar(0 / 0, 1)) },
			"ZPlane:addZero: location must be", { plane.addZero },
			"there are no poles", { ZPlane.new.removePole(0) },
			"poles must be an Array", { plane.poles = "none" },
			"bounds must be a Rect", { plane.gui(3) },
			"ZPlane:play: source must be a Function", { plane.play(3) },
			"ZPlane:play: the coefficients are not real", { ZPlane([Polar(0.5, 1)], real: false).play }
		);
		this.assertEquals([plane.poles, plane.zeros], [this.pair(0.5, 1), this.origins(2)], "unchanged")
	}
}
