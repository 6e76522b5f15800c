// Lists of poles or zeros, each a Polar with a radius of at least 0.
ZPlaneRoots {
	// Places closer than this differ only by rounding: Polar(1, pi) is not quite on the axis.
	const <tolerance = 1e-12;

	*checkOne { |method, name, root|
		if(SignalCheck.isFinite(root).not) {
			SignalCheck.fail(method, "% must be a finite Polar, Complex or real number, not %", name, root)
		};
		if(root.isKindOf(Polar).not) { ^Complex(root.real.asFloat, root.imag.asFloat).asPolar };
		^Polar(root.rho.abs.asFloat, if(root.rho < 0) { root.theta + pi } { root.theta.asFloat })
	}

	*check { |method, name, roots|
		var list = if(roots.isNumber) { [roots] } { SignalCheck.list(method, name, roots ? []) };
		^list.collect(this.checkOne(method, "each of the " ++ name, _))
	}

	*origin { ^Polar(0.0, 0.0) }

	*isOrigin { |root| ^root.rho == 0 }

	*isReal { |root| ^root.imag.abs <= (tolerance * root.rho) }

	*isOnCircle { |root| ^(root.rho - 1).abs <= 1e-14 }

	*conjugate { |root| ^Polar(root.rho, root.theta.neg) }

	*distance { |a, b| ^hypot(a.real - b.real, a.imag - b.imag) }

	*coincide { |a, b|
		var limit = tolerance * a.rho;
		^(a.rho - b.rho).abs <= limit and: { this.distance(a, b) <= limit }
	}

	// For each root, the index of its conjugate: its own if it is real, nil if there is none.
	*partners { |roots|
		var partners = roots.collect { |root, i| if(this.isReal(root)) { i } };
		roots.do { |root, i|
			var mirror = this.conjugate(root), j;
			if(partners[i].isNil) {
				j = roots.detectIndex { |other, k| k > i and: { partners[k].isNil } and: { this.coincide(mirror, other) } };
				if(j.notNil) { partners[i] = j; partners[j] = i }
			}
		};
		^partners
	}

	*arePaired { |roots| ^this.partners(roots).every(_.notNil) }

	*withConjugates { |roots|
		var partners = this.partners(roots);
		^roots.collect { |root, i| if(partners[i].isNil) { [root, this.conjugate(root)] } { [root] } }.flatten(1)
	}

	// One root of each conjugate pair, above the axis, as a Complex; then the real roots as Floats.
	*upperAndReal { |roots|
		var upper = roots.select { |root| this.isReal(root).not and: { root.imag > 0 } };
		^upper.collect(_.asComplex).sort { |a, b| a.real <= b.real } ++ roots.select(this.isReal(_)).collect(_.real).sort
	}

	// [poles, zeros] without the pairs that sit on each other. Those at the origin are left alone.
	*cancel { |poles, zeros|
		var left = zeros.copy;
		var kept = poles.reject { |pole|
			var i = if(this.isOrigin(pole).not) { left.detectIndex(this.coincide(pole, _)) };
			i !? { left.removeAt(i) };
			i.notNil
		};
		^[kept, left]
	}

	// Grows or shrinks a list by roots at the origin, at the tail, so that other indices hold.
	*resize { |roots, size|
		var result = roots.copy;
		while { result.size > size } { result.removeAt(result.size - 1 - result.reverse.detectIndex(this.isOrigin(_))) };
		^result ++ Array.fill(size - result.size, { this.origin })
	}

	// The coefficients of the product of (1 - root / z).
	*expand { |roots, real|
		var factors = if(real) { this.upperAndReal(roots) } { roots.collect(_.asComplex) };
		^this.spread(factors, real).inject([if(real) { 1.0 } { Complex(1.0, 0.0) }], { |product, root|
			if(real and: { root.isKindOf(Complex) }) {
				(product ++ [0.0, 0.0]) - ([0.0] ++ (product * 2 * root.real) ++ 0.0)
				+ ([0.0, 0.0] ++ (product * root.real.sumsqr(root.imag)))
			} {
				(product ++ 0.0) - ([0.0] ++ (product * root))
			}
		})
	}

	// Leja order. Multiplying neighbours first makes huge coefficients that later have to cancel.
	// In a real filter a Complex root stands for its conjugate too.
	*spread { |roots, real|
		var left = roots.copy, scores = roots.collect(_.abs);
		^Array.fill(roots.size, {
			var i = scores.maxIndex, root = left.removeAt(i);
			scores.removeAt(i);
			if(real and: { root.isKindOf(Complex) }) { [root, root.conjugate] } { [root] }.do { |taken|
				scores = scores.collect { |score, k| score + log((left[k] - taken).abs + tolerance) }
			};
			root
		})
	}

	// Designs pile their zeros on 1 and -1, and rounding the coefficients scatters such a pile into a ring.
	// So those are divided out first, while the remainder is no more than rounding can explain, and while
	// dropping it leaves the response as it is: every division before it has doubled its weight.
	*zerosOf { |coefs|
		var found = [], errors = coefs.collect(_.abs) * 1e-15, allowance = coefs.sum(_.abs) * 1e-9;
		var divide = { |root|
			var carry = 0.0, quotient = coefs.collect { |coef| carry = carry * root + coef }, bounds = errors.integrate;
			var isRoot = carry.abs <= bounds.last and: { carry.abs + (coefs.sum(_.abs) * 1e-16) <= allowance };
			if(isRoot) {
				coefs = quotient.drop(-1);
				errors = bounds.drop(-1);
				allowance = allowance / 2;
				found = found.add(Polar(1.0, root.acos));
			};
			isRoot
		};
		while { divide.value(-1.0) or: { divide.value(1.0) } } { nil };
		^found ++ this.of(coefs)
	}

	// The roots of a polynomial whose first coefficient is not 0.
	*of { |coefs|
		var degree = coefs.size - 1 - coefs.reverse.detectIndex(_ != 0);
		var atOrigin = Array.fill(coefs.size - 1 - degree, { this.origin });
		if(degree == 0) { ^atOrigin };
		^ZPlaneRootFinder.of(coefs.keep(degree + 1)).collect(_.asPolar) ++ atOrigin
	}
}
