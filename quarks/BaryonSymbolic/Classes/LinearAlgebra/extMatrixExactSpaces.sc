// Subspaces and bases. A matrix stands for its columns, or for the space that they span.
+ Matrix {
	hasIndependentCols {
		var rank = SymEchelon.pivotsOf(this.prExact(\hasIndependentCols)).size;
		SymSteps.prNote([rank, " of the ", this.cols, " columns have a pivot"]);
		^rank == this.cols
	}

	reducedBasis {
		SymSteps.prNote(["The rows that are left when the transpose is reduced are the basis"]);
		^SymEchelon(this.prExact(\reducedBasis).flop).nonZeroRows.flop
	}

	extendBasis { |space|
		var a = this.prExact(\extendBasis);
		^Matrix.joinCols([a, a.prSameHeight(\extendBasis, space ?? { a.prIdentity })]).prPivotPart([a.cols])
	}

	intersectSpan { |space|
		var a = this.prExact(\intersectSpan), complements = [a, a.prSameHeight(\intersectSpan, space)].collect(_.orthogonalComplement);
		SymSteps.prNote(["The intersection is what is orthogonal to both complements"]);
		^Matrix.joinCols(complements).orthogonalComplement
	}

	isSubspaceOf { |space| ^this.prExact(\isSubspaceOf).prLiesIn(this.prSameHeight(\isSubspaceOf, space)) }

	hasSameSpan { |space|
		var a = this.prExact(\hasSameSpan), b = a.prSameHeight(\hasSameSpan, space ?? { a.prIdentity });
		^b.prLiesIn(a) and: { space.isNil or: { a.prLiesIn(b) } }
	}

	coordinatesIn { |basis| ^this.prCoordinatesIn(\coordinatesIn, basis) }

	transitionTo { |basis|
		var transition = this.prCoordinatesIn(\transitionTo, basis);
		if(transition.isSquare.not or: { SymSteps.prWithout { transition.hasIndependentCols.not } }) {
			MatrixCheck.fail(\argument, \transitionTo, "the columns of the % matrix are not a basis of the same space", this.prShapeString)
		};
		^transition
	}

	orthogonalComplement { ^SymMatrixAlgebra.nullspace(this.prExact(\orthogonalComplement).conjugateFlop) }

	hasOrthogonalCols { ^this.prInnerProducts(\hasOrthogonalCols).upperTriangle(1).isEquivalent(Matrix.newClear(this.cols, this.cols)) }
	hasOrthonormalCols { ^this.prInnerProducts(\hasOrthonormalCols).isEquivalent(this.flop.prIdentity) }

	projectOnto { |space| ^this.prOrthogonalParts(\projectOnto, space)[0] }
	orthogonalParts { |space| ^this.prOrthogonalParts(\orthogonalParts, space) }

	unitCols {
		^Matrix.prAdopt(this.prExact(\unitCols).flop.prRows.collect { |col| SymGramSchmidt.unit(col, SymField.new) }, this.rows).flop
	}

	gramSchmidt { |unit = true|
		var result = Matrix.prAdopt(SymGramSchmidt(this.prExact(\gramSchmidt)).vectors, this.rows).flop;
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
		var liesIn = SymEchelon.pivotsOf(Matrix.joinCols([space, this]), [space.cols]).every(_ < space.cols);
		SymSteps.prNote([if(liesIn) { "No pivot is right of the bar: that side is in the span" } { "A pivot is right of the bar: that side is not in the span" }]);
		^liesIn
	}

	prCoordinatesIn { |selector, basis|
		var vectors = this.prSameHeight(selector, basis), system = SymLinearSystem(vectors, this.prExact(selector));
		if(system.freeCols.notEmpty) {
			MatrixCheck.fail(\singular, selector, "the columns of the % basis are dependent", vectors.prShapeString)
		};
		^system.require(selector, "a column lies outside the span of the % basis").particular
	}

	prInnerProducts { |selector|
		var a = this.prExact(selector), products = a.conjugateFlop * a;
		SymSteps.prNote(["The inner products of the columns are"], { SymField.new.tidy(products) });
		^products
	}

	prOrthogonalParts { |selector, space|
		var a = this.prExact(selector), b = a.prSameHeight(selector, space), field = SymField.new;
		var along = field.product(b, SymLinearSystem.normal(b, a).particular), across = field.tidy(a - along);
		SymSteps.prNote(["The part in the space is"], along);
		SymSteps.prNote(["The part orthogonal to it is"], across);
		^[along, across]
	}
}
