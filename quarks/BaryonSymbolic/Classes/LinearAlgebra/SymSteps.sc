// The working of whatever exact matrix operations a function performs.
SymSteps {
	classvar recording;
	var <steps, <result;

	*initClass { recording = IdentityDictionary.new }

	*new { |function| ^super.newCopyArgs([]).prRecord(function) }

	asText { |withMatrices = true| ^steps.collect { |step| step.asText(withMatrices) }.join("\n") }

	asLaTeX { |withMatrices = true|
		^"\\begin{gathered}\n" ++ steps.collect { |step| step.asLaTeX(withMatrices) }.join(" \\\\\n") ++ "\n\\end{gathered}"
	}

	asString { ^this.asText }
	printOn { |stream| stream << this.asText }

	*prAreWanted { ^recording[thisThread].notNil }

	// Either argument may be a function, to be called only if steps are wanted.
	*prNote { |parts, matrix| recording[thisThread] !? { |steps| steps.prAdd(SymStep.prNew(parts.value, matrix.value)) } }

	*prWithout { |function| ^if(this.prAreWanted) { this.prUsing(nil, function) } { function.value } }

	*prUsing { |steps, function|
		var outer = recording[thisThread];
		recording[thisThread] = steps;
		^function.protect { recording[thisThread] = outer }
	}

	prRecord { |function| result = SymSteps.prUsing(this, function) }
	prAdd { |step| steps = steps.add(step) }
}

// A line of working and the matrix that it leads to. Each part of the line is prose, a number,
// an expression, or notation given as text -> LaTeX.
SymStep {
	var parts, <matrix;

	*prNew { |parts, matrix| ^super.newCopyArgs(parts, matrix.copy) }

	asText { |withMatrix = true|
		var line = parts.collect { |part| if(part.isKindOf(Association)) { part.key } { part.asString } }.join;
		if(withMatrix.not or: { matrix.isNil }) { ^line };
		^line ++ "\n    " ++ if(matrix.isEmpty) { "(none)" } { matrix.asTable.replace("\n", "\n    ") }
	}

	asLaTeX { |withMatrix = true|
		var line = parts.collect { |part|
			case
			{ part.isKindOf(Association) } { part.value }
			{ part.isString } { "\\text{" ++ part ++ "}" }
			{ part.asSym.asLaTeX }
		}.join;
		^if(withMatrix and: { matrix.notNil }) { line ++ " \\quad " ++ matrix.asLaTeX } { line }
	}

	printOn { |stream| stream << this.asText }

	*prIndexed { |letter, index| ^(letter ++ (index + 1)) -> (letter ++ "_{" ++ (index + 1) ++ "}") }
	*prRow { |index| ^this.prIndexed("R", index) }

	// The parts of a term such as " - 3*R1".
	*prMultiple { |factor, notation, isFirst = false|
		var isNegative = factor.class !== SymSum and: { factor.prLooksNegative }, size = if(isNegative) { factor.neg } { factor };
		var sign = if(isFirst) { ["", "-"] } { [" + ", " - "] }[isNegative.binaryValue];
		var scale = case
		{ size.prIsOne } { [] }
		{ size.isWhole or: { size.class === SymSymbol } } { [size, "*" -> " "] }
		{ ["(" -> "\\left(", size, ")*" -> "\\right) "] };
		^[sign -> sign] ++ scale ++ [notation]
	}
}
