+ SymExpr {
	valueWith { |values| ^this.evaluate.prValueWith(this.prCheckValues(values ?? { () })) }

	asFunction { |variables|
		var names = SymNames.listOf(variables ?? { this.variables }).collect { |name| SymSymbol.prFrom(name, \asFunction).name };
		var formula = this.evaluate;
		^{ |... values| formula.valueWith(IdentityDictionary.newFrom([names, values.extend(names.size)].lace(names.size * 2))) }
	}

	asFloat {
		var value = this.valueWith;
		if(value.imag.abs > (value.real.abs * 1e-12)) { SymError("asFloat: % is not real; use asComplex", this).throw };
		^value.real
	}

	asComplex { ^this.valueWith.asComplex }
	asInteger { ^SymRational(this.asFloat).asInteger }
	asControlInput { ^this.asFloat }
	asUGenInput { ^this.asFloat }
	isValidUGenInput { ^this.isConstant and: { this.isScalar } }

	prCheckValues { |values|
		var table = Dictionary.new, wanted = this.evaluate.variables;
		if(values.isKindOf(Dictionary).not) { SymError("valueWith: expected a dictionary such as (x: 0.5), but got %", values).throw };
		values.keysValuesDo { |key, value|
			var name = if(key.class === SymSymbol) { key.name } { key.asSymbol };
			if(wanted.includes(name)) { table[SymSymbol.prNamed(name)] = value };
			if(#[\e, \i, \pi].includes(name) and: { this.prContains { |part| part === name.asSym } }) {
				SymError("valueWith: % is a constant, so it cannot be given a value", name).throw
			};
		};
		^table
	}

	// Arrays expand as they do for UGens.
	prValueWith { |table|
		var isList = { |value| value.isSequenceableCollection and: { value.isString.not } };
		var lists = table.values.select(isList);
		if(lists.isEmpty) { ^SymEvaluator(table.collect { |value, key| this.prInput(value, key) }).valueOf(this) };
		if(lists.any(_.isEmpty)) { ^[] };
		^Array.fill(lists.maxValue(_.size)) { |i|
			this.prValueWith(table.collect { |value| if(isList.(value)) { value.wrapAt(i) } { value } })
		}
	}

	prInput { |value, key|
		if(value.isKindOf(SimpleNumber)) { ^value.asFloat };
		if(value.isKindOf(SymExpr)) { ^value.valueWith };
		if(value.isKindOf(UGen)) { ^value };
		if(value.isKindOf(Complex) or: { value.isKindOf(Polar) }) {
			^SymNumerics.simplest(Complex(this.prInput(value.real, key), this.prInput(value.imag, key)))
		};
		SymError("valueWith: % is %, which is not a number or a UGen", key, value.asCompileString).throw
	}
}
