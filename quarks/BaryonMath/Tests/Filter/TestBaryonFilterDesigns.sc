TestBaryonFilterDesigns : TestBaryonSignalCase {
	families { ^#[\butterworth, \chebyshev1, \chebyshev2, \elliptic, \bessel] }

	// A row is an order, a type, and then the gain and the real and imaginary response at 2 and 3.1 kHz,
	// from SciPy's design with output="zpk" and freqz_zpk. The cutoff is 2.5 kHz, and a band 2.5 to 3 kHz.
	assertFamily { |family, rows|
		rows.do { |row|
			var freq = if(row[1].asString.beginsWith("band")) { [2500, 3000] } { 2500 };
			var design = ZPlane.perform(family, row[0], freq, row[1], 48000), values = design.responseAt([2000, 3100]);
			this.assertNear(design.gain, row[2], "the gain of" + family + row.keep(2));
			values.do { |value, i| this.assertNear(value, row.drop(3).clump(2)[i], "its response") };
		}
	}

	test_butterworthMatchesSciPy {
		this.assertFamily(\butterworth, [
			[1, \lowpass, 0.14170506695, 0.61129978204, -0.48745498102, 0.39174750679, -0.48814075605],
			[16, \lowpass, 5.6842748083e-14, -0.88340215681, -0.46785363422, -0.027091351656, 0.011908077729],
			[7, \highpass, 0.47731604909, 0.15040388542, 0.13307979101, -0.6227597546, -0.75380528251],
			[16, \bandpass, 1.2459695557e-24, -2.0867720473e-9, -3.9085065612e-10, -0.0014947147338, 0.0068704305331],
			[5, \bandstop, 0.89949350255, 0.59056868447, -0.80698502633, -0.84253771973, 0.49694604224]
		])
	}

	test_chebyshev1MatchesSciPy {
		this.assertFamily(\chebyshev1, [
			[1, \highpass, 0.92249986154, 0.7106280275, 0.45347087451, 0.8570728435, 0.34999854919],
			[16, \lowpass, 1.4134545806e-17, 0.28323559291, -0.91498037674, 3.4637404648e-5, 5.5306455241e-5],
			[7, \highpass, 0.34736683955, -0.025285630446, -0.015299863869, 0.75188242624, -0.64849461775],
			[16, \bandpass, 1.0085168353e-28, 1.7248109634e-13, -4.7608579808e-14, 4.5173683813e-6, 5.2002537667e-6],
			[5, \bandstop, 0.85931235298, 0.31713982246, -0.8342139414, -0.90036468688, -0.19615286113]
		])
	}

	test_chebyshev2MatchesSciPy {
		this.assertFamily(\chebyshev2, [
			[1, \bandpass, 3.273555513e-5, 8.2389272921e-8, 0.00028703530468, 5.3812081666e-7, -0.00073356698882],
			[16, \lowpass, 0.0010778908868, 0.8758839693, 0.48170968602, 0.00061186444332, 0.00032777579804],
			[7, \highpass, 0.38306431931, 0.00011905004549, -0.00013069325128, 0.046239169769, 0.040648797508],
			[16, \bandpass, 0.00078670170924, 5.3722672335e-5, -7.7364204571e-6, -0.0007132451092, 0.0004032550621],
			[5, \bandstop, 0.79420562625, -0.60941943761, -0.7814062448, 0.028738102489, -0.012793148873]
		])
	}

	test_ellipticMatchesSciPy {
		this.assertFamily(\elliptic, [
			[1, \bandstop, 0.98361500946, 0.97911292007, -0.14300632793, 0.87770644866, 0.32762453913],
			[16, \lowpass, 0.0012666297302, 0.44824344513, 0.77068766074, 0.00053547912199, 0.00084368043482],
			[7, \highpass, 0.46672250794, 0.00084554863421, 0.00053350550922, -0.28625156528, -0.89085713124],
			[16, \bandpass, 0.00098770511825, -0.00011226596869, 3.0888680587e-5, 0.00039364205322, 0.00044931089059],
			[5, \bandstop, 0.87523871263, 0.42422342516, -0.79061566491, -0.94829807109, 0.061172589948]
		])
	}

	test_besselMatchesSciPy {
		this.assertFamily(\bessel, [
			[1, \lowpass, 0.14170506695, 0.61129978204, -0.48745498102, 0.39174750679, -0.48814075605],
			[16, \lowpass, 4.8085161189e-14, -0.20429738175, 0.034311616618, -0.0073438380286, -0.0090745194791],
			[7, \highpass, 0.42225176927, 0.10660238382, 0.024280492278, -0.16700706419, -0.42251862308],
			[16, \bandpass, 1.2023450831e-24, -2.0138168019e-9, 2.9763077362e-10, -0.0037881257131, 0.00075614941937],
			[5, \bandstop, 0.87990775941, 0.39727669217, -0.84180333469, -0.58312952869, 0.15463374819]
		])
	}

	test_optionsMatchSciPy {
		this.assertNear(ZPlane.chebyshev1(2, 5000, \lowpass, 44100, 0.1).calc, [
			[0.19368812907, 0.38737625814, 0.19368812907],
			[1, -0.4623239285427, 0.2460476561478]
		], "ripple");
		this.assertNear(ZPlane.chebyshev2(2, 5000, \highpass, 44100, 25).calc, [
			[0.2847423132749, -0.4957552259203, 0.2847423132749],
			[1, 0.1229374490341, 0.1881773015043]
		], "attenuation");
		this.assertNear(ZPlane.bessel(3, 5000, \lowpass, 48000, \magnitude).calc, [
			[0.0383207072132, 0.1149621216396, 0.1149621216396, 0.0383207072132],
			[1, -1.157225879143, 0.5670857827574, -0.1032942459092]
		], "norm=mag");
		this.assertNear(ZPlane.bessel(3, 5000, \lowpass, 48000, \delay).calc, [
			[0.109629628218, 0.3288888846541, 0.3288888846541, 0.109629628218],
			[1, -0.2892643696335, 0.1859181595392, -0.01961676416153]
		], "norm=delay");
		this.assertNear(ZPlane.elliptic(5, 6000, \lowpass, 48000, 0.5, 45).asSOS, [
			[0.01587613516771, 0.01587613516771, 0, 1, -0.6880396352302, 0],
			[1, -0.2980945202295, 1, 1, -1.340650058964, 0.6515650290174],
			[1, -0.9747673715204, 1, 1, -1.329634284792, 0.9008387408883]
		], "output=sos");
	}

	test_everyDesignIsStableAndPeaksAtOne {
		this.families.do { |family|
			var faults = (1..16).reject { |order|
				var type = #[\lowpass, \highpass, \bandpass, \bandstop].wrapAt(order + family.asString.size), low = exprand(40, 9000);
				var isBand = type.asString.beginsWith("band");
				var design = ZPlane.perform(family, order, if(isBand) { [low, low * rrand(1.1, 2.5)] } { low }, type, 48000);
				design.isStable and: { design.poles.size == (order * if(isBand) { 2 } { 1 }) }
				and: { this.isNear(FilterCoef(design.poles, design.zeros).gain, design.gain) }
			};
			this.assertEquals(faults, [], "orders at which % is wrong".format(family))
		}
	}

	test_anEditedDesignIsNormalisedAgain {
		var design = ZPlane.butterworth(2, 1000, \lowpass, 48000).setPole(0, Polar(0.99, 0.5pi));
		this.assertNear(design.gain, ZPlane(design.poles, design.zeros).gain, "the gain follows the edit")
	}

	test_impossibleDesignsAreRefused {
		[0, -1, 2.5, 65, "two", inf].do { |order|
			this.assertRefusals("ZPlane.butterworth: order must be a whole number from 1 to 64", { ZPlane.butterworth(order) })
		};
		this.assertRefusals(
			"freq 24000 Hz must be below the Nyquist frequency, 24000.0 Hz", { ZPlane.bessel(2, 24000, \lowpass, 48000) },
			"freq must be above 0", { ZPlane.chebyshev1(2, 0) },
			"freq must be a finite number", { ZPlane.chebyshev1(2, 0 / 0) },
			"needs freq as [low, high]", { ZPlane.butterworth(2, 1000, \bandpass) },
			"needs one freq", { ZPlane.butterworth(2, [100, 200]) },
			"must rise from low to high", { ZPlane.butterworth(2, [200, 100], \bandstop) },
			"type must be one of", { ZPlane.butterworth(2, 1000, \notch) },
			"sampleRate must be above 0", { ZPlane.butterworth(2, 1000, \lowpass, 0) },
			"ripple must be above 0", { ZPlane.chebyshev1(ripple: 0) },
			"must be more than ripple", { ZPlane.elliptic(ripple: 3, attenuation: 2) },
			"too sharp for double precision", { ZPlane.elliptic(64, ripple: 3, attenuation: 10) },
			"align must be one of", { ZPlane.bessel(align: \left) }
		)
	}
}
