// Triangular factors. Crout's and Doolittle's forms hold both factors in one matrix, as MathLib's do:
// Crout's U has a diagonal of ones that is not stored, and so has Doolittle's L.
+ Matrix {
	lu {
		^this.prDispatch(\lu, [], {
			var lu = MatrixRowOrder.factor(\lu, this), count = this.shape.minItem;
			var both = MatrixElements.result(\lu, lu.rows, this.cols), p = Matrix.newIdentity(this.rows);
			var l = both.getBlock(0, 0, nil, count).lowerTriangle;
			lu.pivots.do { |pivot, k| p.swap(k, pivot); l[k, k] = 1.0 };
			[p.flop, l, both.getBlock(0, 0, count).upperTriangle]
		})
	}

	doolittle { ^this.prCompactLU(\doolittle, false, _.rows) }

	doolittlePivot { ^this.prCompactLU(\doolittlePivot, true, _.rows) }

	crout { ^this.prCompactLU(\crout, false, _.croutRows) }

	croutPivot { ^this.prCompactLU(\croutPivot, true, _.croutRows) }

	doolittleSolve { |b| ^this.prSubstitute(\doolittleSolve, b, #[unitLower, upper]) }

	doolittlePivotSolve { |b, pivot|
		^this.prSubstitute(\doolittlePivotSolve, b, #[unitLower, upper], this.prPivots(\doolittlePivotSolve, pivot))
	}

	croutSolve { |b| ^this.prSubstitute(\croutSolve, b, #[lower, unitUpper]) }

	croutPivotSolve { |b, pivot|
		^this.prSubstitute(\croutPivotSolve, b, #[lower, unitUpper], this.prPivots(\croutPivotSolve, pivot))
	}

	prCompactLU { |selector, pivoting, layout|
		MatrixCheck.square(selector, this);
		^this.prDispatch(selector, [], {
			var lu = MatrixRowOrder.factor(selector, this, pivoting), factors;
			if(this.isSingular) { MatrixCheck.singular(selector, this) };
			if(lu.hasZeroPivot) {
				MatrixCheck.fail(\singular, selector, "the % matrix has a zero pivot; use %", this.prShapeString,
					if(pivoting) { \solve } { selector ++ "Pivot" })
			};
			factors = MatrixElements.result(selector, layout.value(lu));
			if(pivoting) { [factors, lu.pivots] } { factors }
		})
	}

	prPivots { |selector, pivot|
		^MatrixCheck.vector(selector, pivot, this.rows).collect { |row| this.prRowIndex(selector, row) }
	}
}
