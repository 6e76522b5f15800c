// Finds the height of a response's highest peak, however narrow it is.
ZPlanePeak {
	var response, isReal;

	// The natural logarithm of the height; inf when a pole lies on the unit circle.
	*logOf { |response|
		if(response.poles.any(ZPlaneRoots.isOnCircle(_))) { ^inf };
		^super.newCopyArgs(response, [response.poles, response.zeros].every(ZPlaneRoots.arePaired(_))).search
	}

	search {
		var omegas = this.probes, levels = omegas.collect(response.logMagnitudeAt(_));
		var highest = levels.maxItem, best = highest;
		(1..omegas.size - 2).do { |i|
			var level = levels[i], before = levels[i - 1], after = levels[i + 1];
			var isSummit = level >= max(before, after) and: { level - min(before, after) > 1e-13 };
			if(isSummit and: { level > (highest - 0.5) }) { best = max(best, this.climb(omegas[i - 1], omegas[i + 1])) }
		};
		^best
	}

	// An even grid, and closer points round each pole: a peak is as wide as its pole is far from the circle.
	// The points run past both ends, so that a summit at an end has two neighbours like any other.
	probes {
		var low = if(isReal) { 0.0 } { -pi }, count = 32 + (6 * (response.poles.size + response.zeros.size));
		var step = (pi - low) / count, omegas = (-1..count + 1) * step + low, last = -inf;
		response.poles.do { |pole|
			var centre = ZPlaneResponse.wrap(pole.theta), offset = (1 - pole.rho).abs * 0.4;
			if(centre >= low or: { ZPlaneRoots.isReal(pole) }) {
				if(isReal) { centre = centre.abs };
				omegas = omegas.add(centre);
				while { offset < (step * 2) } {
					omegas = omegas.add(centre - offset).add(centre + offset);
					offset = offset * 2;
				}
			}
		};
		^omegas.sort.select { |omega| omega - last > 1e-15 and: { last = omega; true } }
	}

	// Golden-section search. The height is flat to second order, so 32 steps give every digit.
	climb { |low, high|
		var ratio = (5.sqrt - 1) / 2, left = blend(high, low, ratio), right = blend(low, high, ratio);
		var leftLevel = response.logMagnitudeAt(left), rightLevel = response.logMagnitudeAt(right);
		32.do {
			if(leftLevel > rightLevel) {
				high = right; right = left; rightLevel = leftLevel;
				left = blend(high, low, ratio);
				leftLevel = response.logMagnitudeAt(left);
			} {
				low = left; left = right; leftLevel = rightLevel;
				right = blend(low, high, ratio);
				rightLevel = response.logMagnitudeAt(right);
			}
		};
		^max(leftLevel, rightLevel)
	}
}
