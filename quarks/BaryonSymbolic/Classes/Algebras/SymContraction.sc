// Works out the inner products in a word: a form before a vector, or a bra before a ket.
// Runs pair off from the left, so <a,b|c,d> is <a|c> * <b|d>.
SymContraction {
	// [what is left of the word, a scalar factor]
	*reduce { |word|
		var factor = SymRational.one, step;
		while { factor.prIsNought.not and: { (step = this.cancelUnitaries(word) ?? { this.contractFirst(word) }).notNil } } {
			word = step[0];
			factor = factor * step[1];
		};
		^[word, factor]
	}

	*cancelUnitaries { |word|
		word.doAdjacentPairs { |a, b, i|
			if(a.kind == \operator and: { a.space.isNormalized } and: { a.adjoint.key == b.key }) {
				^[word.keep(i) ++ word.drop(i + 2), SymRational.one]
			}
		};
		^nil
	}

	*contractFirst { |word|
		var start = 0, duals, operators, vectors, kind;
		while { start < word.size } {
			kind = word[start].kind;
			duals = if(kind == \bra or: { kind == \form }) { this.runAt(word, start, kind) } { [] };
			operators = this.runAt(word, start + duals.size, \operator);
			vectors = this.runAt(word, start + duals.size + operators.size, if(kind == \bra) { \ket } { \vector });
			if(duals.notEmpty and: { vectors.size >= if(operators.isEmpty) { 1 } { duals.size } }) {
				^this.contract(word, start, duals, operators, vectors)
			};
			start = start + max(1, duals.size);
		};
		^nil
	}

	// Bras that are left over belong to later qubits, so they go after any bras that follow.
	*contract { |word, start, duals, operators, vectors|
		var count = min(duals.size, vectors.size), rest = word.drop(start + duals.size + operators.size + count);
		var following = this.runAt(rest, 0, duals[0].kind);
		var factor = if(operators.isEmpty) {
			Sym.product(count.collect { |i| this.innerProduct(duals[i], vectors[i]) })
		} {
			SymBracket.prNew(duals ++ operators ++ vectors.keep(count))
		};
		^[word.keep(start) ++ following ++ duals.drop(count) ++ rest.drop(following.size), factor]
	}

	*runAt { |word, start, kind|
		var end = start;
		while { end < word.size and: { word[end].kind == kind } and: { word[end].degree == 1 } } { end = end + 1 };
		^word.drop(start).keep(end - start)
	}

	*innerProduct { |dual, vector|
		var isSame = dual.name == vector.name, space = dual.space;
		if(space.notNil and: { vector.space.notNil } and: { space !== vector.space }) {
			SymError("% and % belong to different vector spaces", dual.asSym, vector.asSym).throw
		};
		if(dual.isBasis and: { vector.isBasis }) { ^isSame.binaryValue };
		if(dual.kind == \bra and: { space === vector.space } and: { isSame or: { space.basis.includesAll([dual.name, vector.name]) } }) {
			^isSame.binaryValue
		};
		^SymBracket.prNew([dual, vector])
	}
}
