// Where one ZFilter or ZSweep gets its design: a buffer, or fixed rows. The sample rate may be nil.
ZFilterSource {
	var <bufnum, <rows, <sampleRate;

	// One source, or an Array of them to expand into channels.
	*of { |method, design|
		if(ZFilterRows.isDesign(design)) { ^this.newCopyArgs(-1, ZFilterRows.of(method, design), this.rateOf(design)) };
		if(design.class == Array and: { design.notEmpty } and: { design.every(this.isOneSource(_)) }) {
			^design.collect(this.of(method, _))
		};
		^this.newCopyArgs(
			BaryonUGenCheck.bufnum(method, "design must be a ZPlane, a FilterCoef, sections or a buffer", design),
			[], if(design.isKindOf(ZFilterBuffer)) { this.rateOf(design.design) }
		)
	}

	// A section of the wrong length is not to be taken for a list of buffer numbers.
	*isOneSource { |item| ^item.isArray.not or: { ZFilterRows.isDesign(item) } }

	*rateOf { |design| ^if(design.isKindOf(ZPlane)) { design.sampleRate } }
}
