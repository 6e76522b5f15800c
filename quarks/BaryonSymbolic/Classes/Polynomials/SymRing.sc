// Translates between expressions and quotients of SymPolynomials. Whatever is not a sum, a product
// or a whole power becomes a variable, a "kernel". Related powers share one: x and sqrt(x) are both
// powers of sqrt(x), and exp(2*x) is the square of exp(x).
SymRing {
	const <maxDegree = 2000;
	var amounts, steps, kernels, levels, isFaithful = true;

	*new { |expressions| ^super.newCopyArgs(Dictionary.new, Dictionary.new).init(expressions) }

	init { |expressions|
		var found = Set.new;
		expressions.do { |expression| this.survey(expression) };
		amounts.keysValuesDo { |family, list|
			var step = list.inject(SymRational.one, _.gcd(_));
			if(list.every { |amount| amount / step <= maxDegree }) {
				steps[family] = step;
				found.add([family[0], family[1] * step]);
			} {
				// Too high a degree: unrelated kernels keep the value, but may miss a common factor.
				isFaithful = false;
				list.do { |amount| found.add([family[0], family[1] * amount]) };
			}
		};
		kernels = found.asArray.sort { |a, b| SymExpr.prCompareAll(a, b) >= 0 };
		levels = Dictionary.new;
		kernels.do { |kernel, level| levels[kernel] = level };
	}

	checkFaithful { |caller|
		if(isFaithful.not) { SymError("%: a degree is past the limit of %", caller, maxDegree).throw }
	}

	isOpen { |factor| ^factor.base.class === SymSum and: { factor.exponent.isWhole } }
	familyOf { |base, term| ^[base, term.prWithCoefficient(SymRational.one)] }

	survey { |expression|
		expression.terms.do { |term|
			term.factors.do { |factor|
				if(this.isOpen(factor)) { this.survey(factor.base) } {
					factor.exponent.terms.do { |part|
						var family = this.familyOf(factor.base, part);
						amounts[family] = amounts[family].add(part.coefficient.abs);
					}
				}
			}
		}
	}

	// [numerator, denominator], not yet in lowest terms.
	fractionOf { |expression|
		var total = [0.0, 1.0], next;
		expression.terms.do { |term|
			next = this.fractionOfTerm(term);
			total = this.add(total, next);
		};
		^total
	}

	fractionOfTerm { |term|
		var fraction = [term.coefficient.num, term.coefficient.den], inner;
		term.factors.do { |factor|
			if(this.isOpen(factor)) {
				inner = this.fractionOf(factor.base);
				this.multiplyByPower(fraction, inner, factor);
			} {
				factor.exponent.terms.do { |part| this.multiplyByKernel(fraction, factor.base, part) }
			}
		};
		^fraction
	}

	multiplyByPower { |fraction, inner, factor|
		var count = factor.exponent.abs;
		if(inner[0] == 0.0 and: { factor.exponent < 0 }) { SymError("division by zero: % is 0", factor.base).throw };
		SymExpansion.checkPower(factor.base, count.asInteger);
		if(factor.exponent < 0) { inner = inner.reverse };
		2.do { |side| fraction[side] = fraction[side].symTimes(SymWholes.power(inner[side], count.asInteger)) };
	}

	multiplyByKernel { |fraction, base, part|
		var family = this.familyOf(base, part), amount = part.coefficient.abs, step = steps[family] ? amount;
		var side = if(part.prLooksNegative) { 1 } { 0 };
		fraction[side] = fraction[side].symTimes(SymPolynomial.monomial(levels[[base, family[1] * step]], (amount / step).asInteger));
	}

	add { |a, b|
		var common, forA, forB;
		if(a[1] == b[1]) { ^[a[0].symPlus(b[0]), a[1]] };
		common = a[1].symGcd(b[1]);
		forA = b[1].symExactDiv(common);
		forB = a[1].symExactDiv(common);
		^[a[0].symTimes(forA).symPlus(b[0].symTimes(forB)), a[1].symTimes(forA)]
	}

	lowestTerms { |above, below|
		var a = this.fractionOf(above), b = this.fractionOf(below);
		var fraction = [a[0].symTimes(b[1]), a[1].symTimes(b[0])];
		var common = fraction[0].symGcd(fraction[1]).symTimes(fraction[1].sign);
		^fraction.collect { |side| side.symExactDiv(common) }
	}

	// Pairs of [expression, multiplicity] whose product is the expanded expression.
	factorsOf { |expression|
		var fraction = this.fractionOf(expression), pairs = [];
		fraction.do { |side, i|
			var factors = SymFactoring.of(side), sign = 1 - (2 * i), constant = this.leadingWhole(side);
			factors.do { |pair|
				constant = constant.symDiv(SymWholes.power(this.leadingWhole(pair[0]), pair[1]));
				pairs = pairs.add([this.expressionOf(pair[0]), pair[1] * sign]);
			};
			pairs = pairs.add([SymRational.prNew(constant), sign]);
		};
		^pairs
	}

	leadingWhole { |polynomial|
		while { polynomial.symLevel >= 0 } { polynomial = polynomial.leading };
		^polynomial
	}

	// Expanded, with kernels such as sqrt(2) and i obeying their own rules again.
	expressionOf { |polynomial|
		var terms = List.new;
		this.collectTerms(polynomial, [], terms);
		^SymSum.prOf(terms.array)
	}

	collectTerms { |polynomial, powers, terms|
		var kernel;
		if(polynomial.symLevel < 0) {
			^terms.add(SymExpansion.distribute(SymProduct.prOf([SymRational.prNew(polynomial)] ++ powers)))
		};
		kernel = kernels[polynomial.symLevel];
		polynomial.coefficients.do { |value, count|
			if(value != 0.0) {
				this.collectTerms(value, if(count == 0) { powers } { powers ++ [SymPower.prOf(kernel[0], kernel[1] * count)] }, terms)
			}
		}
	}
}
