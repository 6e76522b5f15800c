// What a linear system's solutions are for some of the values of its parameters.
SymCase {
	var <conditions, <nonZero, <kind, <freeCount, <reduced, <solution;

	*prNew { |conditions, nonZero, kind, freeCount, reduced, solution|
		^super.newCopyArgs(conditions, nonZero, kind, freeCount, reduced, solution)
	}

	holdsFor { |values|
		var field = SymField.new, isZero = { |x| field.vanishes(x.replace(values)) };
		^nonZero.any(isZero).not and: { conditions.every { |each| isZero.value((each.key - each.value).numerator) } }
	}

	asString { ^SymStep.prNew(this.prParts).asText }
	asLaTeX { ^SymStep.prNew(this.prParts).asLaTeX }
	printOn { |stream| stream << this.asString }

	prExcluding { |factors| ^SymCase.prNew(conditions, factors, kind, freeCount, reduced, solution) }

	prParts {
		var clauses = conditions.collect { |each| [each.key, " = " -> " = ", each.value] }
		++ nonZero.collect { |each| [each, " != 0" -> " \\neq 0"] };
		var parts = clauses.collect { |clause, k| [if(k == 0) { "if " } { " and " }] ++ clause }.flatten(1);
		^if(parts.isEmpty) { ["always"] } { parts } ++ [": " ++ this.prVerdict]
	}

	prVerdict {
		^switch(kind,
			\none, { "no solution" },
			\unique, { "one solution" },
			\many, { "solutions with % free parameter%".format(freeCount, if(freeCount == 1) { "" } { "s" }) },
			{ "undecided, as this condition could not be solved" }
		)
	}
}
