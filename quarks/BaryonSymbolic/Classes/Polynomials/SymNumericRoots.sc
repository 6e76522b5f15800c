// The floating-point roots of a polynomial, by the iteration of Durand and Kerner.
SymNumericRoots {
	// The constant term comes first. Gives nil when the iteration does not settle.
	*of { |coefficients|
		var monic = coefficients.collect { |value| (value / coefficients.last).asComplex }, degree = monic.size - 1;
		var radius = degree.collect { |k| monic[k].magnitude ** (degree - k).reciprocal }.maxItem;
		var roots = degree.collect { |k| Polar(radius, 2pi * k / degree + 0.4).asComplex }, calm = 0, rounds = 0;
		while { radius > 0 and: { calm < 3 } } {
			if(this.improve(roots, monic) < 1e-9) { calm = calm + 1 };
			rounds = rounds + 1;
			if(rounds > 500) { ^nil };
		};
		roots = roots.collect { |root| if(this.isReal(root)) { root.real } { root } };
		^roots[this.order(roots)]
	}

	// Gives the largest relative change.
	*improve { |roots, monic|
		^roots.size.collect { |k|
			var root = roots[k], step = Complex(0.0, 0.0);
			monic.reverseDo { |value| step = step * root + value };
			roots.do { |other, j| if(j != k) { step = step / (root - other) } };
			roots[k] = root - step;
			step.magnitude / (root.magnitude + 1e-300)
		}.maxItem
	}

	*isReal { |value| ^value.imag.abs <= (value.real.abs * 1e-11) }

	// Real roots from low to high, then the others by real part and imaginary part.
	*order { |values|
		^values.order { |a, b|
			case
			{ this.isReal(a) != this.isReal(b) } { this.isReal(a) }
			{ (a.real - b.real).abs > (a.abs * 1e-11) } { a.real < b.real }
			{ a.imag <= b.imag }
		}
	}
}
