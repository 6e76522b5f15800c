// States and gates are all sums of words in |0>, |1>, <0| and <1|, so they need no rules of their
// own and equal ones are identical. Their names come back when they are printed.
SymQubits {
	classvar states;

	*state { |label|
		states = states ?? {
			IdentityDictionary[
				'0' -> #[1, 0], '1' -> #[0, 1], \q0 -> #[1, 0], \q1 -> #[0, 1],
				'+' -> #["1/sqrt(2)", "1/sqrt(2)"], '-' -> #["1/sqrt(2)", "-1/sqrt(2)"],
				\R -> #["1/sqrt(2)", "i/sqrt(2)"], \L -> #["1/sqrt(2)", "-i/sqrt(2)"]
			].collect { |column| this.fromRows(column.collect(_.bubble)) }
		};
		^states[label]
	}

	*letters { |kind, index, count| ^count.collect { |bit| SymGenerator(kind, (index >> (count - 1 - bit) & 1).asSymbol) }.asArray }

	*fromRows { |rows|
		var widths = [rows.size, rows[0].size].collect { |size| size.log2.round.asInteger }, pairs = [];
		if(2 ** widths != [rows.size, rows[0].size]) { SymError("fromMatrix: a side of a %x% matrix is not a power of 2", rows.size, rows[0].size).throw };
		rows.do { |row, r|
			row.do { |value, c| pairs = pairs.add([this.letters(\ket, r, widths[0]) ++ this.letters(\bra, c, widths[1]), value.asSym]) }
		};
		^SymTensor.prOf(pairs)
	}

	// [number of kets, number of bras], or nil for a word that is not of that shape.
	*shapeOf { |word|
		var kets = word.count { |letter| letter.kind == \ket };
		^if(word.every(_.isQubit) and: { word.keep(kets).every { |letter| letter.kind == \ket } }) { [kets, word.size - kets] }
	}

	*matrixOf { |tensor|
		var shape = this.shapeOf(tensor.prLetters[0]), index = { |letters| letters.inject(0) { |n, letter| n * 2 + letter.name.asInteger } }, rows;
		if(shape.isNil or: { tensor.prLetters.any { |word| this.shapeOf(word) != shape } }) { ^nil };
		if(shape.sum > 16) { SymError("asMatrix: % qubit indices are past the limit of 16", shape.sum).throw };
		rows = Array.fill(1 << shape[0]) { SymRational.zero.dup(1 << shape[1]) };
		tensor.prLetters.do { |word, i| rows[index.(word.keep(shape[0]))][index.(word.drop(shape[0]))] = tensor.operands[i] };
		^Matrix.with(rows)
	}

	// An operator leaves the qubits after its own alone. So all the terms are first widened alike,
	// and then each last qubit on which the sum does nothing is dropped: qX * qX is the scalar 1.
	*onFewestQubits { |pairs|
		var width = 0, narrower;
		if(pairs.every { |pair| this.shapeOf(pair[0]) == (pair[0].size / 2).dup }.not) { ^nil };
		pairs.do { |pair| width = max(width, pair[0].size) };
		while { pairs.any { |pair| pair[0].size < width } } {
			pairs = SymTensor.prCollect(pairs.collect { |pair| if(pair[0].size < width) { this.widen(pair) } { [pair] } }.flatten(1))
		};
		while { width > 0 and: { (narrower = this.narrow(pairs, width div: 2)).notNil } } {
			pairs = narrower;
			width = width - 2;
		};
		^pairs
	}

	*widen { |pair|
		var half = pair[0].size div: 2;
		^2.collect { |bit| [pair[0].keep(half) ++ this.letters(\ket, bit, 1) ++ pair[0].drop(half) ++ this.letters(\bra, bit, 1), pair[1]] }
	}

	*narrow { |pairs, half|
		var narrower = pairs.select { |pair| pair[0].last.name == '0' }.collect { |pair| [pair[0].keep(half - 1) ++ pair[0].drop(half).drop(-1), pair[1]] };
		var signature = { |list| list.collect { |pair| [SymTensor.prKey(pair[0]), pair[1]] } };
		^if(signature.(SymTensor.prCollect(narrower.collect { |pair| this.widen(pair) }.flatten(1))) == signature.(pairs)) { narrower }
	}

	// Text for a unit multiple of a named state or gate, or nil.
	*printByName { |tensor, printer|
		var choices;
		if(tensor.operands.size < 2 or: { this.shapeOf(tensor.prLetters[0]).isNil }) { ^nil };
		choices = SymGate.names.collect { |name| [SymGate.named(name), printer.gate(name)] };
		#['+', '-', \R, \L].do { |label|
			choices = choices ++ [[this.state(label), printer.ket([label])], [this.state(label).adjoint, printer.bra([label])]]
		};
		choices.select { |choice| choice[0].prWords == tensor.prWords }.do { |choice|
			var ratio = tensor.operands[0] / choice[0].operands[0];
			if(ratio.class !== SymSum and: { ratio.factors.every { |factor| factor.base.isRational.not } } and: { choice[0] * ratio == tensor }) {
				^printer.scaled(ratio, choice[1])
			}
		};
		^nil
	}
}

SymGate {
	classvar gates;

	*names { ^#[\qX, \qY, \qZ, \qH, \qS, \qT, \qCNOT, \qCZ, \qSWAP, \qCCNOT] }

	*named { |name|
		if(this.names.includes(name).not) { ^nil };
		gates = gates ?? { IdentityDictionary.new };
		if(gates[name].isNil) { gates[name] = SymQubits.fromRows(this.rowsOf(name)) };
		^gates[name]
	}

	*rowsOf { |name|
		var permutation = { |order| order.collect { |one| order.size.collect { |column| (column == one).binaryValue } } };
		^switch(name,
			\qX, #[[0, 1], [1, 0]],
			\qY, #[[0, "-i"], ["i", 0]],
			\qZ, #[[1, 0], [0, -1]],
			\qH, #[["1/sqrt(2)", "1/sqrt(2)"], ["1/sqrt(2)", "-1/sqrt(2)"]],
			\qS, #[[1, 0], [0, "i"]],
			\qT, #[[1, 0], [0, "(1 + i)/sqrt(2)"]],
			\qCNOT, { permutation.([0, 1, 3, 2]) },
			\qCZ, { permutation.([0, 1, 2, 3]) * [1, 1, 1, -1] },
			\qSWAP, { permutation.([0, 2, 1, 3]) },
			\qCCNOT, { permutation.([0, 1, 2, 3, 4, 5, 7, 6]) }
		)
	}
}
