// Seeing and hearing a plane. All but plot answer the plane, so that ZPlane(...).gui.play is one line.
+ ZPlane {
	gui { |bounds|
		SignalCheck.bounds("ZPlane:gui", bounds);
		if(this.prIsOpen) { bounds !? { window.bounds = bounds } } { window = ZPlaneWindow(this, bounds).window };
		window.front
	}

	plot { |name, bounds| ^ZPlanePlotter.open("ZPlane:plot", this, name, bounds) }

	close {
		if(this.prIsOpen) { window.close };
		window = nil
	}

	play { |source, amp = 0.5, server|
		var method = "ZPlane:play", next;
		if(source.notNil and: { source.isFunction.not }) {
			SignalCheck.fail(method, "source must be a Function that makes a signal, not %", source)
		};
		this.prFilter.prSections(method);
		next = ZPlanePlayer(this, source ? { PinkNoise.ar.dup }, SignalCheck.number(method, "amp", amp), server ? Server.default);
		this.stop;
		player = next.start
	}

	stop {
		player.stop;
		player = nil
	}

	isPlaying { ^player.notNil and: { player.isPlaying } }

	prIsOpen { ^window.notNil and: { window.isClosed.not } }
}
