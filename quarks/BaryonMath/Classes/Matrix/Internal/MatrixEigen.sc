// Eigenvalues and eigenvectors of any square matrix, by falling real part.
MatrixEigen {
	var <values, <vectors;

	// Overwrites the rows.
	*of { |selector, rows, wantsVectors|
		var eigen;
		if(rows == MatrixKernel.conjugateTranspose(rows, rows.size)) { ^MatrixHermitianEigen(selector, rows, wantsVectors) };
		eigen = this.new;
		// Scaling nearly always helps, but undoing it can magnify the error in a vector.
		if(eigen.prDecompose(selector, MatrixBalance(rows, true), wantsVectors).isScaled
			and: { wantsVectors } and: { eigen.prFits(rows).not }
		) {
			eigen.prDecompose(selector, MatrixBalance(rows, false), true)
		};
		^eigen
	}

	// Answers the balance.
	prDecompose { |selector, balance, wantsVectors|
		var unit = MatrixKernel.normalize(balance.rows), schur = MatrixSchur.of(selector, balance.rows, wantsVectors);
		var order;
		values = schur.values;
		order = Array.series(values.size).reject { |k| schur.startsPair(k - 1) };
		order = order[MatrixKernel.descendingOrder(values[order].real)];
		order = order.collect { |k| if(schur.startsPair(k)) { [k, k + 1] } { [k] } }.flatten;
		if(wantsVectors) { vectors = this.prVectors(schur, balance)[order] };
		values = MatrixKernel.scale(values[order], unit);
		^balance
	}

	prVectors { |schur, balance|
		var source = MatrixEigenvectors(schur), vector;
		^values.collect { |value, k|
			vector = if(schur.startsPair(k - 1)) { MatrixKernel.conjugate(vector) } {
				MatrixEigenvectors.normalize(balance.restore(source.at(k, value)))
			}
		}
	}

	prFits { |rows|
		var matrix = Matrix.prAdopt(rows), columns = Matrix.withCols(vectors);
		var tolerance = matrix.norm * rows.size * 4 * MatrixScalar.epsilon;
		^(matrix * columns).within(tolerance, columns.collect { |x, i, j| x * values[j] })
	}
}
