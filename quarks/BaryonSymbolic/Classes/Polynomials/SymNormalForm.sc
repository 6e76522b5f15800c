// One expanded numerator over one expanded denominator, with no common factor, and with no root in
// a constant denominator. Variables are taken to be real.
SymNormalForm {
	// Beside variables or functions, clearing roots from a denominator can swell it without end.
	const maxTidying = 3e6;

	*of { |expression|
		var fraction;
		if(expression.isScalar.not) { ^expression.prMap(_.normalize) };
		if(expression.prDepth == 0 or: { this.isExpandedPolynomial(expression) }) { ^expression };
		fraction = this.fractionOf(expression);
		^this.quotient(fraction[0], fraction[1])
	}

	// Most of what is normalized is such a polynomial, which is in normal form already.
	*isExpandedPolynomial { |expression|
		if(expression.prDepth > 3 or: { expression.class === SymSum and: { expression.prShowsContent } }) { ^false };
		^expression.terms.every { |term|
			term.factors.every { |factor| factor.base.class === SymSymbol and: { factor.exponent.isWhole } and: { factor.exponent.prSign > 0 } }
		}
	}

	*fractionOf { |expression|
		var prepared, fraction, other;
		if(this.isExpandedPolynomial(expression)) { ^[expression, SymRational.one] };
		prepared = this.prepare(expression);
		fraction = this.settle(prepared);
		other = SymIdentities.splitLogarithms(prepared);
		if(other !== prepared) { fraction = this.smaller(fraction, this.settle(other)) };
		other = fraction.collect { |side| SymIdentities.pythagorean(side) };
		if(other != fraction) { fraction = this.settle(this.checkedQuotient(other, expression)) };
		^if(fraction[1].prIsOne) { [SymSurds.asRationalIfEqual(fraction[0]), fraction[1]] } { fraction }
	}

	*smaller { |a, b| ^if(b.sum(_.prSize) < a.sum(_.prSize)) { b } { a } }

	// Normalizes what is inside functions, roots and exponents.
	*prepare { |expression|
		if(expression.prDepth == 0) { ^expression };
		if(expression.class === SymSum or: { expression.class === SymProduct } or: { expression.class === SymPower and: { expression.exponent.isWhole } }) {
			^SymIdentities.apply(expression.prMap { |operand| this.prepare(operand) })
		};
		if(expression.class === SymCall) { expression = expression.evaluate };
		^SymIdentities.apply(expression.prMap(_.normalize))
	}

	*settle { |expression|
		var fraction = this.cancel(expression), rationalised;
		if(fraction[1].isRational) { ^fraction };
		if(SymSurds.outermostRadicand(fraction[1]).isNil) { ^fraction };
		rationalised = SymEffort.within(if(this.isAlgebraic(fraction[1])) { inf } { maxTidying }) {
			SymSurds.rationalise(fraction) !? { |sides| this.cancel(sides[0] / sides[1]) }
		};
		if(rationalised.isNil) { ^fraction };
		^if(fraction[1].isConstant) { rationalised } { this.smaller(fraction, rationalised) }
	}

	*isAlgebraic { |expression|
		^expression.prContains { |part|
			part.class === SymCall or: { part.class === SymSymbol } or: { part === SymConstant.e } or: { part === SymConstant.prPi }
		}.not
	}

	// Squaring a root can uncover new fractions and common factors, hence the rounds.
	*cancel { |expression|
		var fraction = this.cancelOnce(expression), previous, rounds = 0;
		while { fraction != previous and: { rounds < 8 } and: { fraction.any { |side| this.mayChange(side, fraction) } } } {
			previous = fraction;
			fraction = this.cancelOnce(fraction[0], fraction[1]);
			rounds = rounds + 1;
		};
		^fraction
	}

	*mayChange { |side, fraction|
		^this.hasDenominator(side) or: {
			fraction[1].isRational.not and: { side.terms.any { |term| term.factors.any { |factor| factor.base.class !== SymSymbol } } }
		}
	}

	*cancelOnce { |above, below|
		var ring, fraction;
		if(below.isNil and: { this.hasDenominator(above).not }) { ^[SymIdentities.reduceRoots(above.expand), SymRational.one] };
		below = below ? SymRational.one;
		ring = SymRing([above, below]);
		fraction = ring.lowestTerms(above, below).collect { |side| SymIdentities.reduceRoots(ring.expressionOf(side)) };
		if(fraction[1].prIsNought) { SymError("division by zero in %", above / below).throw };
		if(fraction[0].prIsNought) { ^[fraction[0], SymRational.one] };
		^if(fraction[1].isRational) { [fraction[0] / fraction[1], SymRational.one] } { fraction }
	}

	*checkedQuotient { |fraction, source|
		if(fraction[1].prIsNought) { SymError("division by zero in %", source).throw };
		^fraction[0] / fraction[1]
	}

	*hasDenominator { |expression|
		^expression.terms.any { |term|
			term.factors.any { |factor|
				(factor.exponent.isRational and: { factor.exponent.prSign < 0 })
				or: { factor.base.class === SymSum and: { factor.exponent.isWhole } and: { this.hasDenominator(factor.base) } }
			}
		}
	}

	// A root that every term below shares is taken out, so that it joins its own radicand.
	*quotient { |above, below|
		var shared;
		if(below.class !== SymSum) {
			^if(below.factors.every { |factor| factor.exponent.isRational.not }) { SymExpansion.multiply(above, below.reciprocal) } { above / below }
		};
		shared = below.terms[0].factors.select { |factor|
			factor.base.class === SymSum and: { below.terms.every { |term| term.factors.includesEqual(factor) } }
		};
		shared = SymProduct.prNew(SymRational.one, shared);
		^above / shared / SymSum.prOf(below.terms.collect { |term| term / shared })
	}

	// Tries harder than the normal form does: every function that can be is written with exp and ln.
	*isZero { |expression|
		var above, rewritten;
		if(expression.isScalar.not) { ^expression.prCoefficientsVanish };
		above = this.fractionOf(expression)[0];
		if(above.isRational) { ^above.prIsNought };
		rewritten = SymIdentities.exponential(above);
		if(SymIdentities.vanishesAtRootOfUnity(rewritten)) { ^true };
		if(rewritten !== above) { above = this.fractionOf(rewritten)[0] };
		^above.prIsNought or: { SymSurds.vanishes(above) }
	}
}
