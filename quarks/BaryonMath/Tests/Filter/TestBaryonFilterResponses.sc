TestBaryonFilterResponses : TestBaryonSignalCase {
	sharp { ^ZPlane([Polar(0.9997, 0.25pi), Polar(0.5, pi)], [Polar(0.7, 0.6pi)]) }

	test_responsesMatchSciPy {
		var curves = this.sharp.calcAmpAndPhaseResp(5, false);
		this.assertNear(curves[0], [2.188739027569, 2577.065677743, 0.4230989216481, 0.3446709853579, 0.6195825004603], "abs of freqz_zpk");
		this.assertNear(curves[1], [0, -1.077105029106, -1.810220189081, -0.0255193802187, 0], "its unwrapped angle");
		this.assertNear(curves[2], [-0.5975714190347, 3332.133488539, -1.898398962009, -0.9801507931837, 0.5178497971355], "group_delay");
	}

	test_theOptionsChooseTheCurves {
		var plane = this.sharp, all = plane.calcAmpAndPhaseResp;
		this.assertEquals(all.shape, [3, 512], "three curves");
		this.assertEquals(plane.calcAmpAndPhaseResp(derivative: false), all.keep(2), "no delay");
		this.assertEquals(plane.calcAmpResp, all[0], "magnitude");
		this.assertEquals(plane.calcPhaseResp, all.drop(1), "phase and delay");
		this.assertEquals(plane.calcPhaseResp(derivative: false), all[1], "phase");
		this.assertEquals(plane.calcGroupDelay, all[2], "delay");
	}

	test_anAllpassIsFlatAndTurnsOnce {
		var plane = ZPlane([Polar(0.8, 0.25pi)], [Polar(1 / 0.8, 0.25pi)]);
		this.assertNear(plane.calcAmpResp(64), 1.dup(64), "flat");
		this.assertNear(plane.calcPhaseResp(64)[0].last, -2pi, "unwrapped");
		this.assert(plane.calcPhaseResp(64, false)[0].abs.maxItem <= pi, "wrapped");
	}

	test_zerosOnTheCircleHaveAFiniteDelay {
		var plane = ZPlane([], [1, -1, Polar(1, 0.5pi)]);
		this.assertNear(plane.calcGroupDelay(5), 2.dup(5), "half a sample each");
		this.assertNear(plane.calcAmpResp(5), [0, 1, 0, 1, 0], "a comb");
	}

	test_theTruePeakIsFound {
		[0.9, 0.9997, 0.999999].do { |r|
			[0.1234pi, 0.5pi, 0.87pi].do { |angle|
				this.assertNear(ZPlane([Polar(r, angle)]).gain, (1 - r.squared) * sin(angle), "a resonator's closed form")
			}
		};
		this.assertNear(FilterCoef([Polar(0.9997, -2)]).gain, 0.0003, "a peak at a negative frequency");
		this.assertNear(FilterCoef([Polar(0.9997, -pi)]).gain, 0.0003, "a peak at the Nyquist frequency");
	}

	test_coefficientsAreNormalised {
		var poles = [Polar(0.25, 0.25pi), Polar(0.25, -0.25pi)], zeros = [Polar(0.5, 0.75pi), Polar(0.5, -0.75pi)];
		var expected = [[0.36224217, 0.25614390, 0.09056054], [1, -0.35355339, 0.0625]];
		this.assertNear(FilterCoef.calc(poles, zeros), expected, "by the class", 1e-8);
		this.assertNear(FilterCoef(poles, zeros).calc, expected, "by an instance", 1e-8);
		this.assertEquals(FilterCoef(poles, zeros, norm: false).calc[0][0], 1, "unless asked not to");
	}

	test_zeroCoefficientsAreKept {
		this.assertEquals(FilterCoef.calc([], [Polar(1, 0), Polar(1, pi)], false), [[1, 0, -1], [1]], "inside");
		this.assertEquals(FilterCoef.calc([0.5], [Polar(0, 0), Polar(0, 0)], false), [[1, 0, 0], [1, -0.5]], "at the end");
	}

	test_complexFiltersStayComplex {
		var coef = FilterCoef([Polar(0.5, 0.5pi)], [], true, false);
		this.assertRefusals("lacks its conjugate", { coef.calc });
		this.assertEquals([coef.checkIfReal, coef.real], [false, false], "checkIfReal puts real right");
		this.assertNear(coef.calc, [[Complex(1, 0)], [Complex(1, 0), Complex(0, -0.5)]], "calc");
		this.assertNear(coef.calcImpResp(3), [Complex(1, 0), Complex(0, 0.5), Complex(-0.25, 0)], "calcImpResp");
		this.assertRefusals("FilterCoef:asSOS: the coefficients are not real", { coef.asSOS });
	}

	test_theImpulseResponseMatchesSciPy {
		this.assertNear(this.sharp.calcImpResp(5000, false).keep(-3), [-0.3306128912867, -0.3039560891823, -0.09931531273329], "lfilter");
	}

	test_rootsFromCoefficientsGiveTheSameFilter {
		var cases = [[[0, 0, 3], [2]], [[-1, 2, 0], [1, 0.5]], [[1, 4, 6, 4, 1], [1]], [[Complex(1, 2), 1], [1, Complex(0, 0.5)]]];
		var random = (1..16).collect { |order| [this.noise(order + 1), ZPlane({ Polar(0.9.rand, pi.rand) } ! (order div: 2)).calc[1]] };
		(cases ++ random).do { |coefs|
			var given = FilterCoef.fromCoefs(*coefs);
			this.assertNear(given.asZPlane.calcImpResp(40), given.calcImpResp(40), "sizes" + coefs.collect(_.size))
		};
		this.assertNear(ZPlane.fromCoefs([0, 0, 3]).calcGroupDelay(3), [2, 2, 2], "leading zeros are delay");
		this.assertNear(ZPlane.fromCoefs([1], [1, 0, 0.25]).poles.collect(_.imag).sort, [-0.5, 0.5], "poles");
	}

	test_repeatedZerosAtTheEndsAreRecovered {
		[[6, 9000, \lowpass], [5, 14000, \highpass], [4, [8000, 15000], \bandpass]].do { |args|
			var design = ZPlane.butterworth(*args ++ 48000), found = ZPlane.fromCoefs(*design.calc);
			this.assertEquals(found.zeros.real.sort, design.zeros.real.sort, args.asString);
			this.assertNear(found.calcGroupDelay(9), design.calcGroupDelay(9), "so the delay is right at both ends");
		}
	}

	test_stability {
		var planes = [0.9997, 1, 1.001].collect { |r| ZPlane([Polar(r, 1)], [3]) };
		this.assertEquals(planes.collect(_.isStable), [true, false, false], "only poles inside the circle");
		this.assertEquals(FilterCoef.fromCoefs([1], [1, -2 * cos(1), 1]).isStable, false, "an oscillator");
	}

	test_badInputIsRefused {
		this.assertRefusals(
			"ZPlane:calcAmpResp: res must be", { this.sharp.calcAmpResp(1) },
			"norm must be true or false, not 1", { this.sharp.calc(1) },
			"is past the Nyquist frequency", { this.sharp.responseAt(30000, 48000) },
			"is on the unit circle, so the peak is infinite", { ZPlane([1]).asSOS },
			"unstable and overflows", { FilterCoef([10]).calcImpResp },
			"first feedback coefficient must not be 0", { ZPlane.fromCoefs([1], [0, 1]) },
			"every feed-forward coefficient is 0", { FilterCoef.fromCoefs([0, 0]) },
			"FilterCoef.calc: each of the zeros must be", { FilterCoef.calc([], [nil]) }
		)
	}
}
