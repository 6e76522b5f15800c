// A change of rate by up / down, through a Kaiser-windowed sinc. An output sample is the sum of `width` input
// samples times a row of taps. Row p is for an output that lies p / phases after input sample width / 2 - 1 of those.
SignalResampler {
	// Between so many rows to a sample of the lower rate, a straight line is wrong by less than -115 dB.
	const finest = 1024;
	classvar last;
	var <key, up, down, reach, cutoff, beta, phases, width, rows;

	// Block after block is often resampled alike, and the rows take longer than a short block does.
	*new { |up, down, quality|
		if(last.isNil or: { last.key != [up, down, quality] }) { last = super.newCopyArgs([up, down, quality], up, down).init(quality) };
		^last
	}

	// \best is flat to 0.9 of the lower Nyquist frequency, and 120 dB down from that frequency on.
	// \fast is the filter of SciPy's resample_poly, which is only 6 dB down there.
	init { |quality|
		var stretch = max(1, down / up);
		#reach, cutoff, beta = if(quality == \best) { [80 * stretch, 0.95pi / stretch, 12.3] } { [10 * stretch, pi / stretch, 5.0] };
		phases = min(up, (finest / stretch).ceil.asInteger);
		width = (reach.floor + 1).roundUp(4).asInteger * 2
	}

	of { |samples, size|
		var seconds = size * (width * 2e-9 + 6e-7) + if(rows.isNil) { phases + 1 * 3e-6 * width } { 0 };
		var settings = [up, down, size, phases, width, reach, cutoff, beta];
		^BaryonMathProgram.prRun(\resample, seconds, { [samples, settings] }) !? { |reply| reply[0][0] } ?? { this.inSclang(samples, size) }
	}

	inSclang { |samples, size|
		var padded = Signal.newClear(samples.size + width).overDub(samples, width div: 2 - 1), result = Signal.newClear(size);
		var whole = 0, rest = 0, stretch, place;
		rows = rows ?? { this.makeRows };
		size.do { |t|
			stretch = padded.copyRange(whole, whole + width - 1);
			result[t] = if(phases == up) { (stretch * rows[rest]).integral } {
				place = rest * (phases / up);
				blend((stretch * rows[place]).integral, (stretch * rows[place + 1]).integral, place.frac)
			};
			whole = whole + (rest + down div: up);
			rest = rest + down % up
		};
		^result
	}

	makeRows {
		var taps = Array.fill(phases + 1, { |phase| Array.fill(width, { |i| this.tapAt(i + 1 - (width / 2) - (phase / phases)) }) });
		var gain = phases / taps.drop(-1).sum(_.sum);
		^taps.collect { |row| BaryonMathArrays.pack(Signal, row * gain) }
	}

	tapAt { |time|
		var inside = 1 - (time / reach).squared;
		if(inside <= -1e-12) { ^0.0 };
		^SignalTaper.besselI0(beta * inside.max(0).sqrt) * if(time == 0) { 1 } { sin(cutoff * time) / (cutoff * time) }
	}
}
