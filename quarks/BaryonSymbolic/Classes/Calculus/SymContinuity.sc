// Where functions have poles, jumps and branch cuts. A function with no formula is taken to have none.
SymContinuity {
	// Whether the expression is defined and continuous throughout the domain. The function tells which divisors to pass over.
	*holds { |expression, domain, isExcused|
		^expression.prContains { |part|
			part.isConstant.not and: {
				this.keepsToOneBranch(part, domain).not or: {
					this.divisorsOf(part, domain).any { |divisor| isExcused.value(divisor) != true and: { domain.isNonZero(divisor).not } }
				}
			}
		}.not
	}

	// The expressions at whose zeros this one operation has a pole or a jump.
	*divisorsOf { |part, domain|
		var u = part.operands[0];
		if(part.class === SymPower) { ^if(part.base.isConstant and: { part.base.prIsNought.not } or: { domain.signOf(part.exponent) == 1 }) { [] } { [u] } };
		if(part.class !== SymCall) { ^[] };
		if(#[\ln, \sign, \acot, \asec, \acsc, \asech, \acsch].includes(part.name)) { ^[u] };
		^switch(part.name,
			\tan, { [u.cos] }, \sec, { [u.cos] }, \cot, { [u.sin] }, \csc, { [u.sin] },
			\tanh, { [u.cosh] }, \sech, { [u.cosh] }, \coth, { [u.sinh] }, \csch, { [u.sinh] },
			\atanh, { [u - 1, u + 1] }, \acoth, { [u - 1, u + 1, u] },
			\fact, { this.polesOfGamma(u + 1, domain) }, \digamma, { this.polesOfGamma(u, domain) },
			{ [] }
		)
	}

	*polesOfGamma { |argument, domain| ^if(domain.signOf(argument) == 1) { [] } { [(argument * SymConstant.prPi).sin] } }

	// A real argument may run along a branch cut, but cannot cross one.
	*keepsToOneBranch { |part, domain|
		var u = part.operands[0], parts;
		if(part.class === SymHeld) {
			^part.name == \int and: { part.arguments.every(_.isScalar) } and: { this.holds(part.body, domain.with(part.variable, SymInterval.all)) }
		};
		if(part.prIsCall(\ln) or: { part.class === SymPower and: { part.exponent.isWhole.not } }) {
			if(u.isConstant or: { domain.isReal(u) }) { ^true };
			parts = domain.partsOf(u);
			^parts.notEmpty and: { parts.every { |each| domain.isReal(each) } } and: { domain.signOf(parts[0]) == 1 or: { domain.isNonZero(parts[1]) } }
		};
		^part.class !== SymCall or: { part.prFunction.isNil } or: { this.isSingleValued(part.name) } or: { domain.isReal(u) }
	}

	*isSingleValued { |name| ^#[\sin, \cos, \tan, \cot, \sec, \csc, \sinh, \cosh, \tanh, \coth, \sech, \csch].includes(name) }
}
