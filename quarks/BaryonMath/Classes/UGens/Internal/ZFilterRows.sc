// Writes a design as the 32-bit rows that the server reads. Each section takes two: its rounded
// coefficients, then what the rounding lost. The server adds them up in double precision.
ZFilterRows {
	*isDesign { |design|
		^design.respondsTo(\asSOS) or: { design.isKindOf(Matrix) } or: {
			design.isKindOf(Array) and: { design.notEmpty } and: {
				design.every { |row| row.size == 6 and: { row[0].size == 0 } }
			}
		}
	}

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
		if(this.isDesign(design).not or: { design.isKindOf(Matrix) and: { design.cols != 6 or: { design.rows == 0 } } }) {
			SignalCheck.fail(method, "design must be a ZPlane, a FilterCoef or rows of 6 coefficients, not %", design)
		};
		if(design.respondsTo(\asSOS)) { ^design.asSOS };
		^ZPlaneStageOrder.sections(Array.fill(design.size, { |i|
			var section = SignalCheck.samples(method, "section " ++ i, design[i]);
			if(section[3] == 0) { SignalCheck.fail(method, "a0 must not be 0: section % is %", i, section) };
			section / section[3]
		}))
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
