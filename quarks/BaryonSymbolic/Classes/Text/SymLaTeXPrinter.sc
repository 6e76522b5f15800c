SymLaTeXPrinter : SymPrinter {
	const greek = #[
		"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
		"pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
		"Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega"
	];
	const commands = #[\sin, \cos, \tan, \sec, \csc, \cot, \sinh, \cosh, \tanh, \coth, \ln];

	// x1 and x_max take a subscript, and Greek names become letters.
	name { |name|
		var parts = name.asString.findRegexp("^([A-Za-z]+)(?:_([A-Za-z0-9]+)|([0-9]+))?$").collect(_[1]), index;
		if(parts.isEmpty) { ^"\\mathit{" ++ name.asString.replace("_", "\\_") ++ "}" };
		index = parts[2] ++ parts[3];
		^this.word(parts[1]) ++ if(index.isEmpty) { "" } { "_{" ++ index ++ "}" }
	}

	word { |text|
		^case { text.size == 1 } { text } { greek.includesEqual(text) } { "\\" ++ text } { "\\mathit{" ++ text ++ "}" }
	}

	grouped { |text| ^"\\left(" ++ text ++ "\\right)" }
	root { |text| ^"\\sqrt{" ++ text ++ "}" }
	exponential { |exponent| ^this.raised("e", exponent) }
	infinity { |direction| ^if(direction > 0) { "\\infty" } { "-\\infty" } }

	times { |texts|
		^texts.collect { |text, i|
			case { i == 0 } { text } { Sym.setting(\latexProductSign) or: { text[0].isDecDigit } } { " \\cdot " ++ text } { " " ++ text }
		}.join
	}

	fraction { |above, below| ^"\\frac{" ++ this.alone(above) ++ "}{" ++ this.alone(below) ++ "}" }

	// A sum needs no parentheses when it has one side of a fraction to itself.
	alone { |texts|
		var isGroup = texts.size == 1 and: { texts[0].beginsWith("\\left(") } and: { texts[0].endsWith("\\right)") };
		^if(isGroup) { texts[0].drop(6).drop(-7) } { this.times(texts) }
	}

	raised { |text, exponent|
		var power = this.print(exponent);
		^text ++ "^{" ++ power ++ "}"
	}

	standsAlone { |expression| ^expression.class !== SymHeld and: { super.standsAlone(expression) } }

	call { |call|
		var name = call.name, argument = call.operands[0], text;
		if(call.orders.notNil) { ^this.applied(this.head(name) ++ "^{(" ++ call.orders.join(", ") ++ ")}", call.operands) };
		if(#[\abs, \conj, \fact].includes(name).not) { ^this.applied(this.head(name), call.operands) };
		text = this.print(argument);
		^switch(name,
			\abs, { "\\left|" ++ text ++ "\\right|" },
			\conj, { "\\overline{" ++ text ++ "}" },
			{ if(argument.prDepth == 0 and: { this.standsAlone(argument) }) { text } { this.grouped(text) } ++ "!" }
		)
	}

	head { |name|
		^case
		{ commands.includes(name) } { "\\" ++ name }
		{ #[\asin, \acos, \atan].includes(name) } { "\\arc" ++ name.asString.drop(1) }
		{ name.asString.size == 1 } { this.name(name) }
		{ "\\operatorname{" ++ name.asString.replace("_", "\\_") ++ "}" }
	}

	lambda { |body, parameters| ^this.applied("", parameters) ++ " \\mapsto " ++ this.print(body) }

	held { |held|
		var texts = this.each(held.operands), body = texts[0];
		if(held.name == \root) { ^this.applied("\\operatorname{root}", held.operands) };
		if(held.name != \int) {
			^switch(held.name, \laplace, "\\mathcal{L}", \fourier, "\\mathcal{F}", "\\mathcal{F}^{-1}")
			++ "_{" ++ texts[1] ++ "}\\left[" ++ body ++ "\\right]" ++ this.grouped(texts[2])
		};
		if(held.body.class === SymSum) { body = this.grouped(body) };
		^"\\int" ++ if(texts.size > 2) { "_{" ++ texts[2] ++ "}^{" ++ texts[3] ++ "}" } { "" } ++ " " ++ body ++ " \\, d" ++ texts[1]
	}

	quaternionUnit { |letter| ^letter }
	gate { |name| ^"\\mathrm{" ++ name.asString.drop(1) ++ "}" }
	differential { |name| ^"d" ++ this.name(name) }
	vector { |name| ^"\\vec{" ++ this.name(name) ++ "}" }
	declared { |kind, arguments| ^if(kind == \vector or: { kind == \partial }) { this.vector(arguments[0]) } { this.name(arguments[0]) } }
	adjoint { |text| ^text ++ "^{\\dagger}" }
	wedge { |texts| ^texts.join(" \\wedge ") }
	tensor { |texts| ^texts.join(" \\otimes ") }
	ket { |labels| ^"|" ++ labels.join(",") ++ "\\rangle" }
	bra { |labels| ^"\\langle " ++ labels.join(",") ++ "|" }
}
