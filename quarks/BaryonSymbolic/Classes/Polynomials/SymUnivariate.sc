// A polynomial in one variable whose coefficients are normalized expressions, the constant first.
SymUnivariate {
	var <coefficients;

	*new { |coefficients|
		coefficients = coefficients.collect { |value| value.asSym.normalize };
		while { coefficients.notEmpty and: { coefficients.last.isZero } } { coefficients.pop };
		^super.newCopyArgs(coefficients)
	}

	// nil when the expression, as it is written, is not a polynomial in x.
	*of { |expression, x|
		var byPower = [];
		if(this.isRational(expression, x, false).not) { ^nil };
		expression.expand.terms.do { |term|
			var power = term.factors.detect { |factor| factor.base === x };
			var degree = if(power.isNil) { 0 } { power.exponent.asInteger };
			if(degree > SymRing.maxDegree) { SymError("degree % is past the limit of %", degree, SymRing.maxDegree).throw };
			byPower = byPower.extend(max(byPower.size, degree + 1));
			byPower[degree] = byPower[degree].add(SymProduct.prNew(term.coefficient, term.factors.reject { |factor| factor === power }));
		};
		^this.new(byPower.collect { |terms| SymSum.prOf(terms ? #[]) })
	}

	*isRational { |expression, x, mayDivide = true|
		if(expression === x or: { expression.isScalar and: { expression.prHas(x).not } }) { ^true };
		if(expression.class === SymPower) {
			^expression.exponent.isWhole and: { mayDivide or: { expression.exponent.prSign > 0 } } and: { this.isRational(expression.base, x, mayDivide) }
		};
		^(expression.class === SymSum or: { expression.class === SymProduct })
		and: { expression.operands.every { |operand| this.isRational(operand, x, mayDivide) } }
	}

	degree { ^coefficients.size - 1 }
	leading { ^coefficients.last }
	isZero { ^coefficients.isEmpty }
	coefficient { |power| ^coefficients[power] ? SymRational.zero }
	at { |x| ^Sym.sum(coefficients.collect { |value, power| value * (x ** power) }) }
	derivative { ^SymUnivariate(coefficients.drop(1).collect { |value, i| value * (i + 1) }) }
	scale { |factor| ^SymUnivariate(coefficients.collect { |value| value * factor }) }
	monic { ^this.scale(this.leading.reciprocal) }
	+ { |that| ^SymUnivariate(Array.fill(max(this.degree, that.degree) + 1) { |i| this.coefficient(i) + that.coefficient(i) }) }
	- { |that| ^this + that.scale(-1) }

	* { |that|
		var sums = Array.newClear(max(0, this.degree + that.degree + 1));
		coefficients.do { |a, i| that.coefficients.do { |b, j| sums[i + j] = sums[i + j].add(a * b) } };
		^SymUnivariate(sums.collect { |terms| SymSum.prOf(terms ? #[]) })
	}

	divMod { |that|
		var rest = coefficients.copy, quotient = Array.newClear(max(0, this.degree - that.degree + 1));
		quotient.size.reverseDo { |i|
			quotient[i] = (rest.pop / that.leading).normalize;
			that.degree.do { |j| rest[i + j] = (rest[i + j] - (quotient[i] * that.coefficient(j))).normalize };
		};
		^[SymUnivariate(quotient), SymUnivariate(rest)]
	}

	div { |that| ^this.divMod(that)[0] }
	mod { |that| ^this.divMod(that)[1] }

	// nil when the two have a common factor.
	inverseModulo { |modulus|
		var a = this.mod(modulus), x = SymUnivariate([]), y = SymUnivariate([1]), parts;
		while { a.isZero.not } {
			parts = modulus.divMod(a);
			#modulus, a, x, y = [a, parts[1], y, x - (parts[0] * y)];
		};
		^if(modulus.degree == 0) { x.scale(modulus.leading.reciprocal) }
	}

	// Puts x + offset for x.
	shift { |offset|
		var step = SymUnivariate([offset, 1]);
		^coefficients.reverse.inject(SymUnivariate([])) { |total, value| total * step + SymUnivariate([value]) }
	}
}
