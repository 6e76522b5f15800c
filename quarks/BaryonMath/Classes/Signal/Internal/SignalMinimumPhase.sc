// The taps that have the same magnitude response as others, and the least delay.
SignalMinimumPhase {
	// Mirroring the zeros is exact, but the time to find them grows with the square of their number.
	const rootLimit = 513;

	*of { |taps|
		if(taps.peak == 0) { ^taps.copy };
		if(taps.size > rootLimit) { ^this.byCepstrum(taps / taps.peak) * taps.peak };
		^FilterCoef.fromCoefs(taps).minimumPhase.calcImpResp(taps.size)
	}

	// The cepstrum of a minimum-phase signal is 0 before time 0, so that half is folded onto the other.
	// A zero on the circle gives a cepstrum that dies away slowly, hence the long transform.
	*byCepstrum { |taps|
		var size = max(taps.size.nextPowerOfTwo * 8, 524288), half = size div: 2;
		var power = SignalFFT.forward(SignalFFT.pad(taps, size)).collect(_.squared).reduce('+');
		var cepstrum = SignalFFT.inverse(log(power + (power.peak * 1e-14)), Signal.newClear(size))[0];
		var folded = cepstrum.keep(half + 1), logs, magnitudes;
		[0, half].do { |i| folded[i] = folded[i] / 2 };
		logs = SignalFFT.forward(SignalFFT.pad(folded, size));
		magnitudes = logs[0].exp;
		^SignalFFT.inverse(magnitudes * logs[1].cos, magnitudes * logs[1].sin)[0].keep(taps.size)
	}
}
