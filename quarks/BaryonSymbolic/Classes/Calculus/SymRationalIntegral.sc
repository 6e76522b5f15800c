// Integrates a quotient of polynomials: partial fractions, Hermite's reduction, then logarithms.
SymRationalIntegral {
	*of { |integrand, x|
		var fractions = SymPartialFractions.of(integrand, x), total, next;
		if(fractions.isNil) { ^nil };
		total = Sym.sum(fractions.polynomial.coefficients.collect { |value, n| value * (x ** (n + 1)) / (n + 1) });
		fractions.parts.do { |part|
			next = this.ofPart(part[0], part[1], part[2], x);
			if(next.isNil) { ^nil };
			total = total + next;
		};
		^total
	}

	// Writing above as s*factor + t*factor' lowers the power by one.
	*ofPart { |above, factor, power, x|
		var slope = factor.derivative, inverse = slope.inverseModulo(factor), total = SymRational.zero, t;
		if(inverse.isNil) { ^nil };
		while { power > 1 } {
			power = power - 1;
			t = (above * inverse).mod(factor);
			total = total - (t.at(x) / (factor.at(x) ** power) / power);
			above = (above - (t * slope)).div(factor) + t.derivative.scale(SymRational(1, power));
		};
		^this.logarithms(above, factor, (above * inverse).mod(factor), x) !? (_ + total)
	}

	// residue gives, at each root of the factor, the coefficient of that root's logarithm.
	*logarithms { |above, factor, residue, x|
		var a, b, c, share;
		if(residue.degree < 1) { ^residue.coefficient(0) * factor.at(x).log };
		if(factor.degree > 2) { ^this.overRoots(factor, residue, x) };
		#c, b, a = factor.coefficients;
		share = (above.coefficient(1) / a / 2).normalize;
		^share * factor.at(x).log + SymIntegrator.scale(this.ofQuadratic(a, b, c, x), (above.coefficient(0) - (share * b)).normalize)
	}

	*ofQuadratic { |a, b, c, x|
		var gap = (a * c * 4 - b.squared).normalize, slope = a * x * 2 + b, root, logarithm;
		if(gap.prSign ? if(gap.prLooksNegative) { -1 } { 1 } > 0) {
			root = SymRoots.someSquareRoot(gap);
			^(slope / root).atan * 2 / root
		};
		root = SymRoots.someSquareRoot(gap.neg);
		logarithm = { |offset| (x + (b + offset / a / 2).normalize).log / root };
		^logarithm.(root.neg) - logarithm.(root)
	}

	// A conjugate pair of roots gives one real logarithm and one arctangent.
	*overRoots { |factor, residue, x|
		var roots = if(factor.coefficients.every { |value| value.prSign.notNil }) { factor.at(x).roots(x) };
		if(roots.isNil or: { roots.any { |root| root.prSize > 40 or: { root.prContains { |part| part.class === SymHeld } } } }) { ^nil };
		^Sym.sum(roots.collect { |root|
			var weight = residue.at(root).normalize, value = root.valueWith, offset;
			case
			{ SymNumericRoots.isReal(value) } { weight * (x - root).log }
			{ value.imag < 0 } { 0 }
			{
				offset = x - root.real;
				weight.real * (offset.squared + root.imag.squared).expand.log - (weight.imag * 2 * (offset / root.imag).normalize.atan)
			}
		})
	}
}

// Integrates a polynomial times an odd power of sqrt(a*x**2 + b*x + c).
SymRootIntegral {
	var quadratic, radicand, x;

	*new { |quadratic, radicand, x| ^super.newCopyArgs(quadratic, radicand, x) }

	of { |above, exponent|
		var slope = quadratic.derivative, half = SymRational.half, total = SymRational.zero, inverse = slope.inverseModulo(quadratic), t;
		if(inverse.isNil or: { exponent.abs > 50 }) { ^nil };
		while { exponent > half.neg } { above = above * quadratic; exponent = exponent - 1 };
		while { exponent < half.neg } {
			exponent = exponent + 1;
			t = (above * inverse).mod(quadratic);
			total = total + (t.at(x) * (radicand ** exponent) / exponent);
			above = (above - (t * slope)).div(quadratic) - t.derivative.scale(exponent.reciprocal);
		};
		// The derivative of t*sqrt(q) is (t'*q + t*q'/2) / sqrt(q), which can cancel the leading term.
		while { above.degree > 0 } {
			t = SymUnivariate(0.dup(above.degree - 1) ++ [above.leading / quadratic.leading / above.degree]);
			total = total + (t.at(x) * radicand.sqrt);
			above = above - (t.derivative * quadratic) - (t * slope).scale(half);
		};
		^if(above.isZero) { total } { total + (above.leading * this.ofReciprocalRoot) }
	}

	ofReciprocalRoot {
		var a = quadratic.leading, slope = quadratic.derivative.at(x);
		var gap = (quadratic.coefficient(1).squared - (a * quadratic.coefficient(0) * 4)).normalize;
		if(a.prSign == -1) {
			if(gap.prSign == 1) { ^(slope.neg / gap.sqrt).asin / a.neg.sqrt };
			^(slope.neg / (a.neg.sqrt * 2) / radicand.sqrt).atan / a.neg.sqrt
		};
		if(a.prSign == 1 and: { gap.prSign == -1 }) { ^(slope / gap.neg.sqrt).asinh / a.sqrt };
		^(slope / 2 + (a.sqrt * radicand.sqrt)).log / a.sqrt
	}
}
