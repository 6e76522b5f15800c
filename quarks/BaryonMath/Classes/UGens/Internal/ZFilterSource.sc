// Where one ZFilter or ZSweep gets its design: a buffer, or fixed rows. The sample rate is that of fixed rows, or nil.
ZFilterSource {
	var <bufnum, <rows, <sampleRate;

	// One source, or an Array of them to expand into channels.
	*of { |method, design|
		var rate = ZFilterRows.rateOf(design);
		if(ZFilterRows.isDesign(method, design)) {
			^this.newCopyArgs(-1, ZFilterRows.of(method, design) ++ if(rate.notNil) { ZFilterRows.rateRow(design) }, rate)
		};
		if(design.class == Array and: { design.notEmpty } and: { design.every(this.isOneSource(method, _)) }) {
			^design.collect(this.of(method, _))
		};
		^this.newCopyArgs(BaryonUGenCheck.bufnum(method, "design must be a ZPlane, a FilterCoef, sections, [a, b] or a buffer", design), [])
	}

	// A section of the wrong length is not to be taken for a list of buffer numbers.
	*isOneSource { |method, item| ^item.isArray.not or: { ZFilterRows.isDesign(method, item) } }
}
