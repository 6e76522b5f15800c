// Difference equations in transposed direct form II, on Arrays of doubles or of Complex numbers.
ZPlaneRecursion {
	*cascade { |samples, sections|
		var result = samples.copy;
		sections.do(this.sectionInPlace(result, _));
		^result
	}

	*sectionInPlace { |samples, section|
		var b0 = section[0], b1 = section[1], b2 = section[2], a1 = section[4], a2 = section[5];
		var s1 = 0.0, s2 = 0.0, i = 0, size = samples.size, x, y;
		while { i < size } {
			x = samples[i];
			y = b0 * x + s1;
			s1 = b1 * x - (a1 * y) + s2;
			s2 = b2 * x - (a2 * y);
			samples[i] = y;
			i = i + 1;
		}
	}

	*direct { |samples, feedForward, feedback|
		var size = max(feedForward.size, feedback.size), state = 0.0.dup(size);
		var a = feedForward.copy.extend(size, 0.0), b = feedback.copy.extend(size, 0.0);
		^samples.collect { |x|
			var y = a[0] * x + state[0], k = 1;
			while { k < size } {
				state[k - 1] = a[k] * x - (b[k] * y) + state[k];
				k = k + 1;
			};
			y
		}
	}

	// First-order stages, for roots that do not come in conjugate pairs.
	*rootByRoot { |samples, poles, zeros|
		var result = samples;
		max(poles.size, zeros.size).do { |i|
			var factor = { |roots| [1.0, (roots[i] ? 0.0).asComplex.neg] };
			result = this.direct(result, factor.value(zeros), factor.value(poles))
		};
		^result
	}
}
