// What a name means in a formula.
SymNames {
	classvar <aliases;

	*initClass {
		aliases = IdentityDictionary[
			\log -> \ln, \factorial -> \fact, \dpart -> \diff, \integrate -> \int,
			\arcsin -> \asin, \arccos -> \acos, \arctan -> \atan, \arcsec -> \asec, \arccsc -> \acsc, \arccot -> \acot,
			\arsinh -> \asinh, \arcosh -> \acosh, \artanh -> \atanh, \arsech -> \asech, \arcsch -> \acsch, \arcoth -> \acoth
		];
	}

	*meaningOf { |name| ^this.reserved(name) ?? { SymSymbol.prNamed(name) } }

	*reserved { |name|
		^switch(name,
			\pi, { SymConstant.prPi },
			\e, { SymConstant.e },
			\i, { SymConstant.i },
			\oo, { SymInfinity.positive },
			\qj, { SymQuaternion.j },
			\qk, { SymQuaternion.k },
			{ SymGate.named(name) ?? { SymDifferential.named(name) } }
		)
	}

	*functionName { |name|
		var scanner = SymScanner(name.asString), symbol = scanner.name;
		if(symbol.isNil or: { scanner.atEnd.not } or: { this.reserved(symbol).notNil }) {
			SymError("% cannot be the name of a function", name.asCompileString).throw
		};
		^aliases[symbol] ? symbol
	}

	*freeName { |name, caller|
		var known = SymFunction.at(name) ?? { SymOperator.at(name) };
		if(known.notNil and: { known.isBuiltIn }) { SymError("%: % is built in", caller, name).throw };
		^this.functionName(name)
	}

	// Whether text can follow a name without being read as something else.
	*isMark { |text|
		^text.notEmpty and: { text.every { |char| char.ascii < 0 or: { "'`~@#$&?".includes(char) } } }
		and: { SymScanner(text).text == text }
	}

	*listOf { |names| ^if(names.isSequenceableCollection and: { names.isString.not }) { names.asArray } { [names] } }
}
