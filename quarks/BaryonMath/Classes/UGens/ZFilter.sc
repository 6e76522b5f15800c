ZFilter : UGen {
	*ar { |in, design, fadeTime = 0.02, mul = 1, add = 0|
		^this.multiNew(\audio, in, ZFilterSource.of("ZFilter.ar", design), fadeTime).madd(mul, add)
	}

	*bufferData { |design, maxOrder|
		^ZFilterRows.of("ZFilter.bufferData", design, maxOrder)
	}

	// The server's inputs are the signal, a buffer, the fade time and then the rows of a fixed design.
	*new1 { |rate, in, source, fadeTime|
		var signal = BaryonUGenCheck.audio("ZFilter.ar", "in", in);
		var fade = BaryonUGenCheck.fadeTime("ZFilter.ar", fadeTime);
		^super.new1(rate).inputs_([signal, source.bufnum, fade] ++ source.rows)
	}
}
