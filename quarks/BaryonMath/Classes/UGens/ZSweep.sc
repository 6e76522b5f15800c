ZSweep : UGen {
	*ar { |in, design, designFreq = 1000, freq = 1000, fadeTime = 0.02, mul = 1, add = 0|
		^this.multiNew(\audio, in, ZFilterSource.of("ZSweep.ar", design), designFreq, freq, fadeTime).madd(mul, add)
	}

	// The server's inputs are ZFilter's, with freq, designFreq and the design's sample rate before the rows.
	*new1 { |rate, in, source, designFreq, freq, fadeTime|
		var method = "ZSweep.ar";
		var inputs = [
			BaryonUGenCheck.audio(method, "in", in), source.bufnum, BaryonUGenCheck.fadeTime(method, fadeTime),
			this.prFreq(freq), this.prDesignFreq(designFreq, source.sampleRate), source.sampleRate ? 0
		];
		^super.new1(rate).inputs_(inputs ++ source.rows)
	}

	// The server copes with every number, but a SynthDef cannot hold a constant that is NaN.
	*prFreq { |freq|
		if(freq.isKindOf(SimpleNumber).not) { ^BaryonUGenCheck.input("ZSweep.ar", "freq", freq) };
		^if(freq.isNaN) { DC.kr(0) / DC.kr(0) } { freq.asFloat.clip(0, 1e9) }
	}

	*prDesignFreq { |freq, sampleRate|
		if(freq.isKindOf(UGen)) { ^BaryonUGenCheck.input("ZSweep.ar", "designFreq", freq) };
		if(SignalCheck.positive("ZSweep.ar", "designFreq", freq) >= (sampleRate ? inf / 2)) {
			SignalCheck.fail("ZSweep.ar", "designFreq % Hz must be below the design's Nyquist frequency, % Hz", freq, sampleRate / 2)
		};
		^freq
	}
}
