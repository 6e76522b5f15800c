// What a linear system's solutions are for some of the values of its parameters.
SymCase {
	var <conditions, <nonZero, <kind, <freeCount, <reduced, <solution;

	*prNew { |conditions, nonZero, kind, freeCount, reduced, solution|
		^super.newCopyArgs(conditions, nonZero, kind, freeCount, reduced, solution)
	}

	holdsFor { |values|
		var zeros = { conditions.collect { |each| (each.key - each.value).numerator.replace(values) } };
		var checks = nonZero.collect { |x| { SymVerdict.areZero([x.replace(values)]) !? (_.not) } } ++ [{ SymVerdict.areZero(zeros.value) }];
		^SymVerdict.all(checks) ?? { SymVerdict.require(\holdsFor, nonZero.collect(_.replace(values)) ++ zeros.value) }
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
