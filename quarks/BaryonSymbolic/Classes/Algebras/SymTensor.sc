// A sum of words with scalar coefficients. A word is an Array of SymGenerators and SymBlades that
// stands for their product in that order; the empty word is the scalar part.
SymTensor : SymCompound {
	const maxLetters = 256;
	var <prLetters, <operands, <prWords;

	*prFromWord { |word| ^this.prOf([[word, SymRational.one]]) }

	// From pairs of [word, coefficient].
	*prOf { |pairs|
		pairs = this.prCollect(pairs);
		pairs = SymQubits.onFewestQubits(pairs) ? pairs;
		if(pairs.every { |pair| pair[0].isEmpty }) { ^if(pairs.isEmpty) { SymRational.zero } { pairs[0][1] } };
		^super.new.prInit(pairs)
	}

	*prCollect { |pairs|
		var groups = Dictionary.new;
		pairs.do { |pair|
			var key = this.prKey(pair[0]);
			groups[key] = groups[key].add(pair);
		};
		^groups.keys.asArray.sort { |a, b| a.compare(b) <= 0 }.collect { |key|
			var total = Sym.sum(groups[key].collect(_[1])).prScalar(\SymTensor);
			[groups[key][0][0], if(total.isConstant) { total.expand } { total }]
		}.reject { |pair| pair[1].prIsNought }
	}

	*prKey { |word|
		if(word.size > maxLetters) { SymError("a product of vectors or operators is past the limit of % factors", maxLetters).throw };
		^word.collect(_.key).join("*")
	}

	*prPairsOf { |expression|
		if(expression.isScalar) { ^if(expression.prIsNought) { [] } { [[[], expression]] } };
		if(expression.class !== SymTensor) { SymError("% cannot be combined with vectors, forms or operators", expression).throw };
		^expression.prLetters.collect { |word, i| [word, expression.operands[i]] }
	}

	// Sums coefficient * function.(word) over the terms of an expression.
	*prLinear { |expression, function|
		var pairs = [];
		this.prPairsOf(expression).do { |pair|
			pairs = pairs.addAll(this.prPairsOf(function.value(pair[0])).collect { |image| [image[0], image[1] * pair[1]] })
		};
		^this.prOf(pairs)
	}

	prInit { |pairs|
		prLetters = pairs.collect(_[0]);
		operands = pairs.collect(_[1]);
		prWords = prLetters.collect { |word| SymTensor.prKey(word) };
		this.prMeasure(operands);
	}

	isScalar { ^false }
	conjugate { ^this.prMap(_.conjugate) }
	asMatrix { |space| ^SymQubits.matrixOf(this) ?? { SymVectorSpace.prFor(this, space).prMatrixOf(this) } }

	coefficientOf { |element|
		var other = element.asSym;
		if(other.class !== SymTensor or: { other.operands.size > 1 }) { SymError("coefficientOf: % is not a single basis element", other).throw };
		^prWords.indexOfEqual(other.prWords[0]) !? { |index| operands[index] / other.operands[0] } ? SymRational.zero
	}

	adjoint {
		^SymTensor.prLinear(this.prMap(_.conjugate), { |word|
			var runs = word.separate { |a, b| a.kind != b.kind or: { a.kind == \operator } };
			SymTensor.prFromWord(runs.reverse.flatten(1).collect(_.adjoint))
		})
	}

	reciprocal {
		var adjoint = if(this.prIsExterior.not) { this.adjoint };
		var product = adjoint !? { (this * adjoint).normalize };
		if(product.isNil or: { product.isScalar.not } or: { (adjoint * this).normalize != product }) {
			SymError("cannot divide by %, which is not a multiple of a unitary operator", this).throw
		};
		^adjoint / product
	}

	prOrder { ^13 }
	prHash { ^super.prHash bitXor: prWords.hash }
	prIsExterior { ^prLetters.any { |word| word.any(_.isExterior) } }
	prCoefficientsVanish { ^operands.every(_.isZero) }
	prNorm { ^(this.adjoint * this).prScalar(\abs).normalize.sqrt }
	prWithOperands { |coefficients| ^SymTensor.prOf(prLetters.collect { |word, i| [word, coefficients[i]] }) }
	prPlus { |that| ^SymTensor.prOf(SymTensor.prPairsOf(this) ++ SymTensor.prPairsOf(that)) }
	prTimesOnLeft { |scalar| ^this.prWithOperands(operands.collect { |coefficient| coefficient * scalar }) }
	prAsExponentOf { |base| SymError("pow: % cannot be an exponent", this).throw }

	prCompareSame { |that|
		^if(prWords == that.prWords) { super.prCompareSame(that) } { prWords.join("+").compare(that.prWords.join("+")) }
	}

	prTimes { |that|
		var pairs = [], others;
		if(that.isScalar) { ^this.prTimesOnLeft(that) };
		others = SymTensor.prPairsOf(that);
		SymExpansion.checkSize(operands.size * 10.0 * others.size);
		prLetters.do { |word, i|
			others.do { |other|
				var reduced = SymContraction.reduce(word ++ other[0]);
				if(reduced[1].prIsNought.not) { pairs = pairs.add([reduced[0], Sym.product([operands[i], other[1], reduced[1]])]) };
			}
		};
		^SymTensor.prOf(pairs)
	}

	// d(f)/d(x) is the partial derivative.
	prOver { |that| ^if(that.prIsExterior and: { this.prIsOneForm } and: { that.prIsOneForm }) { this.coefficientOf(that) } { super.prOver(that) } }
	prIsOneForm { ^prLetters.every { |word| word.size == 1 and: { word[0].kind == \form } and: { word[0].degree == 1 } } }

	prPower { |exponent|
		if(exponent.isWhole.not) { SymError("pow: % can only be raised to a whole power, not %", this, exponent).throw };
		^this.prWholePower(exponent)
	}

	prPrintWith { |printer|
		^SymQubits.printByName(this, printer) ?? {
			printer.signedSum(prLetters.collect { |word, i|
				if(word.isEmpty) { printer.print(operands[i]) } { printer.scaled(operands[i], SymDirac.printWord(word, printer)) }
			})
		}
	}
}

// An inner product that cannot be worked out, such as <a|A|b>. It is a scalar.
SymBracket : SymExpr {
	var word, key;

	*prNew { |word| ^super.newCopyArgs(nil, word, SymTensor.prKey(word)) }

	isConstant { ^false }
	prMirror { ^if(word[0].isExterior) { this } { SymBracket.prNew(SymTensor.prFromWord(word).adjoint.prLetters[0]) } }
	prKey { ^key }
	prOrder { ^3 }
	prHash { ^key.hash }
	prCompareSame { |that| ^key.compare(that.prKey) }

	prPrintWith { |printer|
		var text = SymDirac.printWord(word, printer);
		^if(word.every(_.fitsDirac)) { text } { printer.grouped(text) }
	}
}
