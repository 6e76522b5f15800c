// Finds the values of a pattern's variables that make it equal to an expression. Terms and factors
// match in any order, and a variable among them may stand for several. Each match is handed to a
// function as it is found, so a search can stop at the first.
SymMatcher {
	const maxSteps = 20000;
	var pattern, wildcards, steps;

	*new { |pattern, variables|
		var names = SymNames.listOf(variables ?? { pattern.variables });
		^super.newCopyArgs(pattern, names.collect { |name| SymSymbol.prFrom(name, \match) })
	}

	allMatches { |expression|
		var seen = Set.new, matches = [];
		steps = 0;
		this.match(pattern, expression, Dictionary.new) { |binding|
			var values = wildcards.collect { |wildcard| binding[wildcard] ? wildcard }, event = ();
			if(seen.includes(values).not) {
				seen.add(values);
				binding.keysValuesDo { |symbol, value| event[symbol.name] = value };
				matches = matches.add(event);
			}
		};
		^matches
	}

	// The outermost occurrence comes first. Gives nil when there is none.
	replaceFirst { |expression, replacement|
		var done;
		steps = 0;
		this.match(pattern, expression, Dictionary.new) { |binding| ^replacement.prSubstitute(binding) };
		if(this.commutes(pattern) and: { expression.class === pattern.class }) {
			// A sum may match some of the terms of a longer sum, and a product some of the factors.
			this.matchAnyOrder(pattern.operands, expression.operands, expression, Dictionary.new, true) { |binding, rest|
				^expression.prWithOperands([replacement.prSubstitute(binding)] ++ rest)
			}
		};
		expression.operands.do { |operand, i|
			done = this.replaceFirst(operand, replacement);
			if(done.notNil) { ^expression.prWithOperands(expression.operands.copy.put(i, done)) };
		};
		^nil
	}

	commutes { |expression| ^expression.class === SymSum or: { expression.class === SymProduct } }

	match { |part, expression, binding, found|
		steps = steps + 1;
		if(steps > maxSteps) { SymError("match: % can be tried in too many ways (the limit is % steps)", pattern, maxSteps).throw };
		case
		{ binding[part].notNil } { if(binding[part] == expression) { found.value(binding) } }
		{ wildcards.includes(part) } { found.value(binding.copy.put(part, expression)) }
		{ wildcards.any { |wildcard| part.prHas(wildcard) }.not } { if(part == expression) { found.value(binding) } }
		{ part.class !== expression.class } { nil }
		{ this.commutes(part) } { this.matchAnyOrder(part.operands, expression.operands, expression, binding, false, found) }
		{ this.haveSameHead(part, expression) } { this.matchInOrder(part.operands, expression.operands, binding, found) }
	}

	haveSameHead { |a, b|
		if(a.operands.size != b.operands.size) { ^false };
		if(a.class === SymCall) { ^a.name == b.name and: { a.orders == b.orders } };
		^if(a.class === SymHeld) { a.name == b.name } { a.class !== SymTensor or: { a.prWords == b.prWords } }
	}

	matchInOrder { |parts, operands, binding, found|
		if(parts.isEmpty) { ^found.value(binding) };
		this.match(parts[0], operands[0], binding) { |next| this.matchInOrder(parts.drop(1), operands.drop(1), next, found) }
	}

	// Parts with a shape go first: each takes one operand and rules most choices out.
	matchAnyOrder { |parts, operands, whole, binding, mayLeaveSome, found|
		var shaped = parts.detectIndex { |part| wildcards.includes(part).not }, others = parts.copy, part, size, largest, chosen;
		if(parts.isEmpty) { ^if(operands.isEmpty or: mayLeaveSome) { found.value(binding, operands) } };
		part = others.removeAt(shaped ? 0);
		largest = min(operands.size - others.size, if(shaped.isNil) { operands.size } { 1 });
		size = if(others.isEmpty and: { mayLeaveSome.not }) { max(1, operands.size) } { 1 };
		chosen = Array.series(size);
		while { size <= largest } {
			this.match(part, this.joined(operands[chosen], whole), binding) { |next|
				this.matchAnyOrder(others, operands.reject { |operand, i| chosen.includes(i) }, whole, next, mayLeaveSome, found)
			};
			chosen = SymSubsets.next(chosen, operands.size);
			size = chosen.size;
		}
	}

	// Some of a sum's terms are in order already.
	joined { |operands, whole| ^if(whole.class === SymSum) { SymSum.prNew(operands) } { Sym.product(operands) } }
}

SymSubsets {
	// The set of indices below count that follows this one; the smaller sets come first.
	*next { |chosen, count|
		var i = chosen.size - 1;
		while { i >= 0 and: { chosen[i] == (count - chosen.size + i) } } { i = i - 1 };
		^if(i >= 0) { chosen.keep(i) ++ Array.series(chosen.size - i, chosen[i] + 1) } { Array.series(chosen.size + 1) }
	}
}
