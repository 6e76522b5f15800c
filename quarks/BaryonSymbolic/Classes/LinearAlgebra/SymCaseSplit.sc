// Divides the real values of a system's parameters into cases that do not overlap. The general
// reduction holds wherever its largest minors are not zero; each factor of those starts a branch.
// An instance is one branch: the system, what has been put into it, and what is known not to be zero.
SymCaseSplit {
	var system, count, unknowns, conditions, nonZero;

	*of { |a, sides, unknowns|
		var system = SymField.new.tidy(Matrix.joinCols([a, sides])), poles = this.factorsOf(system.flat.collect(_.denominator));
		var cases = SymSteps.prWithout { this.new(system, a.cols, unknowns, [], poles).cases };
		^cases.do { |each| SymSteps.prNote({ each.prParts }, each.reduced) }
	}

	*new { |system, count, unknowns, conditions, nonZero| ^super.newCopyArgs(system, count, unknowns, conditions, nonZero) }

	// The distinct factors that can be zero.
	*factorsOf { |expressions|
		var found = [];
		expressions.reject(_.isConstant).do { |expression|
			expression.numerator.factorList.do { |pair|
				var isRoot = pair[0].class === SymPower and: { pair[0].exponent.isRational };
				var factors = if(isRoot) { this.factorsOf([pair[0].base]) } { pair.keep(1).select { |each| this.canVanish(each) } };
				found = found ++ factors.reject { |factor| found.includesEqual(factor) };
			}
		};
		^found
	}

	*canVanish { |factor|
		var offset = factor.terms.detect(_.isConstant), x = factor.variables;
		if(factor.isConstant or: { factor.base.isConstant }) { ^false };
		if(offset.notNil and: { offset.prSign == 1 } and: { SymConjugation.isNonNegative(factor) }) { ^false };
		^x.size > 1 or: { factor.isPolynomial.not } or: { factor.roots.any { |root| SymSpectrum.mayBeReal(root) } }
	}

	cases {
		var work = SymElimination(system, SymField.new), general = this.generalCase, known = nonZero, special = [];
		var minors = [work.pivots.count(_ < count), work.pivots.size].collect { |size| work.minor(size) };
		SymCaseSplit.factorsOf(minors).reject { |factor| nonZero.includesEqual(factor) }.do { |factor|
			var found = this.knowing(known).where([factor]);
			if(found.any { |each| this.differs(each, general) }) {
				special = special ++ found;
				known = known ++ [factor];
			}
		};
		^[general.prExcluding(known)] ++ special
	}

	generalCase {
		var equations = SymLinearSystem(system.getBlock(0, 0, nil, count), system.getBlock(0, count));
		var reduced = SymAugmentedMatrix(equations.echelon.matrix, count), free = equations.freeCols.size * unknowns.cols;
		if(equations.isConsistent.not) { ^SymCase.prNew(conditions, nonZero, \none, nil, reduced) };
		^SymCase.prNew(conditions, nonZero, if(free == 0) { \unique } { \many }, free, reduced, equations.general(unknowns))
	}

	// A minor can be zero where another one takes its place, and then nothing changes.
	differs { |special, general|
		var expected;
		if(special.kind != general.kind) { ^true };
		if(general.kind == \none) { ^false };
		expected = SymLimit.attempt { general.reduced.matrix.replace(special.conditions).normalize };
		^expected.isNil or: { expected.isEquivalent(special.reduced.matrix).not }
	}

	knowing { |factors| ^SymCaseSplit(system, count, unknowns, conditions, factors) }
	avoiding { |expression| ^this.knowing(SymCaseSplit.factorsOf(nonZero ++ [expression])) }

	// The cases in which all these expressions are zero.
	where { |equations|
		var branch = this, found = [];
		equations = equations.reject { |each| SymField.new.vanishes(each) };
		if(equations.isEmpty) { ^this.cases };
		SymCaseSplit.factorsOf(equations.keep(1)).reject { |factor| nonZero.includesEqual(factor) }.do { |factor|
			found = found ++ branch.whereFactor(factor, equations.drop(1));
			branch = branch.avoiding(factor);
		};
		^found
	}

	whereFactor { |factor, others|
		var choice = this.unknownIn(factor), polynomial, lead;
		if(factor.prContains(_ === SymConstant.i) and: { factor.conjugate.prContains(_.prIsCall(\conj)).not }) {
			^this.where([factor.real, factor.imag] ++ others)
		};
		if(choice.isNil) { ^this.whereSquared(factor, others) };
		polynomial = choice.value;
		lead = polynomial.leading;
		^this.avoiding(lead).whereRoot(choice.key, polynomial, others)
		++ this.where([lead, SymUnivariate(polynomial.coefficients.drop(-1)).at(choice.key)] ++ others)
	}

	// p + q*sqrt(r) is zero only if p*p - q*q*r is. The factor stays, to rule out the other sign.
	whereSquared { |factor, others|
		var root = factor.terms.collect(_.factors).flatten(1).detect { |each| each.exponent == SymRational.half and: { each.isConstant.not } };
		var square = root !? { (factor * factor.prPut(root, root.neg)).normalize };
		if(square.isNil or: { square.prIsNought } or: { square.prContains(_ == root) }) {
			^[SymCase.prNew(conditions ++ ([factor] ++ others).collect(_ -> SymRational.zero), nonZero, \undecided)]
		};
		^this.where([square, factor] ++ others)
	}

	whereRoot { |unknown, polynomial, others|
		var x = if(unknown.class === SymSymbol) { unknown } { SymSymbol.prFresh(polynomial.coefficients) }, roots = SymRoots.of(polynomial.at(x), x), found = [];
		roots = roots.select { |root| root.isConstant.not or: { SymSpectrum.mayBeReal(root) } };
		roots.do { |root, k|
			var branch = roots.keep(k).inject(this) { |each, earlier| each.avoiding(root - earlier) };
			found = found ++ branch.whereEqual(unknown, root, others);
		};
		^found
	}

	// A variable or a function's value to solve for, and the factor as a polynomial in it.
	unknownIn { |factor|
		var x = SymSymbol.prFresh([factor]), parts = factor.terms.collect { |term| term.factors.collect(_.base) }.flatten(1);
		var choices = parts.select { |part| part.isConstant.not and: { part.class !== SymSum } }.collect { |part|
			part -> SymUnivariate.of(factor.prPut(part, x), x)
		};
		choices = choices.select { |each|
			each.value.notNil and: { each.value.coefficients.every { |value| value.prContains(_ == each.key).not } } and: { this.canSolve(each.value) }
		};
		^choices.minItem { |each| each.value.degree * 2 + each.value.leading.isConstant.not.binaryValue }
	}

	// Roots inside roots, or of long polynomials with parameters, make the elimination too slow to end.
	canSolve { |polynomial|
		var list = polynomial.coefficients, isConstant = list.every(_.isConstant), gap;
		if(polynomial.degree < 2) { ^polynomial.degree == 1 };
		if(polynomial.degree == 2 and: { isConstant } and: { list.every(_.isRational) }) { ^true };
		if(conditions.any { |each| SymField.new.isPlain(each.value).not }) { ^false };
		if(isConstant) { ^polynomial.degree == 2 or: { list.every(_.isRational) } };
		if(polynomial.degree > 2) { ^false };
		gap = (list[1].squared - (list[0] * list[2] * 4)).expand;
		^gap.terms.every { |term| term.factors.sum { |factor| if(factor.exponent.isWhole) { factor.exponent.asInteger } { 1 } } <= 3 }
	}

	whereEqual { |unknown, value, others|
		var put = { |x| SymField.new.simplify(x.prPut(unknown, value)) }, excluded = nonZero.collect(put), settled, loose;
		if(excluded.any(_.prIsNought)) { ^[] };
		#settled, loose = [true, false].collect { |flag| conditions.select { |each| each.key.prContains(_ == unknown) != flag } };
		settled = settled.collect { |each| each.key -> put.value(each.value) } ++ [unknown -> value];
		if(settled.any { |each| each.value.isConstant and: { SymSpectrum.mayBeReal(each.value).not } }) { ^[] };
		others = others ++ loose.collect { |each| each.key - each.value };
		if(value.isConstant.not and: { SymSpectrum.mayBeReal(value).not }) { others = others ++ [value.imag] };
		^SymCaseSplit(system.collect(put), count, unknowns, settled, SymCaseSplit.factorsOf(excluded)).where(others.collect(put))
	}
}
