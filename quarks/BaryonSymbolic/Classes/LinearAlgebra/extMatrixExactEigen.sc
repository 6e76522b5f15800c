// The characteristic polynomial, eigenspaces, diagonal forms and Markov chains.
+ Matrix {
	charPoly { |variable|
		var x = this.prCharVariable(\charPoly, variable), rounded = this.prRoundedSpectrum(\charPoly, x);
		if(rounded.notNil) { ^Sym.product(rounded.factors.collect { |factor| factor[0].at(x) ** factor[1] }) };
		^SymSpectrum.polynomial(this.prEigenMatrix(\charPoly), x).factorize
	}

	charPolyParts { |variable| ^this.prSpectrum(\charPolyParts, this.prCharVariable(\charPolyParts, variable)).realAndComplex }

	eigenspaces { ^this.prSpectrum(\eigenspaces).spaces }

	eigenvectorsFor { |value|
		var a = this.prEigenMatrix(\eigenvectorsFor), given = Matrix.prColumnsFrom(\eigenvectorsFor, [value]), exact = given.prExact(\eigenvectorsFor)[0, 0];
		var numbers = if([this, given].any(_.prIsRounded) and: { exact.isConstant }) { SymRounding.numbersOf(\eigenvectorsFor, this) }, basis;
		if(numbers.isNil or: { SymRounding.simpleMatrix(this).notNil }) { basis = a.prEigenvectorsFor(exact) };
		if(numbers.isNil or: { basis.notNil and: { basis.cols > 0 } }) { ^basis };
		^SymRoundedSpectrum.vectorsOf(numbers, exact.valueWith, 0, this.rows)
	}

	isDiagonalizable { |realsOnly = true|
		var a = this.prExactSquare(\isDiagonalizable), spectrum;
		if(a.variables.notEmpty and: { a.isEquivalent(a.conjugateFlop) }) { ^true };
		spectrum = this.prSpectrum(\isDiagonalizable);
		if(a.variables.isEmpty) { ^spectrum.obstacle(spectrum.spaces, realsOnly).isNil };
		^SymVerdict.require(\isDiagonalizable, [a], spectrum.isAlwaysDiagonalizable(spectrum.spaces, realsOnly))
	}

	diagonalize { |realsOnly = true|
		var spectrum = this.prSpectrum(\diagonalize), spaces = spectrum.spaces, obstacle = spectrum.obstacle(spaces, realsOnly);
		if(obstacle.notNil) { MatrixCheck.fail(\notDiagonalizable, \diagonalize, "the % matrix has %", this.prShapeString, obstacle) };
		^[Matrix.joinCols(spaces.collect(_.basis)), this.prDiagonalOf(spaces)]
	}

	isOrthogonallyDiagonalizable {
		var a = this.prExact(\isOrthogonallyDiagonalizable), adjoint = a.conjugateFlop;
		var result = a.isSquare and: { a.prMatches(\isOrthogonallyDiagonalizable, this.prRounding, { |i, j| adjoint[i, j] }) };
		SymSteps.prNote([if(result) { "The matrix equals its conjugate transpose" } { "The matrix differs from its conjugate transpose" }]);
		^result
	}

	orthogonallyDiagonalize {
		var spaces = MatrixCheck.square(\orthogonallyDiagonalize, this).prCheckHermitian(\orthogonallyDiagonalize).eigenspaces;
		var p = Matrix.withCols(spaces.collect { |space| space.prOrthogonal.collect { |vector| space.prUnit(vector) } }.flatten(1));
		SymSteps.prNote(["Scale to length 1"], p);
		^[p, this.prDiagonalOf(spaces)]
	}

	isStochastic {
		var a = this.prExact(\isStochastic), noise = this.prRounding, isNoise = { |x| noise > 0 and: { x.isConstant } and: { x.valueWith.abs <= noise } };
		var checks = [
			"it is square" -> { a.isSquare },
			"each column adds up to 1" -> { SymVerdict.areZero((a.sumCols.asSym - 1).reject(isNoise)) },
			"no element is negative or complex" -> { SymVerdict.all(a.flat.reject(isNoise).collect { |x| { SymVerdict.isPositive(x, true) } }) }
		];
		^SymVerdict.require(\isStochastic, [a], SymVerdict.all(checks.collect { |check| {
			var holds = check.value.value;
			SymSteps.prNote(["Check that " ++ check.key ++ switch(holds, true, ": yes", false, ": no", ": that depends on the variables")]);
			holds
		} }))
	}

	equilibriumVectors {
		var field = SymField.new, basis = MatrixCheck.square(\equilibriumVectors, this).eigenvectorsFor(1), sums = basis.sumCols;
		var isZero = { |j| field.vanishes(sums[j]) or: { this.prIsRounded and: { sums[j].isConstant } and: { sums[j].valueWith.abs < 1e-11 } } };
		^basis.collect { |x, i, j| if(isZero.value(j)) { x } { field.over(x, sums[j]) } }
	}

	prCharVariable { |selector, variable| ^SymUnknowns.variableBesides(selector, this.prExact(selector), variable, #[\x, \lambda]) }
	prSpectrum { |selector, x| ^this.prRoundedSpectrum(selector, x) ?? { SymSpectrum(this.prEigenMatrix(selector), x) } }

	// nil unless rounding has parted a multiple eigenvalue, and reading the elements as simple numbers does not undo that.
	prRoundedSpectrum { |selector, x|
		var numbers = if(MatrixCheck.square(selector, this).prIsRounded) { SymRounding.numbersOf(selector, this) };
		if(numbers.isNil or: { SymRounding.simpleMatrix(this).notNil }) { ^nil };
		if(numbers.isHermitian) { numbers = numbers + numbers.conjugateFlop / 2 };
		^SymRoundedSpectrum(numbers, this.prExact(selector), x ?? { \lambda.asSym })
	}

	// A matrix that is Hermitian to within rounding becomes so exactly, which keeps its eigenvectors orthogonal.
	prEigenMatrix { |selector|
		var a = this.prExactSquare(selector);
		^if(this.prIsRounded and: { this.isEquivalent(a.conjugateFlop) }) { SymField.new.tidy(a + a.conjugateFlop / 2) } { a }
	}

	// The formula of a cubic or quartic root is easier to recognise than to reduce with.
	prEigenvectorsFor { |value|
		var space = if(value.prDepth > 3 or: { value.class === SymHeld }) { this.eigenspaces.detect { |each| each.eigenvalue == value } };
		^space !? (_.basis) ?? { SymMatrixAlgebra.nullspace(SymSpectrum.shifted(this, value)) }
	}

	prDiagonalOf { |spaces| ^Matrix.newDiagonal(spaces.collect { |space| space.eigenvalue ! space.multiplicity }.flatten(1)).asSym }

	prCheckHermitian { |selector|
		if(this.isEquivalent(this.prExact(selector).conjugateFlop).not) {
			MatrixCheck.fail(\notSymmetric, selector, "the % matrix is not symmetric or Hermitian", this.prShapeString)
		}
	}
}
