// What a linear-phase FIR filter should do in each band, and the taps that come nearest in the sum of squares.
// Edges are in radians a sample. A band's gain runs in a straight line from its first value to its second.
SignalBands {
	var <method, <size, <edges, <gains, <weights;

	*new { |method, size, bands, gains, weights, sampleRate|
		^super.newCopyArgs(method, SignalCheck.count(method, "size", size, 3, 4097))
		.init(bands, gains, weights, SignalCheck.sampleRate(method, sampleRate))
	}

	init { |bands, argGains, argWeights, sampleRate|
		var freqs = SignalCheck.samples(method, "bands", SignalCheck.list(method, "bands", bands).flat);
		if(freqs.size.odd) { SignalCheck.fail(method, "bands must be pairs of [low, high] in Hz, not %", bands) };
		freqs.do { |freq, i|
			SignalCheck.number(method, "the edge of a band", freq, 0, sampleRate / 2);
			if(i > 0 and: { freq < freqs[i - 1] or: { i.odd and: { freq == freqs[i - 1] } } }) {
				SignalCheck.fail(method, "the edges of the bands must rise, but % Hz follows % Hz", freq, freqs[i - 1])
			}
		};
		edges = (freqs / sampleRate * 2pi).clump(2);
		gains = this.forEachBand("gains", argGains).collect { |gain|
			if(gain.size > 2) { SignalCheck.fail(method, "a band's gain is a number or [from, to], not %", gain) };
			SignalCheck.samples(method, "gains", gain.asArray).wrapExtend(2)
		};
		weights = this.forEachBand("weights", argWeights ?? { 1.dup(edges.size) }).collect(SignalCheck.positive(method, "a weight", _));
		if(size.even and: { freqs.last == (sampleRate / 2) } and: { gains.last[1] != 0 }) {
			SignalCheck.fail(method, "this filter needs an odd size, not %: an even one is silent at the Nyquist frequency", size)
		}
	}

	forEachBand { |name, values|
		var list = SignalCheck.list(method, name, values);
		if(list.size != edges.size) { SignalCheck.fail(method, "there are % bands but % %", edges.size, list.size, name) };
		^list
	}

	// The response is a sum of cosines, one for each pair of taps at the same distance from the middle.
	leastSquares {
		var distances = Array.series(size + 1 div: 2, if(size.odd) { 0 } { 0.5 });
		var products = Array.fill(size, { |time| this.integral(time, [[1, 1]]) / 2 });
		var normal = Matrix.prAdopt(distances.collect { |a| products[(distances - a).abs.asInteger] + products[(distances + a).asInteger] });
		var half = normal.fit(distances.collect(this.integral(_, gains))) / 2;
		^if(size.odd) { half.drop(1).reverse ++ (half[0] * 2) ++ half.drop(1) } { half.reverse ++ half }
	}

	// Of weight * line * cos(time * omega), over the bands.
	integral { |time, lines|
		^edges.sum { |band, i|
			var line = lines.wrapAt(i), slope = (line[1] - line[0]) / (band[1] - band[0]);
			var ends = if(time == 0) { band * line.mean } { sin(band * time) * line / time + (cos(band * time) * slope / time.squared) };
			ends[1] - ends[0] * weights[i]
		}
	}
}
