// Responses from 0 to pi inclusive, or at chosen frequencies.
+ ZPlane {
	calcAmpResp { |res = 512, norm = true|
		var method = "ZPlane:calcAmpResp";
		^this.prFilter.prMagnitudes(method, ZPlaneResponse.grid(method, res), norm)
	}

	calcPhaseResp { |res = 512, unwrap = true, derivative = true|
		var curves = this.prPhaseCurves("ZPlane:calcPhaseResp", res, unwrap, derivative);
		^if(derivative) { curves } { curves[0] }
	}

	calcAmpAndPhaseResp { |res = 512, norm = true, unwrap = true, derivative = true|
		var method = "ZPlane:calcAmpAndPhaseResp";
		var magnitudes = this.prFilter.prMagnitudes(method, ZPlaneResponse.grid(method, res), norm);
		^[magnitudes] ++ this.prPhaseCurves(method, res, unwrap, derivative)
	}

	calcGroupDelay { |res = 512|
		^this.prFilter.prDelays(ZPlaneResponse.grid("ZPlane:calcGroupDelay", res))
	}

	responseAt { |freq, sampleRate|
		var method = "ZPlane:responseAt", rate = SignalCheck.sampleRate(method, sampleRate ? this.sampleRate);
		var omegas = SignalCheck.samples(method, "freq", freq.asArray).collect { |each|
			if(each.abs > (rate / 2)) { SignalCheck.fail(method, "freq % Hz is past the Nyquist frequency, % Hz", each, rate / 2) };
			each / rate * 2pi
		};
		var phases = this.prFilter.prPhases(omegas);
		var values = this.prFilter.prMagnitudes(method, omegas).collect { |magnitude, i| Polar(magnitude, phases[i]) };
		^if(freq.isNumber) { values[0] } { values }
	}

	prPhaseCurves { |method, res, unwrap, derivative|
		var omegas = ZPlaneResponse.grid(method, res), phases = this.prFilter.prPhases(omegas);
		if(SignalCheck.flag(method, "unwrap", unwrap)) { phases = ZPlaneResponse.unwrap(phases) };
		^if(SignalCheck.flag(method, "derivative", derivative)) { [phases, this.prFilter.prDelays(omegas)] } { [phases] }
	}
}
