// Reflections from both sides, which leave a real diagonal and a real superdiagonal.
MatrixBidiagonal {
	var rows, cols, <diagonal, <superdiagonal, left, right;

	// Overwrites the rows.
	*new { |rows, cols| ^super.newCopyArgs(rows, cols, [], [], [], []).prReduce }

	uRows { |count|
		^MatrixKernel.transpose(MatrixReflector.accumulate(left, rows.size, count), rows.size)
	}

	vRows { ^MatrixKernel.transpose(MatrixReflector.accumulate(right, cols, cols), cols) }

	prReduce {
		min(rows.size, cols).do { |k|
			left = left.add(MatrixReflector(MatrixKernel.column(rows, k), k));
			diagonal = diagonal.add(left.last.applyFromLeft(rows, k + 1).beta);
			if(k + 1 < cols) {
				right = right.add(MatrixReflector(MatrixKernel.conjugate(rows[k]), k + 1));
				superdiagonal = superdiagonal.add(right.last.applyFromRight(rows, k + 1).beta);
			}
		}
	}
}
