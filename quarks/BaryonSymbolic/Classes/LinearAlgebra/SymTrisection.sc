// Three real roots of a cubic are written with cosines of acos(c)/3 (see SymRoots), and normalize
// does not know how those are related. With C and S the cosine and sine of that angle,
// S*S is 1 - C*C and 4*C**3 is 3*C + c.
SymTrisection {
	*provesZero { |expression|
		var arc = this.arcIn(expression), cosine, sine, above;
		if(arc.isNil) { ^false };
		cosine = SymSymbol.prFresh([expression]);
		sine = SymSymbol.prFresh([expression, cosine]);
		above = this.withoutCalls(expression.numerator, arc, cosine, sine);
		above = SymIdentities.replacePowers(above.expand, sine, 2, 1 - cosine.squared);
		above = SymUnivariate.of(above, cosine);
		^above.notNil and: { above.mod(SymUnivariate([arc.operands[0].neg, -3, 0, 4])).isZero }
	}

	*arcIn { |expression|
		expression.prContains { |part| if(part.prIsCall(\acos)) { ^part }; false };
		^nil
	}

	// What stands under a root is left alone.
	*withoutCalls { |expression, arc, cosine, sine|
		var shift;
		if(expression.exponent.isWhole.not) { ^expression };
		if(expression.prIsCall(\cos).not and: { expression.prIsCall(\sin).not }) {
			^expression.prMap { |operand| this.withoutCalls(operand, arc, cosine, sine) }
		};
		shift = expression.operands[0] - (arc / 3);
		if(this.arcIn(shift).notNil) { ^expression };
		^if(expression.name == \cos) { cosine * shift.cos - (sine * shift.sin) } { sine * shift.cos + (cosine * shift.sin) }
	}
}
