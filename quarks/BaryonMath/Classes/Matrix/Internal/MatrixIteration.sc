// The loop that all the QR iterations share: find the lowest block whose neighbours are still coupled,
// and step on it until it falls apart.
MatrixIteration {
	var selector;

	*checkSteps { |selector, steps|
		if(steps >= Matrix.iterationLimit) {
			MatrixCheck.fail(\convergence, selector, "the iteration did not converge in % steps", steps)
		}
	}

	// Whether k is free of k - 1. A negligible coupling is set to 0.
	splitsAbove { |k| ^this.subclassResponsibility(thisMethod) }

	step { |lo, hi, steps| ^this.subclassResponsibility(thisMethod) }

	// Whether the block needs no more steps.
	settles { |lo, hi| ^lo == hi }

	iterate { |size|
		var hi = size - 1, steps = 0, lo;
		while { hi > 0 } {
			lo = hi;
			while { lo > 0 and: { this.splitsAbove(lo).not } } { lo = lo - 1 };
			if(this.settles(lo, hi)) {
				hi = lo - 1;
				steps = 0;
			} {
				MatrixIteration.checkSteps(selector, steps);
				steps = steps + 1;
				this.step(lo, hi, steps);
			}
		}
	}

	// The floor is far below rounding. It keeps a coupling between two zeros from shrinking for ever.
	isNegligible { |coupling, a, b, norm|
		^coupling.abs <= (MatrixScalar.epsilon * max(a.abs + b.abs, MatrixScalar.epsilon * norm))
	}

	// The eigenvalue of the real [[a, b], [b, d]] that is nearer to d.
	wilkinsonShift { |a, b, d|
		var half = (a - d) * 0.5;
		^if(b == 0) { d } { d - (b * (b / (hypot(half, b) * MatrixScalar.phaseOf(half) + half))) }
	}
}
