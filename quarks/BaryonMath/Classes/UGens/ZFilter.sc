ZFilter : UGen {
	*ar { |in, design, fadeTime = 0.02, mul = 1, add = 0|
		^this.multiNew(\audio, in, this.prSources(design), fadeTime).madd(mul, add)
	}

	*bufferData { |design, maxOrder|
		^ZFilterRows.of("ZFilter.bufferData", design, maxOrder)
	}

	// The server's inputs are the signal, a buffer, the fade time and then the rows of a fixed design.
	*new1 { |rate, in, source, fadeTime|
		var signal = BaryonUGenCheck.audio("ZFilter.ar", "in", in);
		var fade = BaryonUGenCheck.fadeTime("ZFilter.ar", fadeTime);
		^super.new1(rate).inputs_(if(source.isKindOf(Ref)) { [signal, -1, fade] ++ source.value } { [signal, source, fade] })
	}

	// A Ref keeps the rows of one design from expanding into channels.
	*prSources { |design|
		if(ZFilterRows.isDesign(design)) { ^Ref(ZFilterRows.of("ZFilter.ar", design)) };
		if(design.class == Array and: { design.notEmpty } and: { design.every(this.prIsOneSource(_)) }) {
			^design.collect(this.prSources(_))
		};
		^BaryonUGenCheck.bufnum("ZFilter.ar", "design must be a ZPlane, a FilterCoef, sections or a buffer", design)
	}

	// A section of the wrong length is not to be taken for a list of buffer numbers.
	*prIsOneSource { |item| ^item.isArray.not or: { ZFilterRows.isDesign(item) } }
}
