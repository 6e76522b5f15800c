// Systems and inverses that use one triangle of the receiver. The unit forms take its diagonal for ones.
+ Matrix {
	lowerTriangularSolve { |b| ^this.prSubstitute(\lowerTriangularSolve, b, #[lower]) }

	unitLowerTriangularSolve { |b| ^this.prSubstitute(\unitLowerTriangularSolve, b, #[unitLower]) }

	upperTriangularSolve { |b| ^this.prSubstitute(\upperTriangularSolve, b, #[upper]) }

	unitUpperTriangularSolve { |b| ^this.prSubstitute(\unitUpperTriangularSolve, b, #[unitUpper]) }

	lowerTriangularInverse { ^this.prInvertTriangle(\lowerTriangularInverse, \lower, '>=') }

	unitLowerTriangularInverse { ^this.prInvertTriangle(\unitLowerTriangularInverse, \unitLower, '>') }

	upperTriangularInverse { ^this.prInvertTriangle(\upperTriangularInverse, \upper, '<=') }

	unitUpperTriangularInverse { ^this.prInvertTriangle(\unitUpperTriangularInverse, \unitUpper, '<') }

	// What lies outside the triangle is kept, so that the two halves of a compact LU can be inverted in turn.
	prInvertTriangle { |selector, triangle, rowToCol|
		^this.prDispatch(selector, [], {
			var inverse = this.prSubstituteAll(selector, Matrix.newIdentity(this.rows), [triangle]);
			this.collect { |x, i, j| if(i.perform(rowToCol, j)) { inverse[i, j] } { x } }
		})
	}

	prSubstitute { |selector, b, triangles, pivots|
		^this.prDispatch(selector, [b, pivots], {
			MatrixCheck.withRightSide(selector, this, b, { |sides| this.prSubstituteAll(selector, sides, triangles, pivots) })
		})
	}

	prSubstituteAll { |selector, sides, triangles, pivots|
		var rows = MatrixElements.floatRows(selector, MatrixCheck.square(selector, this));
		var columns = MatrixElements.floatCols(selector, sides);
		if(triangles.includesAny(#[lower, upper]) and: { rows.any { |row, k| row[k] == 0 } }) {
			MatrixCheck.singular(selector, this)
		};
		columns.do { |x|
			pivots.do { |pivot, k| x.swap(k, pivot) };
			triangles.do { |triangle|
				switch(triangle,
					\lower, { MatrixTriangle.solveLower(rows, x, false) },
					\unitLower, { MatrixTriangle.solveLower(rows, x, true) },
					\upper, { MatrixTriangle.solveUpper(rows, x, false) },
					\unitUpper, { MatrixTriangle.solveUpper(rows, x, true) }
				)
			}
		};
		^MatrixElements.result(selector, columns, this.rows).flop
	}
}
