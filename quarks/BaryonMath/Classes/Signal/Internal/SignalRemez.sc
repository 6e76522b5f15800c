// The taps whose largest weighted error is least, by Remez's exchange as Parks and McClellan use it.
// The response is a polynomial in x = cos(omega), times cos(omega / 2) if the size is even.
SignalRemez {
	const density = 16, maxSteps = 60;
	var bands, xs, wanted, weights, nodes, values, factors, ripple;

	*new { |bands| ^super.newCopyArgs(bands).makeGrid }

	taps {
		var size = bands.size, spectrum;
		if(this.referenceFor(size + 1 div: 2 + 1).isNil) {
			SignalCheck.fail(bands.method, "no design of size % was found, as its ripple would be lost in rounding: "
				"take fewer taps, or narrow the gaps between the bands", size)
		};
		spectrum = Array.fill(size div: 2 + 1, { |k|
			var omega = 2pi * k / size;
			Polar(this.valueAt(omega.cos) * this.fixedPart(omega), omega * (1 - size) / 2)
		});
		^this.checked(SignalFFT.inverseReal(spectrum.collect(_.real), spectrum.collect(_.imag), size))
	}

	// In a wide gap the polynomial can rise so high that 32-bit taps no longer hold what it does in the bands.
	checked { |taps|
		var peak = taps.abs.maxItem;
		if((peak * 1e-7 < max(ripple.abs / weights.maxItem, wanted.abs.maxItem * 1e-6 + 1e-30)).not) {
			SignalCheck.fail(bands.method, "the response rises out of all bounds between the bands: narrow the gaps, or cover them with bands")
		};
		^taps + taps.reverse / 2
	}

	fixedPart { |omega| ^if(bands.size.odd) { 1 } { cos(omega / 2) } }

	makeGrid {
		var step = bands.edges.sum { |band| band[1] - band[0] } / (bands.size + 1 div: 2 + 1 * density), points = [];
		bands.edges.do { |band, i|
			var count = (band[1] - band[0] / step).ceil.asInteger + 1;
			if(i > 0 and: { band[0] == bands.edges[i - 1][1] }) {
				if(bands.gains[i][0] != bands.gains[i - 1][1]) { SignalCheck.fail(bands.method, "bands % and % differ in gain, and need a gap between them", i - 1, i) };
				points = points.drop(-1)
			};
			count.do { |k|
				// Closer at the edges, as the ripples are.
				var share = blend(k / (count - 1), 1 - cos(pi * k / (count - 1)) / 2, 0.3);
				var omega = blend(band[0], band[1], share), part = this.fixedPart(omega);
				if(part > 1e-9) { points = points.add([omega.cos, blend(bands.gains[i][0], bands.gains[i][1], share) / part, bands.weights[i] * part]) }
			}
		};
		#xs, wanted, weights = points.flop
	}

	// The places on the grid where the best polynomial's error alternates, or nil. Evenly spread places
	// give a first ripple below rounding for a long filter, so it starts from those of one half as long.
	referenceFor { |count|
		var places = (if(count > 24) { this.referenceFor(count div: 2) } ? [0, xs.size - 1]).resamp1(count).round.asInteger;
		var errors, next, last = 0;
		(1..count - 1).do { |i| places[i] = max(places[i], places[i - 1] + 1).min(xs.size - count + i) };
		maxSteps.do {
			this.interpolate(places);
			errors = xs.collect { |x, i| wanted[i] - this.valueAt(x) * weights[i] };
			if(errors.abs.maxItem <= max(ripple.abs * 1.0001, wanted.abs.maxItem * weights.maxItem * 1e-9)) { ^places };
			next = this.extremes(errors, count);
			if(next.size < count or: { (ripple.abs > (last * 0.5)).not }) { ^nil };
			last = ripple.abs;
			places = next
		};
		^nil
	}

	// The polynomial, in barycentric form, whose errors at these places are equal and alternate in sign.
	interpolate { |places|
		var signs = Array.fill(places.size, { |k| 1 - (k % 2 * 2) }), logs;
		nodes = xs[places];
		logs = nodes.collect { |x, k|
			var sum = 0.0, j = nodes.size;
			while { (j = j - 1) >= 0 } { if(j != k) { sum = sum - log((x - nodes[j]).abs) } };
			sum
		};
		factors = exp(logs - logs.maxItem) * signs;
		ripple = (factors * wanted[places]).sum / (factors * signs / weights[places]).sum;
		values = wanted[places] - (signs * ripple / weights[places])
	}

	valueAt { |x|
		var above = 0.0, below = 0.0, k = nodes.size, term;
		while { (k = k - 1) >= 0 } {
			if(x == nodes[k]) { ^values[k] };
			term = factors[k] / (x - nodes[k]);
			above = term * values[k] + above;
			below = below + term
		};
		^above / below
	}

	// The largest error of each run of one sign. Those too many go from an end, or in pairs, so that the signs still alternate.
	extremes { |errors, count|
		var places = [], sizes = errors.abs, i;
		errors.do { |error, k|
			if(places.isEmpty or: { error.isPositive != errors[places.last].isPositive }) { places = places.add(k) } {
				if(sizes[k] > sizes[places.last]) { places[places.size - 1] = k }
			}
		};
		while { places.size > count } {
			i = if(places.size == (count + 1)) { [0, count].minItem { |k| sizes[places[k]] } } { sizes[places].minIndex };
			places.removeAt(i);
			if(i > 0 and: { i < places.size }) { places.removeAt([i - 1, i].minItem { |k| sizes[places[k]] }) }
		};
		^places
	}
}
