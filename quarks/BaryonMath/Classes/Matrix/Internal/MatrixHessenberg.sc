// A unitary similarity that overwrites the rows with a form that has one real subdiagonal.
MatrixHessenberg {
	var <rows, reflectors;

	*new { |rows| ^super.newCopyArgs(rows).prReduce }

	zRows { ^MatrixKernel.transpose(MatrixReflector.accumulate(reflectors, rows.size, rows.size), rows.size) }

	prReduce {
		reflectors = Array.fill(max(rows.size - 1, 0), { |k|
			var column = MatrixKernel.column(rows, k), reflector = MatrixReflector(column, k + 1);
			reflector.applyFromLeft(rows, k + 1).applyFromRight(rows, 0).clear(column);
			rows.do { |row, i| row[k] = column[i] };
			reflector
		})
	}
}
