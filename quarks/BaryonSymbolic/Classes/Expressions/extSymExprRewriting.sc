+ SymExpr {
	expand { ^SymExpansion.expand(this) }

	// All the replacements happen at once, so two variables can be swapped.
	replace { |rules, replacement|
		var table = Dictionary.new;
		if(replacement.notNil) { rules = [rules -> replacement] };
		if(rules.isKindOf(Association)) { rules = [rules] };
		if(rules.isKindOf(Dictionary)) { rules = rules.asAssociations };
		if(rules.isKindOf(Array).not or: { rules.any { |rule| rule.isKindOf(Association).not } }) {
			SymError("replace: expected a dictionary such as (x: 2), but got %", rules).throw
		};
		rules.do { |rule| table[rule.key.asSym] = rule.value.asSym };
		^this.prSubstitute(table)
	}

	match { |pattern, variables| ^SymMatcher(pattern.asSym, variables).allMatches(this) }

	matchReplace { |pattern, replacement, variables|
		^SymMatcher(pattern.asSym, variables).replaceFirst(this, replacement.asSym) ? this
	}

	iterate { |selector ... arguments|
		var current = this, next;
		1000.do {
			next = if(selector.isFunction) { selector.value(current, *arguments).asSym } { current.performList(selector, arguments) };
			if(next == current) { ^next };
			current = next;
		};
		SymError("iterate: % still changes the expression after 1000 rounds", selector).throw
	}

	prSubstitute { |rules| ^rules[this] ?? { this.prMap { |operand| operand.prSubstitute(rules) } } }
	prPut { |symbol, value| ^this.prSubstitute(Dictionary[symbol -> value]) }
	prPutX { |value| ^this.prPut(SymSymbol.prNamed(\x), value) }
	prIsExterior { ^false }
}
