// Eigenvalues, and the similar forms that lead to them.
+ Matrix {
	eigenvalues {
		^this.prWithSquareRows(\eigenvalues, { |rows, unit|
			MatrixElements.finite(\eigenvalues, MatrixEigen.of(\eigenvalues, rows, false).values * unit)
		})
	}

	eigensystem {
		^this.prWithSquareRows(\eigensystem, { |rows, unit|
			var eigen = MatrixEigen.of(\eigensystem, rows, true);
			[MatrixElements.finite(\eigensystem, eigen.values * unit), Matrix.withCols(eigen.vectors)]
		})
	}

	hessenberg {
		^this.prWithSquareRows(\hessenberg, { |rows, unit|
			[Matrix.prAdopt(MatrixHessenberg(rows).zRows), MatrixElements.result(\hessenberg, rows * unit)]
		})
	}

	schur {
		^this.prWithSquareRows(\schur, { |rows, unit|
			[Matrix.prAdopt(MatrixSchur.of(\schur, rows, true).z), MatrixElements.result(\schur, rows * unit)]
		})
	}

	jacobi { |tolerance|
		MatrixCheck.square(\jacobi, this);
		^this.prDispatch(\jacobi, [tolerance], {
			var rows = MatrixCheck.hermitianRows(\jacobi, MatrixElements.floatRows(\jacobi, this));
			var unit = MatrixKernel.normalize(rows), form, values, order;
			form = MatrixJacobi(\jacobi, rows, MatrixCheck.tolerance(\jacobi, tolerance ? MatrixScalar.epsilon));
			values = MatrixElements.finite(\jacobi, rows.collect { |row, k| row[k].real * unit });
			order = MatrixKernel.descendingOrder(values);
			[Matrix.prAdopt(form.z.collect(_.at(order))), Matrix.newDiagonal(values[order])]
		})
	}

	// The function gets working rows that are safe to square, and the factor that undoes their scaling.
	prWithSquareRows { |selector, function|
		MatrixCheck.square(selector, this);
		^this.prDispatch(selector, [], {
			var rows = MatrixElements.floatRows(selector, this);
			function.value(rows, MatrixKernel.normalize(rows))
		})
	}
}
