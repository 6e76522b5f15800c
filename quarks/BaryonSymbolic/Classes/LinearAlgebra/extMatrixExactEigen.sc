// The characteristic polynomial, eigenspaces, diagonal forms and Markov chains.
+ Matrix {
	charPoly { |variable|
		var a = this.prExactSquare(\charPoly);
		^SymSpectrum.polynomial(a, a.prCharVariable(\charPoly, variable)).factorize
	}

	charPolyParts { |variable|
		var a = this.prExactSquare(\charPolyParts);
		^SymSpectrum(a, a.prCharVariable(\charPolyParts, variable)).realAndComplex
	}

	eigenspaces { ^this.prSpectrum(\eigenspaces).spaces }

	eigenvectorsFor { |value|
		var a = this.prExactSquare(\eigenvectorsFor), space;
		value = this.prExactScalar(\eigenvectorsFor, value);
		// The formula of a cubic or quartic root is easier to recognise than to reduce with.
		if(value.prDepth > 3 or: { value.class === SymHeld }) { space = a.eigenspaces.detect { |each| each.eigenvalue == value } };
		^space !? (_.basis) ?? { SymMatrixAlgebra.nullspace(SymSpectrum.shifted(a, value)) }
	}

	isDiagonalizable { |realsOnly = true|
		var spectrum = this.prSpectrum(\isDiagonalizable);
		^spectrum.obstacle(spectrum.spaces, realsOnly).isNil
	}

	diagonalize { |realsOnly = true|
		var spectrum = this.prSpectrum(\diagonalize), spaces = spectrum.spaces, obstacle = spectrum.obstacle(spaces, realsOnly);
		if(obstacle.notNil) { MatrixCheck.fail(\notDiagonalizable, \diagonalize, "the % matrix has %", this.prShapeString, obstacle) };
		^[Matrix.joinCols(spaces.collect(_.basis)), this.prDiagonalOf(spaces)]
	}

	isOrthogonallyDiagonalizable {
		var a = this.prExact(\isOrthogonallyDiagonalizable), result = a.isEquivalent(a.conjugateFlop);
		SymSteps.prNote([if(result) { "The matrix equals its conjugate transpose" } { "The matrix differs from its conjugate transpose" }]);
		^result
	}

	orthogonallyDiagonalize {
		var spaces = this.prExactSquare(\orthogonallyDiagonalize).prCheckHermitian(\orthogonallyDiagonalize).eigenspaces;
		var p = Matrix.withCols(spaces.collect { |space| space.prOrthogonal.collect { |vector| space.prUnit(vector) } }.flatten(1));
		SymSteps.prNote(["Scale to length 1"], p);
		^[p, this.prDiagonalOf(spaces)]
	}

	isStochastic {
		var a = SymField.new.tidy(this.prExact(\isStochastic));
		var checks = [
			"it is square" -> { a.isSquare },
			"each column adds up to 1" -> { a.sumCols.every { |sum| SymField.new.vanishes(sum.asSym - 1) } },
			"no element is negative or complex" -> { a.prHasOnlyProbabilities }
		];
		^checks.every { |check|
			var holds = check.value.value;
			SymSteps.prNote(["Check that " ++ check.key ++ if(holds) { ": yes" } { ": no" }]);
			holds
		}
	}

	equilibriumVectors {
		var field = SymField.new, basis = this.prExactSquare(\equilibriumVectors).eigenvectorsFor(1), sums = basis.sumCols;
		^basis.collect { |x, i, j| if(field.vanishes(sums[j])) { x } { field.over(x, sums[j]) } }
	}

	prCharVariable { |selector, variable| ^SymUnknowns.variableBesides(selector, this, variable, #[\x, \lambda]) }
	prSpectrum { |selector| ^SymSpectrum(this.prExactSquare(selector)) }
	prDiagonalOf { |spaces| ^Matrix.newDiagonal(spaces.collect { |space| space.eigenvalue ! space.multiplicity }.flatten(1)).asSym }

	prCheckHermitian { |selector|
		if(this.isEquivalent(this.conjugateFlop).not) {
			MatrixCheck.fail(\notSymmetric, selector, "the % matrix is not symmetric or Hermitian", this.prShapeString)
		}
	}

	prHasOnlyProbabilities {
		var doubtful = this.flat.reject { |x| SymConjugation.isNonNegative(x) };
		if(doubtful.notEmpty and: { doubtful.any(_.isConstant).not }) {
			MatrixCheck.fail(\element, \isStochastic, "whether % is negative depends on its variables", doubtful[0])
		};
		^doubtful.isEmpty
	}
}
