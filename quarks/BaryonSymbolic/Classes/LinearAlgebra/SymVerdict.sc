// Yes or no about expressions with variables: true or false only if that holds for every real value, and otherwise nil.
SymVerdict {
	const maxEffort = 5e6;

	*require { |selector, sources, verdict|
		^verdict ?? {
			MatrixCheck.fail(\undecided, selector, "the answer could not be shown to be the same for every value of %; use replace to put in values",
				sources.collect(_.variables).flatten(1).as(Set).asArray.sort.join(", "))
		}
	}

	// Each function is called only if the earlier ones leave the answer open.
	*all { |functions|
		var result = true;
		functions.do { |function| switch(function.value, false, { ^false }, nil, { result = nil }) };
		^result
	}

	*proves { |function| ^SymSteps.prWithout { SymEffort.within(maxEffort) { SymLimit.attempt(function) } } == true }

	*areZero { |expressions|
		var field = SymField.new, rest = expressions.collect(_.asSym).reject { |x| field.vanishes(x) };
		^case { rest.isEmpty } { true } { this.areNeverAllZero(rest) } { false }
	}

	*areNeverAllZero { |expressions|
		var domain = SymDomain.new;
		^expressions.any { |x| x.isConstant or: { this.proves { domain.isNonZero(x) or: { domain.isNonZero(x.normalize) } } } }
		or: { expressions.size > 1 and: { this.proves { this.haveNoCommonZero(expressions.collect(_.numerator)) } } }
	}

	*haveNoCommonZero { |expressions|
		var domain = SymDomain.new, names = expressions.collect(_.variables).flatten(1).as(Set);
		if(names.size == 1 and: { expressions.every { |x| x.isPolynomial } }) { ^domain.isNonZero(expressions.reduce(\gcd)) };
		^domain.isNonZero(SymField.new.dot(expressions, expressions))
	}

	// Whether the value is real and above 0, or at least 0.
	*isPositive { |x, orZero = false|
		var domain = SymDomain.new, simple = SymField.new.simplify(x);
		if(simple.isConstant) { ^SymSpectrum.mayBeReal(simple) and: { if(orZero) { simple.real >= 0 } { simple.real > 0 } } };
		[x, simple].do { |form|
			if(this.proves { if(orZero) { domain.isNonNegative(form) } { domain.signOf(form) == 1 } }) { ^true };
			if(this.proves { if(orZero) { domain.signOf(form) == -1 } { domain.isNonNegative(form.neg) } }) { ^false };
		};
		^if(this.isReal(simple) == false) { false }
	}

	*isReal { |x|
		var domain = SymDomain.new;
		if(x.isConstant) { ^SymSpectrum.mayBeReal(x) };
		if(this.proves { domain.isReal(x) }) { ^true };
		^if(this.proves { domain.signOf(x.squared.normalize) == -1 or: { domain.partsOf(x).drop(1).any { |part| domain.isNonZero(part) } } }) { false }
	}

	*isWithin { |x, tolerance|
		^if(x.isConstant) { x.valueWith.abs <= tolerance } { this.isPositive(tolerance.asSym - x.abs, true) }
	}

	*hasIndependentCols { |a|
		^case { this.rankOf(a) < a.cols } { false } { this.keepsRank(a, a.cols) } { true }
	}

	// Whether the columns of a are in the span of those of the space.
	*liesIn { |a, space|
		^SymSteps.prWithout {
			var system = SymLinearSystem(space, a), rank = space.cols - system.freeCols.size;
			if(system.isConsistent) {
				if(this.areContinuous(system.particular, Matrix.joinCols([space, a])) or: { this.keepsRank(space, rank) }) { true }
			} {
				if(this.neverLiesIn(a, space) or: { this.keepsRank(Matrix.joinCols([space, a]), rank + 1) }) { false }
			}
		}
	}

	// A row without denominators that is orthogonal to the space stays so for every value.
	*neverLiesIn { |a, space|
		^this.proves { this.areZero(SymField.new.product(this.withoutDenominators(SymEchelon(space.flop).nullspace).flop, a).flat) == false }
	}

	*withoutDenominators { |matrix|
		var scales = matrix.flop.prRows.collect { |col| col.collect(_.denominator).reduce(\lcm) };
		^SymField.new.tidy(matrix.collect { |x, i, j| x * scales[j] })
	}

	*areContinuous { |matrix, source|
		var given = source.flat.collect(_.denominator);
		^this.proves { matrix.flat.every { |x| SymContinuity.holds(x, SymDomain.new, { |divisor| given.includesEqual(divisor) }) } }
	}

	*rankOf { |a| ^SymElimination(a, SymField.new, false).pivots.size }

	// Whether the rank, which is at least so much in general, is so for every value. If one minor does not show that,
	// the sum of the squares of all of them may, which is a coefficient of the Gram matrix's characteristic polynomial.
	*keepsRank { |a, rank|
		var x = SymSymbol.prFresh(a.flat), narrow = if(a.cols > a.rows) { a.flop } { a };
		if(rank == 0 or: { a.variables.isEmpty }) { ^true };
		if(this.proves { this.areNeverAllZero([SymElimination(a, SymField.new, false).minor(rank)]) }) { ^true };
		^(a.isSquare.not or: { rank < a.rows }) and: {
			this.proves {
				var gram = SymField.new.product(narrow.conjugateFlop, narrow);
				this.areNeverAllZero([SymUnivariate.of(SymSpectrum.polynomial(gram, x), x).coefficient(narrow.cols - rank)])
			}
		}
	}
}
