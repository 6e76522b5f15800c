// The value of a definite integral that has stayed unevaluated, given values for its variables.
SymIntegralValue {
	// nil when none is found.
	*of { |held, values, isStrict|
		var numbers = values.select { |value| value.real.isNumber and: { value.imag.isNumber } }, bounds, value;
		if(numbers.size == values.size) {
			bounds = held.arguments.collect { |bound| SymEvaluator(values.copy, isStrict).valueOf(bound) };
			value = if(bounds.every(_.isFloat)) { SymQuadrature(held.body, held.variable, values).between(*bounds) };
		};
		^value ?? { if(isStrict and: { values.notEmpty }) { this.closedForm(held, numbers) !? { |form| SymEvaluator(values.copy).valueOf(form) } } }
	}

	// With numbers put in there may be a closed form, which also serves for UGens.
	*closedForm { |held, numbers|
		var isHeld = { |part| part.class === SymHeld and: { part.name == \int } }, rules = Dictionary.new, form;
		if(numbers.any { |value| value.real.isNaN or: { value.imag.isNaN } }) { ^nil };
		form = held.prSubstitute(numbers.collect(_.asSym));
		form.prContains { |part|
			if(isHeld.value(part) and: { part.isConstant.not }) { SymDefiniteIntegral.generic(part) !? { |generic| rules[part] = generic } };
			false
		};
		form = form.prSubstitute(rules);
		^if(form.prContains(isHeld).not) { form }
	}
}
