// The classic families. A band filter has twice as many poles as its order.
+ ZPlane {
	*butterworth { |order = 2, freq = 1000, type = \lowpass, sampleRate|
		var design = ZPlaneDesign("ZPlane.butterworth", order, freq, type, sampleRate);
		^design.from(ZPlanePrototype.butterworth(design.order))
	}

	// A Butterworth filter twice. At orders 2, 6, 10 and so on the two sides would cancel, so the upper one is inverted.
	*linkwitzRiley { |order = 4, freq = 1000, type = \lowpass, sampleRate|
		var design = ZPlaneDesign("ZPlane.linkwitzRiley", order, freq, type, sampleRate), half = design.order div: 2;
		var poles = ZPlanePrototype.butterworth(half.max(1)).poles, isUpper = #[\highpass, \bandstop].includes(type.asSymbol);
		if(design.order.odd) { SignalCheck.fail(design.method, "order must be even, not %", order) };
		^design.from(ZPlanePrototype(poles ++ poles, [], if(isUpper and: { half.odd }) { -1.0 } { 1.0 }))
	}

	*chebyshev1 { |order = 2, freq = 1000, type = \lowpass, sampleRate, ripple = 1|
		var design = ZPlaneDesign("ZPlane.chebyshev1", order, freq, type, sampleRate);
		^design.from(ZPlanePrototype.chebyshev1(design.order, design.epsilon("ripple", ripple)))
	}

	*chebyshev2 { |order = 2, freq = 1000, type = \lowpass, sampleRate, attenuation = 60|
		var design = ZPlaneDesign("ZPlane.chebyshev2", order, freq, type, sampleRate);
		^design.from(ZPlanePrototype.chebyshev2(design.order, design.epsilon("attenuation", attenuation)))
	}

	*elliptic { |order = 2, freq = 1000, type = \lowpass, sampleRate, ripple = 1, attenuation = 60|
		var design = ZPlaneDesign("ZPlane.elliptic", order, freq, type, sampleRate);
		var pass = design.epsilon("ripple", ripple), stop = design.epsilon("attenuation", attenuation);
		if(stop <= pass) {
			SignalCheck.fail(design.method, "attenuation % dB must be more than ripple % dB", attenuation, ripple)
		};
		^design.from(ZPlaneElliptic.prototype(design.order, pass, stop) ?? { design.failTooSharp })
	}

	*bessel { |order = 2, freq = 1000, type = \lowpass, sampleRate, align = \phase|
		var design = ZPlaneDesign("ZPlane.bessel", order, freq, type, sampleRate);
		align = SignalCheck.choice(design.method, "align", align, #[\phase, \magnitude, \delay]);
		^design.from(ZPlaneBessel.prototype(design.order, align))
	}
}
