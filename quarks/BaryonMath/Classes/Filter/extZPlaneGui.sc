+ ZPlane {
	gui { |bounds|
		if(bounds.notNil and: { bounds.isKindOf(Rect).not }) {
			SignalCheck.fail("ZPlane:gui", "bounds must be a Rect, not %", bounds)
		};
		if(this.prIsOpen) { bounds !? { window.bounds = bounds } } { window = ZPlaneWindow(this, bounds).window };
		^window.front
	}

	close {
		if(this.prIsOpen) { window.close };
		window = nil
	}

	prIsOpen { ^window.notNil and: { window.isClosed.not } }
}
