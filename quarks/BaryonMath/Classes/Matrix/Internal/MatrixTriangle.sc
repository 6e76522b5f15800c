// Substitution with one triangle of a square array of rows. The other triangle is never read.
MatrixTriangle {
	*solveLower { |rows, x, unit|
		var n = x.size, first = 0, i;
		while { first < n and: { x[first] == 0 } } { first = first + 1 };
		i = first;
		while { i < n } {
			x[i] = x[i] - MatrixKernel.dot(rows[i], x, first, i);
			if(unit.not) { x[i] = MatrixScalar.divide(x[i], rows[i][i]) };
			i = i + 1;
		};
		^x
	}

	*solveUpper { |rows, x, unit|
		var n = x.size, i = n;
		while { (i = i - 1) >= 0 } {
			x[i] = x[i] - MatrixKernel.dot(rows[i], x, i + 1, n);
			if(unit.not) { x[i] = MatrixScalar.divide(x[i], rows[i][i]) };
		};
		^x
	}
}
