// Difference equations in transposed direct form II, on Arrays of doubles or of Complex numbers.
// A state that is given is started from, and overwritten.
ZPlaneRecursion {
	*cascade { |samples, sections|
		var result = samples.copy;
		sections.do { |section| this.sectionInPlace(result, section, [0.0, 0.0]) };
		^result
	}

	*sectionInPlace { |samples, section, state|
		var b0 = section[0], b1 = section[1], b2 = section[2], a1 = section[4], a2 = section[5];
		var s1 = state[0], s2 = state[1], i = 0, size = samples.size, x, y;
		while { i < size } {
			x = samples[i];
			y = b0 * x + s1;
			s1 = b1 * x - (a1 * y) + s2;
			s2 = b2 * x - (a2 * y);
			samples[i] = y;
			i = i + 1;
		};
		state.put(0, s1).put(1, s2)
	}

	*direct { |samples, feedForward, feedback, state|
		var size = max(feedForward.size, feedback.size);
		var a = feedForward.copy.extend(size, 0.0), b = feedback.copy.extend(size, 0.0);
		state = state ?? { 0.0.dup(size) };
		^samples.collect { |x|
			var y = a[0] * x + state[0], k = 1;
			while { k < size } {
				state[k - 1] = a[k] * x - (b[k] * y) + state[k];
				k = k + 1;
			};
			y
		}
	}

	// Whether the rounding errors of `direct` stay below about 1e-9 for that many samples. They pass
	// through the feedback alone, and the start of its impulse response tells how much it magnifies them.
	*isDirectAccurate { |feedback, size|
		var weight = feedback.sum(_.abs), impulse;
		if(feedback.size <= 3 or: { weight < 1.9999 }) { ^true };
		impulse = [1.0].extend(min(size, 2048), 0.0);
		^this.direct(impulse, [1.0], feedback).sum(_.abs) * weight * (size / impulse.size) < 1e7
	}

	// First-order stages, for roots that do not come in conjugate pairs. They share the gain.
	*rootByRoot { |samples, poles, zeros, logGain|
		var count = max(poles.size, zeros.size).max(1), share = exp(logGain / count);
		var pairs = Array.fill(count, { |i| [poles[i], zeros[i]].collect(_ ? ZPlaneRoots.origin) });
		^ZPlaneStageOrder.rootPairs(pairs).inject(samples, { |signal, pair|
			this.direct(signal, [1.0, pair[1].asComplex.neg] * share, [1.0, pair[0].asComplex.neg])
		})
	}
}
