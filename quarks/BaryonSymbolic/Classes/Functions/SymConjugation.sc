// Complex conjugates, taking every variable to be real. Where the answer depends on which side of
// a branch cut a variable lies, as for sqrt(x), it stays as conj(…).
SymConjugation {
	*of { |expression|
		if(expression === SymConstant.i) { ^expression.neg };
		if(expression.class === SymBracket) { ^expression.prMirror };
		if(expression.prIsCall(\conj)) { ^expression.operands[0] };
		if(this.commutes(expression)) { ^expression.prMap { |operand| this.of(operand) } };
		^if(this.isKnownReal(expression)) { expression } { SymCall.prNew(\conj, [expression]) }
	}

	*commutes { |expression|
		if(expression.class === SymPower) { ^expression.exponent.isWhole or: { this.avoidsCut(expression.base) } };
		if(expression.class === SymCall) {
			if(expression.name == \ln) { ^this.avoidsCut(expression.operands[0]) };
			^#[\abs, \asin, \acos, \atan, \asec, \acsc, \acot, \asinh, \acosh, \atanh, \asech, \acsch, \acoth].includes(expression.name).not
		};
		^expression.class !== SymHeld
	}

	*isKnownReal { |expression|
		if(expression.prIsCall(\abs) or: { expression.prSign.notNil }) { ^true };
		if(expression.class === SymHeld) { ^expression.name == \int and: { this.isReal(expression.body) } };
		^#[\atan, \acot, \asinh, \acsch].any { |name| expression.prIsCall(name) } and: { this.isReal(expression.operands[0]) }
	}

	*isReal { |expression| ^this.of(expression) == expression }

	*avoidsCut { |expression|
		var value;
		if(this.isNonNegative(expression)) { ^true };
		value = if(expression.isConstant) { SymEvaluator.estimate(expression) };
		^value.notNil and: { value.imag.abs > (1e-9 * value.abs) }
	}

	*isNonNegative { |expression|
		if(expression.isConstant) { ^(expression.prSign ? -1) >= 0 };
		if(expression.class === SymSum or: { expression.class === SymProduct }) {
			^expression.operands.every { |operand| this.isNonNegative(operand) }
		};
		if(expression.class === SymPower) {
			if(expression.exponent.isWhole and: { expression.exponent.even }) { ^this.isReal(expression.base) };
			^this.isNonNegative(expression.base) and: { this.isReal(expression.exponent) }
		};
		^expression.prIsCall(\abs) or: { expression.prIsCall(\cosh) and: { this.isReal(expression.operands[0]) } }
	}
}
