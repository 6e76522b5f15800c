// One synth that filters a source through a plane, by way of a buffer that follows its edits.
ZPlanePlayer {
	var plane, source, amp, server, buffer, synth, <isPlaying = false, isReleasable = false;

	*new { |plane, source, amp, server| ^super.newCopyArgs(plane, source, amp, server) }

	start {
		isPlaying = true;
		CmdPeriod.add(this);
		ServerQuit.add(this, server);
		server.waitForBoot({ protect { this.load } { if(synth.isNil) { this.finish } } }, onFailure: { this.finish })
	}

	load {
		if(isPlaying.not) { ^this };
		buffer = ZFilterBuffer(plane, server, (plane.poles.size + 32).clip(64, 256));
		server.sync;
		if(isPlaying.not) { ^this };
		// The limiter is for planes with a gain of their own, which a dragged pole can make very loud.
		synth = { Limiter.ar(ZFilter.ar(SynthDef.wrap(source), buffer) * amp, 0.9, 0.002) }.play(server);
		synth.onFree { this.finish };
		// Until its definition has loaded there is no node to release.
		server.sync;
		if(isPlaying) { isReleasable = true } { this.release }
	}

	stop {
		if(isPlaying and: { isReleasable }) { this.release };
		isPlaying = false
	}

	release { buffer !? { synth.release(0.05) } }

	// Cmd-period frees a synth, which then finishes, but only abandons a load.
	cmdPeriod { if(isReleasable) { isPlaying = false } { this.finish } }

	doOnServerQuit { this.finish }

	finish {
		isPlaying = false;
		CmdPeriod.remove(this);
		ServerQuit.remove(this, server);
		if(buffer.notNil and: { buffer.prIsAllocated }) { buffer.free };
		buffer = nil
	}
}
