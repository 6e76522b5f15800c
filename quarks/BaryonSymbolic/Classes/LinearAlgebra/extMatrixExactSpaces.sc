// Subspaces and bases. A matrix stands for its columns, or for the space that they span.
+ Matrix {
	hasIndependentCols {
		var a = this.prExactInRank(\hasIndependentCols);
		SymSteps.prNote { [SymEchelon.pivotsOf(a).size, " of the ", this.cols, " columns have a pivot"] };
		^SymVerdict.require(\hasIndependentCols, [a], SymVerdict.hasIndependentCols(a))
	}

	reducedBasis {
		SymSteps.prNote(["The rows that are left when the transpose is reduced are the basis"]);
		^SymEchelon(this.flop.prExactInRank(\reducedBasis)).nonZeroRows.flop
	}

	extendBasis { |space|
		^Matrix.joinCols(this.prExactWith(\extendBasis, space ?? { this.prIdentity })).prPivotPart([this.cols])
	}

	intersectSpan { |space|
		var complements = this.prExactWith(\intersectSpan, space).collect(_.orthogonalComplement);
		SymSteps.prNote(["The intersection is what is orthogonal to both complements"]);
		^Matrix.joinCols(complements).orthogonalComplement
	}

	isSubspaceOf { |space|
		var both = this.prSameHeight(\isSubspaceOf, space).prExactWith(\isSubspaceOf, this);
		^SymVerdict.require(\isSubspaceOf, both, both[1].prLiesIn(both[0]))
	}

	hasSameSpan { |space|
		var a, b;
		#a, b = this.prExactWith(\hasSameSpan, space ?? { this.prIdentity });
		^SymVerdict.require(\hasSameSpan, [a, b], SymVerdict.all([{ b.prLiesIn(a) }, { space.isNil or: { a.prLiesIn(b) } }]))
	}

	coordinatesIn { |basis| ^this.prCoordinatesIn(\coordinatesIn, basis) }

	transitionTo { |basis|
		var transition = this.prCoordinatesIn(\transitionTo, basis);
		if(transition.isSquare.not or: { SymVerdict.rankOf(transition) < transition.cols }) {
			MatrixCheck.fail(\argument, \transitionTo, "the columns of the % matrix are not a basis of the same space", this.prShapeString)
		};
		^transition
	}

	orthogonalComplement { ^SymMatrixAlgebra.nullspace(this.conjugateFlop.prExactInRank(\orthogonalComplement)) }

	hasOrthogonalCols { ^this.prHasInnerProducts(\hasOrthogonalCols, false) }
	hasOrthonormalCols { ^this.prHasInnerProducts(\hasOrthonormalCols, true) }

	projectOnto { |space| ^this.prOrthogonalParts(\projectOnto, space)[0] }
	orthogonalParts { |space| ^this.prOrthogonalParts(\orthogonalParts, space) }

	unitCols {
		^Matrix.prAdopt(this.prExact(\unitCols).flop.prRows.collect { |col| SymGramSchmidt.unit(col, SymField.new) }, this.rows).flop
	}

	gramSchmidt { |unit = true|
		var result = Matrix.prAdopt(SymGramSchmidt(this.prExactInRank(\gramSchmidt)).vectors, this.rows).flop;
		if(unit.not) { ^result };
		result = result.unitCols;
		SymSteps.prNote(["Scale to length 1"], result);
		^result
	}

	prPivotPart { |bars|
		var part = this.slice(nil, SymEchelon.pivotsOf(this, bars));
		SymSteps.prNote(["Keep the columns that have a pivot"], part);
		^part
	}

	prLiesIn { |space|
		SymSteps.prNote {
			var liesIn = SymEchelon.pivotsOf(Matrix.joinCols([space, this]), [space.cols]).every(_ < space.cols);
			[if(liesIn) { "No pivot is right of the bar: that side is in the span" } { "A pivot is right of the bar: that side is not in the span" }]
		};
		^SymVerdict.liesIn(this, space)
	}

	prCoordinatesIn { |selector, basis|
		var vectors = this.prSameHeight(selector, basis), system = SymLinearSystem(*vectors.prExactWith(selector, this));
		if(system.freeCols.notEmpty) {
			MatrixCheck.fail(\singular, selector, "the columns of the % basis are dependent", vectors.prShapeString)
		};
		^system.require(selector, "a column lies outside the span of the % basis").particular
	}

	// The rounding of an inner product is in proportion to the lengths of its two columns.
	prHasInnerProducts { |selector, areUnits|
		var a = this.prExact(selector), products = a.conjugateFlop * a, misses = [];
		var lengths = if(this.prIsRounded) { SymRounding.numbersOf(selector, this) !? { |numbers| numbers.flop.prRows.collect(MatrixKernel.length(_)) } };
		SymSteps.prNote(["The inner products of the columns are"], { SymField.new.tidy(products) });
		products.doMatrix { |x, i, j|
			var miss = x.asSym - (i == j).binaryValue;
			var isRounding = { miss.valueWith.abs <= (lengths[i] * lengths[j] * 256 * a.rows * MatrixScalar.epsilon) };
			if(j > i or: { j == i and: areUnits } and: { lengths.isNil or: { isRounding.value.not } }) { misses = misses.add(miss) };
		};
		^SymVerdict.require(selector, [a], SymVerdict.areZero(misses))
	}

	prOrthogonalParts { |selector, space|
		var field = SymField.new, a, b, along, across;
		#b, a = this.prSameHeight(selector, space).prExactWith(selector, this);
		along = field.product(b, SymLinearSystem.normal(b, a).particular);
		across = field.tidy(a - along);
		SymSteps.prNote(["The part in the space is"], along);
		SymSteps.prNote(["The part orthogonal to it is"], across);
		^[along, across]
	}
}
