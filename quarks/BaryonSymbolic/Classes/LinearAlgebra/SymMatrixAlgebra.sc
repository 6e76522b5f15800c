// What Matrix hands its operations to when an element is exact. Nothing is rounded here, so the
// tolerances that Matrix passes on are not used.
SymMatrixAlgebra {
	*fromText { |text| ^text.asSym }

	*normalize { |matrix| ^matrix.asSym.collect(_.normalize) }

	*replace { |matrix, find, replace| ^matrix.asSym.collect { |x| x.replace(find, replace) } }

	// An element of the product can also be a UGen, a quaternion or a form.
	*mulMatrix { |a, b|
		var field = SymField.new;
		SymBigInteger.checkDigits(this.digitsIn(a) + this.digitsIn(b));
		^MatrixProduct.ofAnything(a, b).collect { |x| if(x.isKindOf(SymExpr) and: { x.isScalar }) { field.simplify(x) } { x } }
	}

	*identityLike { |matrix| ^matrix.prIdentity }

	*digitsIn { |matrix|
		var terms = matrix.flat.select { |x| x.isKindOf(SymExpr) and: { x.isScalar } }.collect(_.terms).flatten(1);
		^terms.maxValue { |term| max(term.coefficient.num.symLog10, term.coefficient.den.symLog10) } ? 0
	}

	*areClose { |x, y, tolerance|
		var difference = MatrixScalar.apply('-', x, y), field = SymField.new;
		if(difference.isKindOf(SymExpr).not) { ^false };
		if(difference.isScalar.not) { ^difference.isZero };
		if(difference.isRational or: { field.isClearlyNonZero(difference).not }) { difference = field.simplify(difference) };
		if(difference.isConstant.not) { ^nil };
		^difference.prIsNought or: { tolerance > 0 and: { difference.valueWith.abs <= tolerance } }
	}

	// The pairs for which areClose has answered nil.
	*areAllClose { |selector, pairs, tolerance|
		var differences = pairs.collect { |pair| MatrixScalar.apply('-', *pair) }, verdict = SymVerdict.areZero(differences);
		if(tolerance > 0 and: { verdict != true }) {
			verdict = SymVerdict.all(differences.collect { |x| { SymVerdict.isWithin(x, tolerance) } }) ?? { if(tolerance < 1e-10) { verdict } }
		};
		^SymVerdict.require(selector, differences, verdict)
	}

	*det { |matrix|
		var a = matrix.prExactInRank(\det), det = SymElimination(a, SymField.new, false).det;
		if(SymSteps.prAreWanted) {
			SymSteps.prNote(["Make triangular"], a);
			SymRowReduction(a, SymField.new).toEchelon;
			SymSteps.prNote(["The diagonal's product, negated for each swap, is ", det]);
		};
		^det
	}

	*isSingular { |matrix|
		var a = matrix.prExactInRank(\isSingular);
		if(a.variables.isEmpty) { ^this.matrixRank(a) < a.rows };
		^SymVerdict.require(\isSingular, [a], SymVerdict.areZero([this.det(a)]))
	}

	*isIntegral { |matrix| ^this.everyElement(\isIntegral, matrix, { |x| if(x.normalize.isConstant) { x.normalize.isWhole } }) }
	*isPositive { |matrix| ^this.everyElement(\isPositive, matrix, { |x| SymVerdict.isPositive(x) }) }
	*isNonNegative { |matrix| ^this.everyElement(\isNonNegative, matrix, { |x| SymVerdict.isPositive(x, true) }) }

	*everyElement { |selector, matrix, test|
		var a = if(selector === \isPositive) { matrix.prExact(selector) } { SymRounding.withoutNoise(selector, matrix) };
		^SymVerdict.require(selector, [a], SymVerdict.all(a.flat.collect { |x| { test.value(x) } }))
	}

	*inverse { |matrix| ^this.solveFor(\inverse, matrix.prExactInRank(\inverse), matrix.prIdentity) }

	*solve { |matrix, b|
		^matrix.prWithExactSides(\solve, b, { |a, sides| this.solveFor(\solve, a, sides) })
	}

	// The way through the inverse is quicker, but with functions its denominator may fail to cancel.
	*adjoint { |matrix|
		var a = matrix.prExactInRank(\adjoint), field = SymField.new;
		^SymSteps.prWithout {
			var det = this.det(a);
			if(det.prIsNought.not and: { a.flat.every { |x| field.isPlain(x) } }) {
				field.tidy(this.inverse(a) * det)
			} {
				a.collect { |x, i, j| a.cofactor(j, i).asSym }
			}
		}
	}

	*matrixRank { |matrix| ^SymEchelon.pivotsOf(matrix.prExactInRank(\matrixRank)).size }
	*nullity { |matrix| ^matrix.cols - this.matrixRank(matrix) }

	*nullspace { |matrix|
		var basis = SymEchelon(matrix.prExactInRank(\nullspace)).nullspace;
		SymSteps.prNote(["Set each free unknown to 1 in turn"], basis);
		^basis
	}

	*rankspace { |matrix| ^matrix.prExactInRank(\rankspace).prPivotPart }

	*lu { |matrix| ^SymRowReduction(matrix.prExactInRank(\lu), SymField.new).toEchelon.factors }

	*cholesky { |matrix|
		var a = matrix.prEigenMatrix(\cholesky).prCheckHermitian(\cholesky), field = SymField.new, p, l, u;
		#p, l, u = SymRowReduction(a, field).toEchelon(false).factors;
		if(p.isIdentity.not or: { u.getDiagonal.any { |x| (x.prSign ? 1) <= 0 } }) {
			MatrixCheck.fail(\notPositiveDefinite, \cholesky, "the % matrix is not positive definite", a.prShapeString)
		};
		^u.collect { |x, i| field.over(x, u[i, i].sqrt) }
	}

	*qr { |matrix, thin = false|
		var a = matrix.prExactInRank(\qr);
		^this.qrFrom(a, SymGramSchmidt(a).fill(if(thin) { a.shape.minItem } { a.rows }, a.rows))
	}

	*qrGramSchmidt { |matrix|
		var a = matrix.prExactInRank(\qrGramSchmidt), basis = SymGramSchmidt(a);
		if(basis.nonZero.size < a.cols) {
			MatrixCheck.fail(\singular, \qrGramSchmidt, "the columns of the % matrix are dependent; use qr", a.prShapeString)
		};
		^this.qrFrom(a, basis)
	}

	*fit { |matrix, b|
		^matrix.prWithExactSides(\fit, b, { |a, sides|
			var system = SymLinearSystem.normal(a, sides), solution = system.particular;
			if(system.freeCols.isEmpty) { solution } {
				SymSteps.prNote(["For the shortest solution, take away the part in the nullspace"]);
				solution.orthogonalParts(system.echelon.nullspace(a.cols))[1]
			}
		})
	}

	*pseudoInverse { |matrix| ^this.fit(matrix.prExactInRank(\pseudoInverse), matrix.prIdentity) }

	*eigenvalues { |matrix|
		var values = matrix.prSpectrum(\eigenvalues).values;
		^values[this.numericOrder(values)]
	}

	// An eigenvalue that has too few vectors repeats its last.
	*eigensystem { |matrix|
		var values = [], vectors = [], order;
		matrix.prSpectrum(\eigensystem).spaces.do { |space|
			var basis = space.basis.flop.prRows;
			space.multiplicity.do { |k|
				values = values.add(space.eigenvalue);
				vectors = vectors.add(basis.clipAt(k));
			}
		};
		order = this.numericOrder(values);
		^[values[order], Matrix.withCols(vectors[order])]
	}

	*svd { |matrix, thin = false| ^SymSingularValues(matrix.prExactInRank(\svd)).factors(thin) }
	*singularValues { |matrix| ^SymSingularValues(matrix.prExactInRank(\singularValues)).values }
	*norm2 { |matrix| ^this.orderedSingularValues(\norm2, matrix).first }

	*cond { |matrix|
		var values = this.orderedSingularValues(\cond, matrix);
		^if(values.last.prIsNought) { inf } { this.rootOfRatio(values.first, values.last) }
	}

	*norm { |matrix, p|
		var field = SymField.new, elements = matrix.prExact(\norm).flat;
		if(p == 2) { ^field.rootOf(field.dot(elements, elements)) };
		elements = elements.collect { |x| x.abs.normalize };
		^if(p == inf) { elements.reduce(\max) } { field.simplify(Sym.sum(elements.collect(_ ** p)) ** p.asSym.reciprocal) }
	}

	*solveFor { |selector, a, sides|
		var system = SymLinearSystem(a, sides);
		if(system.freeCols.notEmpty) {
			MatrixCheck.fail(\singular, selector, "the % matrix is singular; use %", a.prShapeString,
				if(selector === \inverse) { \pseudoInverse } { \generalSolution })
		};
		^system.particular
	}

	*qrFrom { |a, basis|
		var q = Matrix.prAdopt(basis.units, a.rows).flop, r = SymField.new.product(q.conjugateFlop, a);
		SymSteps.prNote(["Scale to length 1, for Q"], q);
		SymSteps.prNote(["Multiply the conjugate transpose of Q by the matrix, for R"], r);
		^[q, r]
	}

	// The order that Matrix gives to the eigenvalues of numbers.
	*numericOrder { |values|
		var numbers;
		if(values.every(_.isConstant).not) { ^Array.series(values.size) };
		numbers = values.collect { |value| SymEvaluator(nil, false).valueOf(value) };
		^Array.series(values.size).sort { |i, j|
			case
			{ (numbers[i].real - numbers[j].real).abs > (numbers[i].abs * 1e-13) } { numbers[i].real > numbers[j].real }
			{ numbers[i].imag != numbers[j].imag } { numbers[i].imag > numbers[j].imag }
			{ if(values[i] == values[j]) { i <= j } { i >= j } }
		}
	}

	*orderedSingularValues { |selector, matrix|
		var values = this.singularValues(matrix), distinct = values.reject(_.prIsNought).as(Set);
		if(distinct.size > 1 and: { distinct.any { |value| value.isConstant.not } }) {
			MatrixCheck.fail(\element, selector, "which of % is the largest depends on the variables", values)
		};
		^values
	}

	*rootOfRatio { |a, b|
		var ratio = a.squared / b.squared;
		^if(SymField.new.isPlain(ratio)) { ratio.normalize.sqrt.normalize } { a / b }
	}
}

+ SymExpr {
	matrixAlgebra { ^SymMatrixAlgebra }
}

+ String {
	matrixAlgebra { ^SymMatrixAlgebra }
}

+ Symbol {
	matrixAlgebra { ^SymMatrixAlgebra }
}
