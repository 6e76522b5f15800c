// All the roots of a polynomial at once, by Aberth's iteration. Those that rounding leaves uncertain are
// finished with twice the digits: each would be a root, but their product would be another polynomial.
ZPlaneRootFinder {
	const maxSweeps = 400;
	var degree, inner, outer, xs, ys, isUncertain;

	// Complex roots, for coefficients whose first and last are not 0. Those of real ones are exact conjugates.
	*of { |coefs|
		var largest = coefs.maxValue(_.abs), scaled = coefs / (2 ** largest.log2.round), roots;
		var isReal = coefs.every(_.isFloat);
		if(coefs.size == 2) { ^[(scaled[1].neg / scaled[0]).asComplex] };
		if(coefs.size == 3 and: { isReal }) { ^this.ofQuadratic(*scaled) };
		roots = super.newCopyArgs(coefs.size - 1).init(scaled).solve;
		^if(isReal) { this.symmetric(roots) } { roots }
	}

	*ofQuadratic { |a, b, c|
		var discriminant = b.squared - (4 * a * c), width = discriminant.abs.sqrt, larger;
		if(discriminant < 0) { ^[width, width.neg].collect { |imag| Complex(b.neg / a / 2, imag / a / 2) } };
		larger = b + if(b < 0) { width.neg } { width } / -2;
		^[larger / a, c / larger].collect(Complex(_, 0.0))
	}

	// A root is real if it is nearer to its own mirror image than any other root is.
	*symmetric { |roots|
		var left = roots.copy, result = [];
		while { left.notEmpty } {
			var root = left.pop, distances = left.collect { |other| hypot(other.real - root.real, other.imag + root.imag) };
			if(left.isEmpty or: { 2 * root.imag.abs <= distances.minItem }) { result = result.add(Complex(root.real, 0.0)) } {
				left.removeAt(distances.minIndex);
				result = result.add(Complex(root.real, root.imag.abs)).add(Complex(root.real, root.imag.abs.neg))
			}
		};
		^result
	}

	// The coefficients are disturbed far below their last digit. That parts repeated roots, which no
	// precision would pin down, into simple ones with the same product.
	init { |coefs|
		var real = coefs.collect(_.real), imag = coefs.collect { |coef| coef.imag.asFloat };
		var disturbance = Array.fill(coefs.size, { |k| sin(k + 1 ** 2) * 1e-22 });
		var polynomial = ZPlanePolynomial(real, imag, real * disturbance, imag * disturbance);
		#inner, outer = [polynomial, polynomial.reverse].collect { |each| [each, each.derivative] };
		#xs, ys = this.estimates(coefs.collect { |coef| coef.abs.log }).flop;
		isUncertain = false.dup(degree);
	}

	// Each edge of the upper convex hull of the coefficients' logarithms stands for a ring of roots.
	estimates { |levels|
		var places = [], from = 0;
		while { from < degree } {
			var to = (degree .. from + 1).maxItem { |k| levels[k] - levels[from] / (k - from) }, count = to - from;
			var radius = exp(levels[to] - levels[from] / count);
			count.do { |k|
				var angle = 2pi * (k + 0.27 / count + (from / degree)) + 0.1;
				places = places.add([cos(angle), sin(angle)] * radius)
			};
			from = to;
		};
		^places
	}

	solve {
		this.iterate(Array.iota(degree), false);
		this.iterate(isUncertain.selectIndices(_.value), true);
		^xs.collect { |x, i| Complex(x, ys[i]) }
	}

	iterate { |indices, isPrecise|
		maxSweeps.do {
			indices = indices.reject(this.improve(_, isPrecise));
			if(indices.isEmpty) { ^this };
			if(SignalCheck.areFiniteReals(xs.sum, ys.sum).not) { this.fail }
		};
		this.fail
	}

	fail { SignalCheck.fail("FilterCoef", "the roots of these % coefficients are beyond double precision", degree + 1) }

	// Moves one root, and answers whether it is as good as this precision can make it.
	// Outside the circle the reversed polynomial is evaluated at 1 / z, where no power overflows.
	improve { |i, isPrecise|
		var z = Complex(xs[i], ys[i]), radius = z.abs, isOutside = radius > 1;
		var at = if(isOutside) { this.quotient(Complex(1.0, 0.0), z) } { z }, pair = if(isOutside) { outer } { inner };
		var selector = if(isPrecise) { \preciseValueAt } { \valueAt };
		var value = pair[0].perform(selector, at.real, at.imag), slope = pair[1].perform(selector, at.real, at.imag);
		var noise = pair[0].boundAt(at.abs) * if(isPrecise) { 1e-31 } { 4e-16 }, pull, nearest, step;
		if(isOutside) { slope = (value * degree - (slope * at)) * at };
		isUncertain[i] = noise > (1e-14 * radius * slope.abs);
		if(value.abs <= noise and: { isUncertain[i] or: isPrecise }) { ^true };
		#pull, nearest = this.pullOn(i);
		step = this.quotient(value, slope - (value * pull));
		xs[i] = z.real - step.real;
		ys[i] = z.imag - step.imag;
		^step.abs <= max(4e-16 * radius, 1e-9 * min(nearest, radius))
	}

	// The sum of 1 / (z - other) over the other roots, and the distance to the nearest.
	pullOn { |i|
		var x = xs[i], y = ys[i], u = 0.0, v = 0.0, least = inf, j = 0, dx, dy, square;
		while { j < degree } {
			dx = x - xs[j];
			dy = y - ys[j];
			square = dx * dx + (dy * dy);
			if(square > 0.0) {
				u = dx / square + u;
				v = v - (dy / square);
				if(square < least) { least = square }
			};
			j = j + 1;
		};
		^[Complex(u, v), least.sqrt]
	}

	// Complex:/ squares the divisor, which may underflow.
	quotient { |a, b|
		var size = b.abs, turned = a * Complex(b.real / size, b.imag.neg / size);
		^Complex(turned.real / size, turned.imag / size)
	}
}
