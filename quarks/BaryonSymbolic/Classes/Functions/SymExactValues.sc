// The values of built-in functions that can be written without the function.
SymExactValues {
	classvar tables;

	// nil when there is no simpler form.
	*of { |name, argument|
		var parity = SymFunction.at(name).prParity, inner;
		if(parity.notNil and: { argument.prLooksNegative }) {
			inner = argument.neg.prCall(name);
			^if(parity == \odd) { inner.neg } { inner }
		};
		if(argument.prIsCall(("a" ++ name).asSymbol)) { ^argument.operands[0] };
		if(#[\sin, \cos, \tan, \cot, \sec, \csc].includes(name)) { ^this.circular(name, argument) };
		if(#[\asin, \acos, \atan, \acot, \asec, \acsc].includes(name)) { ^if(argument.isConstant) { this.angle(name, argument) } };
		^switch(name,
			\ln, { this.logarithm(argument) },
			\abs, { this.absolute(argument) },
			\sign, { argument.prSign !? (_.asSym) },
			\fact, { this.factorialOf(argument) },
			\digamma, { if(argument.isWhole and: { argument <= 0 }) { SymError("digamma: the value at % is infinite", argument).throw } },
			{ this.hyperbolic(name, argument) }
		)
	}

	*circular { |name, argument|
		var shift = argument.terms.detect { |term| term.factors == [SymConstant.prPi] };
		var turns = if(shift.isNil) { SymRational.zero } { shift.coefficient };
		var quarters = (turns * 2).floor;
		if(quarters.prIsNought.not) { ^this.shifted(name, argument - (quarters * SymConstant.prPi / 2), (quarters % 4).asInteger) };
		if(argument.prIsNought or: { argument == shift }) { ^this.acute(name, turns) };
		^this.ofInverse(name, argument)
	}

	*shifted { |name, argument, quarters|
		var negative = switch(name, \sin, #[2, 3], \csc, #[2, 3], \cos, #[1, 2], \sec, #[1, 2], #[1, 3]);
		var result = argument.prCall(if(quarters.odd) { this.cofunction(name) } { name });
		^if(negative.includes(quarters)) { result.neg } { result }
	}

	*cofunction { |name| ^switch(name, \sin, \cos, \cos, \sin, \tan, \cot, \cot, \tan, \sec, \csc, \csc, \sec) }

	// At turns * pi, for 0 <= turns < 1/2.
	*acute { |name, turns|
		var other = SymRational.half - turns;
		var value = switch(name,
			\sin, { this.table(\sin)[turns] },
			\cos, { this.table(\sin)[other] },
			\tan, { this.table(\tan)[turns] },
			\cot, { this.table(\tan)[other] },
			\sec, { this.table(\sin)[other] !? { |cosine| cosine.reciprocal.normalize } },
			\csc, { if(turns.prIsNought.not) { this.table(\sin)[turns] !? { |sine| sine.reciprocal.normalize } } }
		);
		if(value.isNil and: { turns.prIsNought }) { SymError("division by zero: a tangent, secant or their like is taken at a pole").throw };
		^value ?? { if(other < turns) { (other * SymConstant.prPi).prCall(this.cofunction(name)) } }
	}

	*ofInverse { |name, argument|
		var x = argument.operands[0];
		if(name == \sin and: { argument.prIsCall(\acos) } or: { name == \cos and: { argument.prIsCall(\asin) } }) { ^(1 - x.squared).sqrt };
		if(argument.prIsCall(\atan).not) { ^nil };
		^switch(name, \cos, { (x.squared + 1).sqrt.reciprocal }, \sin, { x / (x.squared + 1).sqrt })
	}

	*angle { |name, value|
		var turns;
		if(value.prIsNought and: { name == \acot }) { ^SymConstant.prPi / 2 };
		if(#[\acot, \asec, \acsc].includes(name)) {
			^this.angle(switch(name, \acot, \atan, \asec, \acos, \asin), value.reciprocal.normalize)
		};
		if(name == \acos) { ^this.angle(\asin, value) !? { |angle| SymConstant.prPi / 2 - angle } };
		this.table(if(name == \asin) { \sin } { \tan }).keysValuesDo { |key, known|
			if(known == value) { turns = key };
			if(known.neg == value) { turns = key.neg };
		};
		^turns !? { turns * SymConstant.prPi }
	}

	*table { |name|
		tables = tables ?? {
			IdentityDictionary[
				\sin -> #[
					"0", "0", "1/12", "(sqrt(6) - sqrt(2))/4", "1/10", "(sqrt(5) - 1)/4", "1/8", "sqrt(2 - sqrt(2))/2",
					"1/6", "1/2", "1/5", "sqrt(10 - 2*sqrt(5))/4", "1/4", "sqrt(2)/2", "3/10", "(sqrt(5) + 1)/4",
					"1/3", "sqrt(3)/2", "3/8", "sqrt(2 + sqrt(2))/2", "2/5", "sqrt(10 + 2*sqrt(5))/4",
					"5/12", "(sqrt(6) + sqrt(2))/4", "1/2", "1"
				],
				\tan -> #[
					"0", "0", "1/12", "2 - sqrt(3)", "1/10", "sqrt(25 - 10*sqrt(5))/5", "1/8", "sqrt(2) - 1",
					"1/6", "sqrt(3)/3", "1/5", "sqrt(5 - 2*sqrt(5))", "1/4", "1", "3/10", "sqrt(25 + 10*sqrt(5))/5",
					"1/3", "sqrt(3)", "3/8", "sqrt(2) + 1", "2/5", "sqrt(5 + 2*sqrt(5))", "5/12", "2 + sqrt(3)"
				]
			].collect { |pairs| Dictionary.newFrom(pairs.asSym) }
		};
		^tables[name]
	}

	*hyperbolic { |name, argument|
		if(argument.prIsNought) {
			if(#[\coth, \csch, \asech, \acsch].includes(name)) { SymError("division by zero: %(0) is infinite", name).throw };
			^switch(name, \cosh, 1, \sech, 1, \acosh, "i*pi/2", \acoth, "i*pi/2", 0).asSym
		};
		if(argument.isRational and: { argument.abs.prIsOne } and: { #[\atanh, \acoth].includes(name) }) {
			SymError("division by zero: %(%) is infinite", name, argument).throw
		};
		^if(argument.prIsOne and: { #[\acosh, \asech].includes(name) }) { SymRational.zero }
	}

	*logarithm { |argument|
		var halfTurn = SymConstant.i * SymConstant.prPi;
		if(argument.prIsNought) { SymError("ln: the logarithm of 0 is infinite").throw };
		if(argument.prIsOne) { ^SymRational.zero };
		if(argument.base === SymConstant.e and: { argument.exponent.prSign.notNil }) { ^argument.exponent };
		if(argument.isRational and: { argument.num == 1.0 }) { ^argument.denominator.log.neg };
		if(argument.prSign == -1) { ^argument.neg.log + halfTurn };
		^(argument / SymConstant.i).prSign !? { |sign| (argument / SymConstant.i * sign).log + (halfTurn * sign / 2) }
	}

	*absolute { |argument|
		var sign = argument.prSign, scale;
		if(sign.notNil) { ^argument * sign };
		if(argument.prIsCall(\abs)) { ^argument };
		if(argument.isConstant and: { argument.conjugate != argument }) { ^(argument * argument.conjugate).normalize.sqrt };
		scale = if(argument.class === SymSum) { argument.prContent } { argument.coefficient };
		^if(scale.prIsOne.not) { scale.abs * (argument / scale).abs }
	}

	*factorialOf { |argument|
		var result = 1.0;
		if(argument.isWhole.not) { ^nil };
		if(argument < 0) { SymError("fact: the factorial of % is infinite", argument).throw };
		if(argument > Sym.setting(\maxFactorial)) { ^nil };
		argument.asInteger.do { |k|
			result = result.symTimes(k + 1.0);
			SymBigInteger.checkDigits(result.symLog10);
		};
		^SymRational.prNew(result)
	}
}
