// Factors of a positive definite matrix.
+ Matrix {
	cholesky { ^this.prDispatch(\cholesky, [], { this.prCholeskyLower(\cholesky).conjugateFlop }) }

	// MathLib's form: the lower factor and the upper one in the same matrix.
	choleski {
		^this.prDispatch(\choleski, [], {
			var lower = this.prCholeskyLower(\choleski);
			lower.collect { |x, i, j| if(j > i) { MatrixScalar.conjugate(lower[j, i]) } { x } }
		})
	}

	choleskiSolve { |b| ^this.prSubstitute(\choleskiSolve, b, #[lower, upper]) }

	prCholeskyLower { |selector|
		var rows = MatrixElements.floatRows(selector, MatrixCheck.square(selector, this)), conjugates = [];
		MatrixCheck.hermitianRows(selector, rows).do { |row, i|
			var square;
			i.do { |j| row[j] = MatrixScalar.divide(row[j] - MatrixKernel.dot(row, conjugates[j], 0, j), rows[j][j]) };
			conjugates = conjugates.add(MatrixKernel.conjugate(row));
			square = (row[i] - MatrixKernel.dot(row, conjugates[i], 0, i)).real;
			if((square > (row[i].real * MatrixScalar.epsilon * (i + 1))).not) {
				MatrixCheck.fail(\notPositiveDefinite, selector, "the % matrix is not positive definite (at row %)",
					this.prShapeString, i)
			};
			row[i] = square.sqrt;
		};
		^Matrix.prAdopt(rows).lowerTriangle
	}
}
