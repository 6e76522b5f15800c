// The classic families. A band filter has twice as many poles as its order.
+ ZPlane {
	*butterworth { |order = 2, freq = 1000, type = \lowpass, sampleRate|
		var design = ZPlaneDesign("ZPlane.butterworth", order, freq, type, sampleRate);
		^design.from(ZPlanePrototype.butterworth(design.order))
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
