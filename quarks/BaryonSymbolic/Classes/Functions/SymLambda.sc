// A function without a name.
SymLambda : SymCompound {
	var <body, bound;

	*new { |body, parameters|
		var symbols;
		body = body.asSym;
		symbols = SymNames.listOf(parameters ?? { body.variables }).collect { |name| SymSymbol.prFrom(name, \SymLambda) };
		if(symbols.as(IdentitySet).size < symbols.size) { SymError("SymLambda: a parameter is repeated in %", symbols).throw };
		^super.new.prInit(body, symbols)
	}

	prInit { |expression, symbols|
		body = expression;
		bound = symbols;
		this.prMeasure([body]);
	}

	parameters { ^bound.collect(_.name) }
	value { |... arguments| ^if(arguments.isEmpty) { this } { this.valueArray(arguments) } }

	valueArray { |arguments|
		if(arguments.size != bound.size) { SymError("% takes % argument(s), not %", this, bound.size, arguments.size).throw };
		^body.prSubstitute(Dictionary.newFrom([bound, arguments.collect(_.asSym)].lace(bound.size * 2)))
	}

	operands { ^[body] ++ bound }
	isScalar { ^false }
	isConstant { ^this.variables.isEmpty }
	prOrder { ^11 }
	prWithOperands { |operands| ^SymLambda(operands[0], operands.drop(1)) }
	prHas { |symbol| ^bound.includes(symbol).not and: { body.prHas(symbol) } }
	prCollectVariables { |found| found.addAll(body.variables.difference(this.parameters)) }
	prSubstitute { |rules| ^SymLambda(*SymBinding.substitute(body, bound, rules)) }
	prPrintWith { |printer| ^printer.lambda(body, bound) }

	prPlus { ^this.prRefuse }
	prTimes { ^this.prRefuse }
	prTimesOnLeft { ^this.prRefuse }
	prPower { ^this.prRefuse }
	prAsExponentOf { ^this.prRefuse }
	prRefuse { SymError("% is a function: call it before doing arithmetic", this).throw }
}

// An integral, a transform or a root for which no closed form was found:
// int(body, x), int(body, x, from, to), laplace(body, t, s) and its like, or root(body, x, index).
SymHeld : SymCompound {
	var <name, <body, <variable, <arguments;

	*prNew { |name, body, variable, arguments| ^super.new.prInit(name, body, variable, arguments ? #[]) }

	prInit { |symbol, expression, bound, others|
		name = symbol;
		body = expression;
		variable = bound;
		arguments = others;
		this.prMeasure(this.operands);
	}

	operands { ^[body, variable] ++ arguments }
	isConstant { ^this.variables.isEmpty }
	prIsIndefinite { ^arguments.isEmpty }
	prOrder { ^2 }
	prWithOperands { |operands| ^SymOperator.at(name).valueArray(operands) }
	prPrintWith { |printer| ^printer.held(this) }
	prCompareSame { |that| ^if(name == that.name) { super.prCompareSame(that) } { name.asString.compare(that.name.asString) } }

	prHas { |symbol|
		if(arguments.any { |argument| argument.prHas(symbol) }) { ^true };
		^if(symbol === variable) { this.prIsIndefinite } { body.prHas(symbol) }
	}

	prCollectVariables { |found|
		found.addAll((body.variables ++ [variable.name]).select { |each| this.prHas(SymSymbol.prNamed(each)) });
		arguments.do { |argument| argument.prCollectVariables(found) };
	}

	prSubstitute { |rules|
		var inside, renamed = rules[variable];
		if(rules[this].notNil) { ^rules[this] };
		if(this.prIsIndefinite) {
			if(renamed.notNil and: { renamed.class !== SymSymbol or: { renamed !== variable and: { body.prHas(renamed) } } }) {
				SymError("replace: cannot put % for % in %; give the integral bounds", renamed, variable, this).throw
			};
			^super.prSubstitute(rules)
		};
		inside = SymBinding.substitute(body, [variable], rules);
		^this.prWithOperands([inside[0], inside[1][0]] ++ arguments.collect { |argument| argument.prSubstitute(rules) })
	}
}

SymBinding {
	// Gives [body, bound], with a bound variable renamed where a replacement would be caught by it.
	*substitute { |body, bound, rules|
		var inner = Dictionary.new, incoming;
		rules.keysValuesDo { |key, value| if(bound.every { |symbol| key.prHas(symbol).not }) { inner[key] = value } };
		incoming = inner.values;
		bound.copy.do { |symbol, i|
			if(incoming.any { |value| value.prHas(symbol) }) {
				bound = bound.copy.put(i, SymSymbol.prFresh([body] ++ bound ++ incoming));
				inner[symbol] = bound[i];
			}
		};
		^[body.prSubstitute(inner), bound]
	}
}
