// Finds the values of a pattern's variables that make it equal to an expression. Terms and factors
// match in any order, and a variable among them may stand for several.
SymMatcher {
	const <maxSteps = 100000;
	var pattern, wildcards, steps = 0;

	*new { |pattern, variables|
		var names = SymNames.listOf(variables ?? { pattern.variables });
		^super.newCopyArgs(pattern, names.collect { |name| SymSymbol.prFrom(name, \match) })
	}

	allMatches { |expression|
		var seen = Set.new;
		var found = this.match(pattern, expression, Dictionary.new).select { |binding|
			var values = wildcards.collect { |wildcard| binding[wildcard] ? wildcard };
			seen.includes(values).not and: { seen.add(values); true }
		};
		^found.collect { |binding|
			var event = ();
			binding.keysValuesDo { |symbol, value| event[symbol.name] = value };
			event
		}
	}

	// The outermost occurrence comes first. Gives nil when there is none.
	replaceFirst { |expression, replacement|
		var binding = this.match(pattern, expression, Dictionary.new).first, done;
		if(binding.notNil) { ^replacement.prSubstitute(binding) };
		done = this.replacePart(expression, replacement);
		if(done.notNil) { ^done };
		expression.operands.do { |operand, i|
			done = this.replaceFirst(operand, replacement);
			if(done.notNil) { ^expression.prWithOperands(expression.operands.copy.put(i, done)) };
		};
		^nil
	}

	// A sum may match some of the terms of a longer sum, and a product some of the factors.
	replacePart { |expression, replacement|
		var rest, binding;
		if(this.commutes(pattern).not or: { expression.class !== pattern.class }) { ^nil };
		rest = SymSymbol.prFresh([pattern, replacement] ++ wildcards);
		wildcards = wildcards ++ [rest];
		binding = this.matchAnyOrder(pattern.operands ++ [rest], expression.operands, expression, Dictionary.new).first;
		wildcards = wildcards.drop(-1);
		^binding !? { expression.prWithOperands([replacement.prSubstitute(binding), binding[rest]]) }
	}

	commutes { |expression| ^expression.class === SymSum or: { expression.class === SymProduct } }

	match { |part, expression, binding|
		var found = [binding];
		this.countStep;
		if(wildcards.includes(part)) {
			if(binding[part].isNil) { ^[binding.copy.put(part, expression)] };
			^if(binding[part] == expression) { found } { [] }
		};
		if(wildcards.any { |wildcard| part.prHas(wildcard) }.not) { ^if(part == expression) { found } { [] } };
		if(part.class !== expression.class) { ^[] };
		if(this.commutes(part)) { ^this.matchAnyOrder(part.operands, expression.operands, expression, binding) };
		if(this.haveSameHead(part, expression).not) { ^[] };
		part.operands.do { |operand, i|
			found = this.gather(found) { |each| this.match(operand, expression.operands[i], each) }
		};
		^found
	}

	haveSameHead { |a, b|
		if(a.operands.size != b.operands.size) { ^false };
		if(a.class === SymCall) { ^a.name == b.name and: { a.orders == b.orders } };
		^if(a.class === SymHeld) { a.name == b.name } { a.class !== SymTensor or: { a.prWords == b.prWords } }
	}

	// Parts with a shape go first: each takes one operand and rules most choices out.
	matchAnyOrder { |parts, operands, whole, binding|
		var shaped = parts.detectIndex { |part| wildcards.includes(part).not }, part, others, choices;
		if(parts.isEmpty or: { parts.size > operands.size }) { ^if(parts.size == operands.size) { [binding] } { [] } };
		others = parts.copy;
		part = others.removeAt(shaped ? 0);
		choices = case
		{ shaped.notNil } { operands.collect { |operand| [operand] } }
		{ others.isEmpty } { [operands] }
		{ this.subsets(operands, operands.size - others.size) };
		^this.gather(choices) { |chosen|
			var left = operands.reject { |operand| chosen.includes(operand) };
			var found = this.match(part, if(chosen.size == 1) { chosen[0] } { whole.prWithOperands(chosen) }, binding);
			this.gather(found) { |each| this.matchAnyOrder(others, left, whole, each) }
		}
	}

	// The smallest first.
	subsets { |items, maxSize|
		var level = [[]], all = [];
		maxSize.do {
			level = this.gather(level) { |subset|
				this.countStep;
				items.drop(if(subset.isEmpty) { 0 } { items.indexOf(subset.last) + 1 }).collect { |item| subset ++ [item] }
			};
			all = all ++ level;
		};
		^all
	}

	gather { |items, function|
		var all = [], some;
		items.do { |item|
			some = function.value(item);
			all = all.addAll(some);
		};
		^all
	}

	countStep {
		steps = steps + 1;
		if(steps > maxSteps) { SymError("match: % can be tried in more than % ways", pattern, maxSteps).throw }
	}
}
