// A buffer that holds a design for ZFilter or ZSweep, and keeps up with a ZPlane as it is edited.
ZFilterBuffer : Buffer {
	var <design, sections, isStuck = false;

	*new { |design, server, maxOrder = 64|
		// A design goes in one message, so that the server never sees half of it.
		var order = SignalCheck.count("ZFilterBuffer.new", "maxOrder", maxOrder, 1, 256);
		var sections = ZFilterRows.sections("ZFilterBuffer.new", design);
		var rows = ZFilterRows.ofSections("ZFilterBuffer.new", sections, order) ++ ZFilterRows.rateRow(design);
		var buffer = super.new(server, rows.size div: 6, 6);
		buffer.alloc(buffer.setnMsg(0, rows));
		^buffer.prSections_(sections).prFollow(design)
	}

	design_ { |newDesign|
		this.prSend("ZFilterBuffer:design_", newDesign);
		this.prFollow(newDesign)
	}

	freeMsg { |completionMessage|
		this.prFollow(nil);
		^super.freeMsg(completionMessage)
	}

	update { |changer, what|
		if(changer !== design or: { what != \filter }) { ^this };
		if(this.prIsAllocated.not) { ^this.prFollow(nil) };
		// A caught error leaves half-built arguments on the stack, so this gets a stack of its own.
		Routine { this.prSendOrWarn }.next
	}

	// An edit must not fail because a buffer cannot follow it, least of all in the middle of a drag.
	prSendOrWarn {
		try { this.prSend("ZFilterBuffer", design) } { |error|
			if(isStuck.not) { "% (the buffer keeps its last design)".format(error.what).warn };
			isStuck = true
		}
	}

	// After Buffer.freeAll the number may belong to another buffer.
	prIsAllocated { ^bufnum.notNil and: { Buffer.cachedBufferAt(server, bufnum) === this } }

	prSections_ { |sent| sections = sent }

	// The server hands the ringing of each section to the one in its place, so they keep their places.
	prSend { |method, newDesign|
		var next;
		if(this.prIsAllocated.not) { SignalCheck.fail(method, "the buffer has been freed") };
		next = ZPlaneStageOrder.sections(ZPlaneSections.matching(sections, ZFilterRows.sections(method, newDesign)));
		this.setn(0, ZFilterRows.ofSections(method, next, numFrames - 1) ++ ZFilterRows.rateRow(newDesign));
		sections = next;
		isStuck = false
	}

	prFollow { |newDesign|
		design !? { design.removeDependant(this) };
		design = newDesign;
		if(design.isKindOf(ZPlane)) { design.addDependant(this) }
	}
}
