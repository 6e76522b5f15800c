// Writes a design as the 32-bit rows that the server reads. Each section takes two: its rounded
// coefficients, then what the rounding lost. The server adds them up in double precision.
ZFilterRows {
	*isDesign { |method, design| ^design.respondsTo(\asSOS) or: { design.isKindOf(Matrix) } or: { this.kindOf(method, design).notNil } }

	// Two sections of the wrong length are not to be taken for [a, b], whose feedback starts with 1.
	*kindOf { |method, design|
		var kind = ZPlaneRows.kindOf(method, design);
		^if(kind != \coefs or: { design[1].first == 1 and: { design[0].every(_.isNumber) } }) { kind }
	}

	*rateOf { |design| ^if(design.isKindOf(ZPlane) or: { design.isKindOf(FilterCoef) }) { design.sampleRate } }

	// The last row, from which the server learns the sample rate. Zeros say that there is none.
	*rateRow { |design| ^#[1, -1, 1, 0, -1, 1] * (this.rateOf(design) ? 0.0) }

	*of { |method, design, maxOrder| ^this.ofSections(method, this.sections(method, design), maxOrder) }

	*ofSections { |method, sections, maxOrder|
		var room = maxOrder !? { SignalCheck.count(method, "maxOrder", maxOrder, 1, 8192).roundUp(2).asInteger } ? 8192;
		var rows;
		if(sections.size * 2 > room) {
			SignalCheck.fail(method, "the design needs room for order %, and there is room for %", sections.size * 2, room)
		};
		rows = this.shareGain(sections).collect(this.split(method, _)).flat;
		^if(maxOrder.isNil) { rows } { rows.extend(room * 6, 0.0) }
	}

	*sections { |method, design|
		if(design.respondsTo(\asSOS)) { ^design.asSOS };
		^switch(this.kindOf(method, design),
			\sections, { ZPlaneStageOrder.sections(ZPlaneRows.sections(method, design)) },
			\coefs, { FilterCoef.prFromCoefs(method, design[0], design[1]).prSections(method) },
			{ SignalCheck.fail(method, "design must be a ZPlane, a FilterCoef, [a, b] or rows of 6 coefficients, not %", design) }
		)
	}

	// The whole gain of a narrow filter, 1e-46 at order 16 and 20 Hz, is too small for 32 bits.
	*shareGain { |sections|
		var sizes = sections.collect { |section| section.keep(3).abs.maxItem };
		var share = if(sizes.any(_ == 0)) { ^sections } { sizes.log.mean.exp };
		^sections.collect { |section, i| (section.keep(3) / sizes[i] * share) ++ section.drop(3) }
	}

	*split { |method, section|
		var rounded = section.collect { |value| Float.from32Bits(value.as32Bits) };
		if(rounded.every(SignalCheck.isFinite(_)).not) { SignalCheck.fail(method, "the section % overflows", section) };
		^[rounded, section - rounded]
	}
}
