// The eigenvalues and eigenvectors of a square matrix, the real ones first and from low to high.
SymSpectrum {
	var matrix, x, <factors;

	*new { |matrix, variable|
		^super.newCopyArgs(matrix, variable ?? { SymUnknowns.variableBesides(\eigenvalues, matrix, nil, #[\lambda, \x]) }).factor
	}

	*shifted { |matrix, value| ^matrix.collect { |entry, i, j| if(i == j) { value - entry } { entry.neg } } }
	*polynomial { |matrix, x| ^SymElimination(this.shifted(matrix, x), SymField.new, false).det }

	// With variables, only an explicit i tells against it.
	*mayBeReal { |value|
		var number;
		if(value.prSign.notNil) { ^true };
		if(value.isConstant.not) { ^value.prContains(_ === SymConstant.i).not };
		if(SymField.new.isPlain(value)) { ^value.isReal };
		number = SymEvaluator(nil, false).valueOf(value);
		^number.imag.abs <= (number.abs * 1e-11)
	}

	*order { |values|
		var numbers;
		if(values.every(_.isConstant).not) { ^Array.series(values.size) };
		numbers = values.collect { |value| SymEvaluator(nil, false).valueOf(value) };
		^if(values.every { |value| value.prSign.notNil }) {
			Array.series(values.size).sort { |i, j| ((values[i] - values[j]).prSign ?? { numbers[i] - numbers[j] }) <= 0 }
		} {
			SymNumericRoots.order(numbers)
		}
	}

	// Each factor is [polynomial, multiplicity, roots].
	factor {
		var polynomial = SymSpectrum.polynomial(matrix, x);
		SymSteps.prNote { ["The characteristic polynomial is ", polynomial.factorize] };
		factors = SymCoprimeFactors.of(polynomial, x, matrix.getDiagonal).collect { |pair| pair ++ [this.rootsOf(pair[0])] };
	}

	rootsOf { |polynomial|
		var expression = polynomial.at(x), roots;
		if(polynomial.degree == 1) { ^[polynomial.coefficient(0).neg] };
		roots = SymRoots.of(expression, x);
		if(roots.any { |root| root.class === SymHeld }) {
			"no closed form was found for the roots of %, so they stay as root(...)".format(expression).warn;
			SymSteps.prNote(["No closed form was found for the roots of ", expression]);
		};
		^roots
	}

	// The formula for a cubic or quartic may pass through i on its way to a real root.
	countsAsReal { |root|
		var factor = factors.detect { |each| each[2].includes(root) };
		^SymSpectrum.mayBeReal(root) or: { root.isConstant.not and: { factor[0].degree > 2 } } or: { matrix.isEquivalent(matrix.conjugateFlop) }
	}

	// Why there is no diagonal form, or nil.
	obstacle { |spaces, realsOnly|
		var short = spaces.detect { |space| space.dimension < space.multiplicity }, complex;
		if(short.notNil) { ^"too few eigenvectors: " ++ short.asString };
		complex = if(realsOnly) { spaces.detect { |space| this.countsAsReal(space.eigenvalue).not } };
		^complex !? { "the complex eigenvalue %; use realsOnly: false".format(complex.eigenvalue) }
	}

	// For a matrix with variables: true or false if that holds for every value of them, and otherwise nil.
	isAlwaysDiagonalizable { |spaces, realsOnly|
		^SymVerdict.all([
			{ if(realsOnly) { SymVerdict.all(factors.collect { |factor| { this.hasRealRoots(factor) } }) } { true } },
			{
				if(spaces.any { |space| space.dimension < space.multiplicity }) {
					if(SymVerdict.proves { SymVerdict.areZero(this.atDistinctFactors.flat) == false }) { false }
				} {
					if(SymVerdict.proves { this.rootsStayApart } or: { SymVerdict.proves { this.vectorsStayApart(spaces) } }) { true }
				}
			}
		])
	}

	hasRealRoots { |factor|
		var list = factor[0].coefficients;
		if(list.size != 3 or: { list.any { |value| SymVerdict.isReal(value) != true } }) { ^SymVerdict.all(factor[2].collect { |root| SymVerdict.isReal(root) }) };
		^SymVerdict.isPositive(list[1].squared - (list[0] * list[2] * 4), true)
	}

	// The product of the factors, each taken once, with the matrix for x. It is zero wherever there is a diagonal form.
	atDistinctFactors {
		var identity = matrix.prIdentity;
		^factors.collect { |factor| factor[0].coefficients.reverse.inject(identity * 0) { |sum, value| sum * matrix + (identity * value) } }.reduce('*')
	}

	rootsStayApart {
		var roots = factors.collect(_.last).flatten(1);
		^roots.every { |root, k| roots.keep(k).every { |other| SymVerdict.areZero([(root - other).squared.normalize]) == false } }
	}

	vectorsStayApart { |spaces|
		var vectors = SymVerdict.withoutDenominators(Matrix.joinCols(spaces.collect(_.basis)));
		^SymVerdict.areContinuous(vectors, matrix) and: { SymVerdict.hasIndependentCols(vectors) == true }
	}

	values {
		var all = factors.collect { |factor| factor[2].dupEach(factor[1]) }.flatten(1);
		^all[SymSpectrum.order(all)]
	}

	spaces {
		var all = factors.collect { |factor| this.spacesOf(*factor) }.flatten(1);
		^all[SymSpectrum.order(all.collect(_.eigenvalue))].do { |space|
			SymSteps.prNote(["Eigenvectors for ", space.eigenvalue, ", of multiplicity ", space.multiplicity], { space.basis })
		}
	}

	// One reduction serves all the roots of a polynomial, unless it comes upon a factor.
	spacesOf { |polynomial, multiplicity, roots|
		var isIrreducible = matrix.flat.every { |entry| SymField.new.isFree(entry) }, shared;
		if(polynomial.degree == 1) { ^[SymEigenspace.prNew(roots[0], multiplicity, SymField.new, this.vectorsFor(roots[0]))] };
		^roots.collect { |root|
			var field = SymRootField(polynomial, x, root, isIrreducible), vectors = shared ?? {
				SymSteps.prNote { ["Let ", x, " be a root of ", polynomial.at(x)] };
				this.vectorsFor(x, field)
			};
			if(field.modulus === polynomial) { shared = vectors };
			SymEigenspace.prNew(root, multiplicity, field, vectors)
		}
	}

	vectorsFor { |value, field|
		SymSteps.prNote(["Subtract the matrix from ", value, " times the identity"]);
		^SymEchelon(SymSpectrum.shifted(matrix, value), nil, field).nullspace
	}

	// [the linear factors of the real roots, the rest]
	realAndComplex {
		var real = SymRational.one, rest = SymRational.one;
		factors.do { |factor|
			var list = factor[0].coefficients.reverse;
			factor[2].select { |root| this.countsAsReal(root) }.do { |root|
				var carry = SymRational.zero;
				list = list.drop(-1).collect { |value| carry = (carry * root + value).expand };
				real = real * (x - root ** factor[1]);
			};
			rest = rest * (Sym.sum(list.reverse.collect { |value, power| value * (x ** power) }) ** factor[1]);
		};
		^[real, rest]
	}
}
