// The roots of a reverse Bessel polynomial. Its coefficients determine them badly, so they are found
// from its differential equation instead: at each root x, the sum of 1 / (x - other) is 1 + order / x.
ZPlaneBessel {
	classvar rootsByOrder;

	*prototype { |order, align|
		var roots = this.roots(order);
		var unit = switch(align,
			\delay, { 1.0 },
			\phase, { exp(roots.collect(_.abs).log.mean) },
			\magnitude, { this.halfPowerFrequency(roots) }
		);
		^ZPlanePrototype(roots.collect(_ / unit))
	}

	*roots { |order|
		rootsByOrder = rootsByOrder ?? { IdentityDictionary.new };
		^rootsByOrder[order] ?? { rootsByOrder[order] = this.solve(order); rootsByOrder[order] }
	}

	*solve { |order|
		var roots = this.estimates(order), error = inf, steps = 0, step;
		while { error > 1e-10 and: { steps < 30 } } {
			step = this.newtonStep(roots);
			roots = roots - step;
			error = step.collect(_.abs).maxItem / order;
			steps = steps + 1;
		};
		^(roots + roots.reverse.collect(_.conjugate)).collect(_ * 0.5)
	}

	// Points on the curve that the roots approach as the order grows.
	*estimates { |order|
		var radius = order + 0.5;
		^(Array.series(order, 1 - order, 2) / (2 * radius)).collect { |t|
			Complex(-0.6627 * ((1 - (4 * t.squared)) ** (2 / 3)), (1.735 * t) + (1.06 * t.cubed)) * radius
		}
	}

	*newtonStep { |roots|
		var order = roots.size;
		var pulls = roots.collect { |root, i|
			roots.collect { |other, j| if(i == j) { Complex(0.0, 0.0) } { (root - other).reciprocal } }
		};
		var residuals = roots.collect { |root, i| pulls[i].sum - 1 - (root.reciprocal * order) };
		var slopes = pulls.collect { |row, i|
			var squares = row.collect(_.squared);
			squares.put(i, roots[i].squared.reciprocal * order - squares.sum)
		};
		^Matrix.with(slopes).solve(residuals)
	}

	*halfPowerFrequency { |roots|
		var low = 0.0, high = roots.size + 1.0;
		60.do {
			var middle = low + high / 2;
			var loss = roots.collect { |root| hypot(root.real, root.imag - middle) / root.abs }.product;
			if(loss < 2.sqrt) { low = middle } { high = middle }
		};
		^low
	}
}
