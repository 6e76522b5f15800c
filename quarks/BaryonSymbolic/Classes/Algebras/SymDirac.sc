// Reads and writes bra-ket notation.
SymDirac {
	*space { ^if(SymVectorSpace.default.isNormalized) { SymVectorSpace.default } { SymVectorSpace.at(\quantum_logic) } }

	*ket { |label| ^SymQubits.state(label) ?? { this.space.prNamed(\ket, label) } }

	// |a,b>, <a,b| or <a|b>
	*read { |scanner|
		var bra, start, labels;
		if(scanner.accept("|")) {
			labels = this.labels(scanner) ?? { scanner.failExpecting("the label of a ket") };
			scanner.expect(">");
			^this.kets(labels)
		};
		scanner.expect("<");
		bra = this.kets(this.labels(scanner) ?? { scanner.failExpecting("the label of a bra") }).adjoint;
		scanner.expect("|");
		start = scanner.position;
		labels = this.labels(scanner);
		if(labels.notNil and: { scanner.accept(">") }) { ^bra * this.kets(labels) };
		scanner.position = start;
		^bra
	}

	*kets { |labels| ^Sym.product(labels.collect { |label| this.ket(label) }) }

	*labels { |scanner|
		var labels = [], label;
		while {
			label = case { scanner.accept("+") } { "+" } { scanner.accept("-") } { "-" } { scanner.word };
			if(label.isNil) { ^nil };
			labels = labels.add(label.asSymbol);
			scanner.accept(",")
		};
		^labels
	}

	// Beside a bra or a ket, with no sign between, a name with a capital is an operator.
	*withOperators { |run|
		var isDirac = { |factor| factor.class === SymTensor and: { factor.prIsExterior.not } }, start;
		if(run.any(isDirac).not) { ^run };
		run = run.collect { |factor|
			if(factor.class === SymSymbol and: { factor.prText[0].isUpper }) { this.space.operator(factor) } { factor }
		};
		start = run.detectIndex(isDirac);
		^run.keep(start) ++ [Sym.product(run.drop(start))]
	}

	*printWord { |word, printer|
		var runs;
		if(word.every(_.fitsDirac).not or: { word.every { |letter| letter.kind == \operator } }) {
			^printer.perform(if(word.every(_.isExterior)) { \tensor } { \times }, word.collect(_.printWith(printer)))
		};
		runs = word.separate { |a, b| a.kind != b.kind };
		^runs.collect { |run, i|
			var names = run.collect(_.name), text;
			text = if(run[0].kind == \operator) { names.collect { |name| printer.name(name) }.join(" ") } { printer.perform(run[0].kind, names) };
			case
			{ i > 0 and: { run[0].kind == \ket } and: { runs[i - 1][0].kind == \bra } } { text.drop(1) }
			{ i > 0 and: { run[0].kind == \operator } and: { runs[i - 1][0].kind == \ket } } { " " ++ text }
			{ text }
		}.join
	}
}
