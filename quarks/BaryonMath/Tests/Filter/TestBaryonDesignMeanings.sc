// What an Array of rows is taken for, sample rates that travel with a design, and filters in parallel.
TestBaryonDesignMeanings : TestBaryonSignalCase {
	const freqs = #[10, 80, 400, 1000, 5000, 20000];

	lowpass { |order, freq = 1000, rate = 48000| ^ZPlane.butterworth(order, freq, \lowpass, rate) }

	test_twoSectionsAndOrderFiveKeepTheirMeanings {
		var sound = this.noise(200), impulse = Signal.newClear(40).put(0, 1);
		var designs = [3, 4, 5].collect { |order|
			[this.lowpass(order), ZPlane.chebyshev2(order, 15000, \highpass, 48000), ZPlane.bessel(order, 9000, \lowpass, 48000)]
		}.flatten(1) ++ ZPlane.fromCoefs(1.dup(6), [1, 0, 0, 0.5, 0, 0]) ++ Array.fill(30, {
			ZPlane({ Polar(0.9.rand, pi.rand) } ! 2, { Polar(rrand(0.8, 1.2), 0.8.rand + 2.3) } ! 2)
		});
		designs.do { |design|
			[design.asSOS, design.calc].do { |rows|
				this.assertNear(sound.filter(rows), sound.filter(design), "filter", 1e-6);
				this.assertNear((this.lowpass(1) * rows).calcImpResp(40), (this.lowpass(1) * design).calcImpResp(40), "*", 1e-6);
				this.assertNear(impulse.filter(FilterCoef.fromSOS(ZFilterRows.sections("", rows))), design.calcImpResp(40), "ZFilter", 1e-6)
			}
		}
	}

	test_whatFitsBothReadingsNamesBoth {
		var both = [[1, 0, 0, 1, 0, 0], [1, 2.32, 2.15, 1, 0.23, 0.02]], neither = [[1, 0, -1, 2, 0, 0.5], [8, 1, 1, 4, 0, 1]];
		[both, neither].do { |rows|
			[{ Signal[1].filter(rows) }, { this.lowpass(2) * rows }, { ZFilter.bufferData(rows) }].do { |use|
				this.assertRefusals("could be two sections, or the [a, b] of a filter of order 5", use)
			}
		};
		this.assertNear(FilterCoef.fromSOS(both).calcImpResp(3), [1, 2.09, 1.6493], "said to be sections");
		this.assertNear(Signal[1, 0, 0].filter(FilterCoef.fromSOS(both).calc), [1, 2.09, 1.6493], "and its own [a, b]", 1e-6);
		this.assertRefusals("FilterCoef.fromSOS: sections must be rows of 6", { FilterCoef.fromSOS([[1, 2, 3]]) })
	}

	test_aSampleRateTravelsWithItsDesign {
		var design = this.lowpass(3, 1000, 44100), coef = design.asFilterCoef, copy = design.copy.sampleRate_(8000);
		var derived = [coef, coef.asZPlane, coef * 2, 1 - coef, coef.minimumPhase, ZPlane([0.5]) * coef, ZPlane([0.5]) + coef, design - 1, design.asFilterCoef];
		this.assertEquals(derived.collect(_.sampleRate), 44100.dup(derived.size));
		this.assertEquals(copy.asFilterCoef.sampleRate, 8000);
		#['*', '+', '-'].do { |selector|
			this.assertRefusals("different sample rates, 48000.0 and 44100.0", { this.lowpass(2).perform(selector, coef) })
		}
	}

	test_aCrossoverSumsFlat {
		[[2, 1000], [4, 1000], [6, 300], [8, 30], [16, 100]].do { |case|
			var sides = #[\lowpass, \highpass].collect { |type| ZPlane.linkwitzRiley(case[0], case[1], type, 48000) }, sum = sides[0] + sides[1];
			this.assertNear(sides.collect { |side| side.responseAt(case[1]).magnitude }, [0.5, 0.5], "each side is 6 dB down");
			this.assertNear(sum.responseAt(freqs).collect(_.magnitude), 1.dup(freqs.size), "order %".format(case[0]), 1e-8);
			this.assert(sum.isStable and: { sum.real }, "the sum can be played")
		};
		this.assertRefusals("ZPlane.linkwitzRiley: order must be even, not 3", { ZPlane.linkwitzRiley(3) })
	}

	test_parallelFiltersAddTheirImpulseResponses {
		var delayed = FilterCoef.fromCoefs([0, 0, 2], [1, -0.5]), complex = FilterCoef([Polar(0.7, 1)], [0.2]), low = this.lowpass(4, 5000).asFilterCoef;
		var all = [delayed, complex, low, FilterCoef.fromCoefs([1, 2, 1]), FilterCoef.fromCoefs([1, -0.3], [1, 0.9]), FilterCoef.fromCoefs([1]), low * 0];
		all.do { |a, i|
			all.do { |b, j|
				var wanted = [a, b].collect { |each| each.calcImpResp(24).collect(_.asComplex) };
				this.assertNear((a + b).calcImpResp(24).collect(_.asComplex), wanted[0] + wanted[1], "% + %".format(i, j), 1e-7);
				this.assertNear((a - b).calcImpResp(24).collect(_.asComplex), wanted[0] - wanted[1], "% - %".format(i, j), 1e-7)
			}
		}
	}
}
