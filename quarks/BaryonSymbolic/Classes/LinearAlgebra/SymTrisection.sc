// Three real roots of a cubic are written with cosines of acos(c)/3 (see SymRoots), and normalize
// does not know how those are related. With C and S the cosine and sine of that angle,
// S*S is 1 - C*C and 4*C**3 is 3*C + c.
SymTrisection {
	*provesZero { |expression|
		var arc = this.arcIn(expression), cosine, sine, above;
		if(arc.isNil) { ^false };
		cosine = SymSymbol.prFresh([expression]);
		sine = SymSymbol.prFresh([expression, cosine]);
		above = this.withoutCalls(expression, arc, cosine, sine).numerator;
		above = SymIdentities.replacePowers(above, sine, 2, 1 - cosine.squared).expand;
		^this.byRoots(above).every { |part|
			part = SymUnivariate.of(part, cosine);
			part.notNil and: { part.mod(SymUnivariate([arc.operands[0].neg, -3, 0, 4])).isZero }
		}
	}

	// What multiplies each product of the roots of sums, such as the lengths of eigenvectors.
	*byRoots { |sum|
		var groups = Dictionary.new;
		sum.terms.do { |term|
			var roots = Sym.product(term.factors.select { |factor| factor.base.class === SymSum });
			groups[roots] = groups[roots].add(term / roots);
		};
		^groups.values.collect { |terms| Sym.sum(terms) }
	}

	*arcIn { |expression|
		expression.prContains { |part| if(part.prIsCall(\acos)) { ^part }; false };
		^nil
	}

	*withoutCalls { |expression, arc, cosine, sine|
		var shift;
		if(expression.prIsCall(\cos).not and: { expression.prIsCall(\sin).not }) {
			^expression.prMap { |operand| this.withoutCalls(operand, arc, cosine, sine) }
		};
		shift = expression.operands[0] - (arc / 3);
		if(this.arcIn(shift).notNil) { ^expression };
		^if(expression.name == \cos) { cosine * shift.cos - (sine * shift.sin) } { sine * shift.cos + (cosine * shift.sin) }
	}
}
