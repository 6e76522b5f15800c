// The operations of exterior calculus that depend on a space's coordinates and metric.
SymGeometry {
	var space, forms, vectors, lowered, raised, volumeForm, density, signature;

	*new { |space|
		if(space.isNormalized) { SymError("% holds kets, so it has no exterior calculus", space).throw };
		^super.newCopyArgs(space, space.basisForms, space.basisVectors).init
	}

	// The determinant and the cofactors of the metric come from wedging its rows.
	init {
		var determinant, sample = Dictionary.new;
		lowered = space.prRows.collect { |row| Sym.sum(row * forms) };
		volumeForm = this.wedgeAll(forms);
		determinant = this.volumeOf(lowered);
		if(determinant.isZero) { SymError("the metric of % is singular", space).throw };
		raised = forms.collect { |form|
			Sym.sum(vectors.collect { |vector, k| this.volumeOf(lowered.copy.put(k, form)) / determinant * vector }).normalize
		};
		determinant.variables.do { |name, i| sample[name.asSym] = 0.7 + (i * 0.13) };
		signature = if(SymEvaluator(sample, false).valueOf(determinant).real < 0) { -1 } { 1 };
		density = SymRoots.someSquareRoot(determinant * signature);
	}

	wedgeAll { |factors| ^factors.inject(SymRational.one, _.wedge(_)) }

	volumeOf { |factors|
		var product = this.wedgeAll(factors);
		^if(product.prIsNought) { product } { product.coefficientOf(volumeForm).normalize }
	}

	// The positions in the basis of the forms or vectors that make up a word.
	indicesOf { |word, kind, caller|
		var parts = if(word.isEmpty) { [] } { word[0].parts };
		if(word.size > 1 or: { parts.any { |part| part.kind != kind or: { part.isBasis.not } or: { space.basis.includes(part.name).not } } }) {
			SymError("%: % is not made of the basis %s of %", caller, SymTensor.prFromWord(word), kind, space).throw
		};
		^parts.collect { |part| space.basis.indexOf(part.name) }
	}

	mapBlades { |expression, kind, caller, function|
		^SymTensor.prLinear(expression) { |word| function.value(this.indicesOf(word, kind, caller)) }.normalize
	}

	lower { |vector, caller = \lowerIndices| ^this.mapBlades(vector, \vector, caller) { |indices| this.wedgeAll(lowered[indices]) } }
	raise { |form| ^this.mapBlades(form, \form, \raiseIndices) { |indices| this.wedgeAll(raised[indices]) } }

	derivative { |form|
		SymTensor.prPairsOf(form).do { |pair| this.indicesOf(pair[0], \form, \exteriorDerivative) };
		^form.differential(space.basis)
	}

	hodge { |form|
		SymTensor.prPairsOf(form).do { |pair| this.indicesOf(pair[0], \form, \hodge) };
		^this.mapBlades(this.raise(form), \vector, \hodge) { |indices|
			var others = forms.reject { |each, i| indices.includes(i) };
			this.wedgeAll(others) * this.volumeOf(forms[indices] ++ others) * density
		}
	}

	// The adjoint of the exterior derivative.
	codifferential { |form|
		var signed = this.mapBlades(form, \form, \codifferential) { |indices|
			this.wedgeAll(forms[indices]) * if((space.dimension * (indices.size + 1)).odd) { signature } { signature.neg }
		};
		^this.hodge(this.derivative(this.hodge(signed)))
	}

	field { |vector, caller|
		if(SymTensor.prPairsOf(vector).any { |pair| pair[0].size != 1 or: { pair[0][0].degree != 1 } }) {
			SymError("%: % is not a vector", caller, vector).throw
		};
		^this.lower(vector, caller)
	}

	grad { |scalar| ^this.raise(this.derivative(scalar.prScalar(\grad))) }
	divergence { |vector| ^this.codifferential(this.field(vector, \divergence)).neg }

	curl { |vector|
		if(space.dimension != 3) { SymError("curl: % does not have 3 dimensions", space).throw };
		^this.raise(this.hodge(this.derivative(this.field(vector, \curl))))
	}

	laplacian { |field|
		if(SymTensor.prPairsOf(field).any { |pair| pair[0].any { |letter| letter.kind == \vector } }) {
			^this.raise(this.laplacian(this.lower(field, \laplacian)))
		};
		^(this.codifferential(this.derivative(field)) + this.derivative(this.codifferential(field))).neg.normalize
	}
}
