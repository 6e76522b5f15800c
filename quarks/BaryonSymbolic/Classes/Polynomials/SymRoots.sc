// The exact roots of a polynomial. Those that radicals cannot be found for stay as root(p, x, n).
SymRoots {
	*of { |expression, x|
		var above = SymNormalForm.fractionOf(expression)[0], roots = [], values;
		if(above.prIsNought) { SymError("roots: every number is a root of 0").throw };
		if(SymUnivariate.isRational(above, x, false).not) { SymError("roots: % is not a polynomial in %", expression, x).throw };
		above.factorList.select { |pair| pair[0].prHas(x) }.do { |pair|
			var polynomial = SymUnivariate.of(pair[0], x);
			var found = this.inRadicals(polynomial) ?? { polynomial.degree.collect { |n| SymHeld.prNew(\root, pair[0], x, [n.asSym]) } };
			roots = roots ++ found.dupEach(pair[1].asInteger);
		};
		if(roots.every(_.isConstant).not) { ^roots };
		values = roots.collect { |root| SymEvaluator(nil, false).valueOf(root) };
		^roots[SymNumericRoots.order(values)]
	}

	*numbered { |expression, x, index|
		var roots = this.of(expression, SymSymbol.prFrom(x, \root));
		if(index.isWhole.not or: { index < 0 } or: { index >= roots.size }) {
			SymError("root: % has % roots, so none is number %", expression, roots.size, index).throw
		};
		^roots[index.asInteger]
	}

	*valueOf { |held, evaluator|
		var values = SymUnivariate.of(held.body, held.variable).coefficients.collect { |value| evaluator.valueOf(value) };
		^if(values.every { |value| SymNumerics.isFinite(value) } and: { values.last != 0 }) {
			SymNumericRoots.of(values) !? { |roots| roots[held.arguments[0].asInteger] }
		}
	}

	*inRadicals { |polynomial|
		var degree = polynomial.degree, list = polynomial.monic.coefficients, offset, centred;
		if(degree == 1) { ^[list[0].neg] };
		if(degree == 2) { ^this.quadratic(list[1], list[0]) };
		offset = list[degree - 1] / degree.neg;
		^this.ofPowers(list) ?? { this.ofUnity(list) } ?? {
			centred = polynomial.monic.shift(offset).coefficients;
			(this.ofPowers(centred) ?? { switch(degree, 3, { this.cubic(*centred) }, 4, { this.quartic(*centred) }) }) !? (_ + offset)
		}
	}

	*quadratic { |b, c|
		var root = this.someSquareRoot(b.squared - (c * 4));
		^[b.neg - root / 2, b.neg + root / 2].collect { |each| if(each.isConstant) { each.expand } { each } }
	}

	// A square root whose sign does not matter, so square factors can come out: 2*a for 4*a**2.
	*someSquareRoot { |expression|
		var outside = SymRational.one, inside = SymRational.one;
		expression = expression.normalize;
		if(expression.isConstant) { ^expression.sqrt.normalize };
		expression.factorList.do { |pair|
			var half = if(pair[0].isRational) { 0 } { pair[1] div: 2 };
			outside = outside * (pair[0] ** half);
			inside = inside * (pair[0] ** (pair[1] - (half * 2)));
		};
		^outside * inside.expand.sqrt
	}

	// A polynomial in x**step.
	*ofPowers { |list|
		var step = list.size - 1, inner, x = SymSymbol.prFresh(list);
		list.do { |value, power| if(power > 0 and: { value.prIsNought.not }) { step = step.gcd(power) } };
		if(step == 1) { ^nil };
		inner = this.of(SymUnivariate(list[(0, step .. list.size - 1)]).at(x), x);
		if(inner.any { |root| root.class === SymHeld }) { ^nil };
		^this.ofUnity(list) ?? { inner.collect { |root| this.allRoots(root, step) }.flatten(1) }
	}

	*allRoots { |value, n|
		var offset = if(value.prSign == -1) { 1 } { 0 };
		var size = SymIdentities.apply(if(offset == 1) { value.neg } { value } ** SymRational(1, n));
		^n.collect { |k| (size * this.turn(SymRational(k * 2 + offset, n))).expand }
	}

	*turn { |amount| ^SymPower.prTurn(amount).normalize }

	// A cyclotomic polynomial. Its order is at most 6 times its degree, for any degree allowed here.
	*ofUnity { |list|
		var degree = list.size - 1, wholes;
		if(list.every(_.isWhole).not or: { list[0].prIsOne.not } or: { list != list.reverse }) { ^nil };
		wholes = list.collect(_.num);
		(degree + 1 .. degree * 6).do { |order|
			var coprime = (1..order).select { |k| k.gcd(order) == 1 };
			if(coprime.size == degree and: { SymFactoring.cyclotomic(order).coefficients == wholes }) {
				^coprime.collect { |k| this.turn(SymRational(k * 2, order)) }
			}
		};
		^nil
	}

	// x**3 + p*x + q. Three real roots are written with cosines, which keeps i out of them.
	*cubic { |q, p|
		var gap = ((q / 2).squared + (p / 3).cubed).normalize, third = SymRational(1, 3), radius, angle, u;
		if(gap.prSign == -1 and: { p.prSign.notNil }) {
			radius = (p / -3).sqrt;
			angle = (q / -2 / radius.cubed).normalize.acos;
			^3.collect { |k| (angle + (SymConstant.prPi * 2 * k) / 3).cos * radius * 2 }
		};
		u = if(q.prSign == 1) { (q / 2 + gap.sqrt ** third).neg } { q / -2 + gap.sqrt ** third };
		^3.collect { |k|
			var turn = this.turn(third * 2 * k);
			u * turn - (p / 3 / u * turn.conjugate)
		}
	}

	// x**4 + p*x**2 + q*x + r with q not 0, by Ferrari's method.
	*quartic { |r, q, p|
		var x = SymSymbol.prFresh([r, q, p]);
		var choices = this.of(SymUnivariate([q.squared.neg, p.squared * 2 - (r * 8), p * 8, 8]).at(x), x);
		var m = choices.minItem { |root| root.prSize + if(root.prSign == 1) { 0 } { 5 } }, s = (m * 2).sqrt;
		^[1, -1].collect { |sign|
			var root = (p + m + (q / s * sign) * -2).sqrt;
			[s * sign - root / 2, s * sign + root / 2]
		}.flatten(1)
	}
}
