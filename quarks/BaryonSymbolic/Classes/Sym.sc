// The front door: building from lists, defining functions and operators, and settings.
Sym {
	classvar settings;

	*initClass {
		settings = IdentityDictionary[
			\vectorSymbol -> "'",
			\explicitParentheses -> false,
			\rootsAsPowers -> false,
			\fractionsAsPowers -> false,
			\latexProductSign -> false,
			\maxFactorial -> 1000,
			\maxDigits -> 20000
		];
	}

	*new { |thing| ^thing.asSym }

	*sum { |items|
		items = items.collectAs(_.asSym, Array);
		^if(items.every(_.isScalar)) { SymSum.prOf(items) } { items.reduce(\prPlus) }
	}

	*product { |items|
		items = items.collectAs(_.asSym, Array);
		^if(items.every(_.isScalar)) { SymProduct.prOf(items) } { items.reduce(\prTimes) }
	}

	*call { |name ... arguments|
		var operator = SymOperator.at(name);
		arguments = arguments.collect(_.asSym);
		^if(operator.notNil) { operator.valueArray(arguments) } { SymCall.prOf(SymNames.functionName(name), arguments) }
	}

	*define { |name, parameters, body| ^SymFunction.prDefine(name, parameters, body) }
	*defineOperator { |name, parameters, body| ^SymOperator.prDefine(name, parameters, body) }

	*undefine { |name|
		SymFunction.prRemove(name.asSymbol);
		SymOperator.prRemove(name.asSymbol);
	}

	*functions { ^SymFunction.prNames }
	*operators { ^SymOperator.prNames }

	*describe { |name|
		var definition = SymFunction.at(name) ?? { SymOperator.at(name) };
		if(definition.isNil) { SymError("describe: there is no function or operator named %", name).throw };
		^definition.description
	}

	*settings { ^settings.copy }

	*setting { |name, value|
		var old = settings[name];
		if(old.isNil) { SymError("setting: % is not one of %", name, settings.keys.asArray.sort).throw };
		if(value.isNil) { ^old };
		if(this.prSuits(value, old).not) { SymError("setting: % cannot be %", name, value.asCompileString).throw };
		settings[name] = value;
		^value
	}

	*prSuits { |value, old|
		if(old.isString) { ^value.isString and: { SymNames.isMark(value) } };
		^if(old.isInteger) { value.isInteger and: { value >= 0 } } { value.isKindOf(Boolean) }
	}
}
