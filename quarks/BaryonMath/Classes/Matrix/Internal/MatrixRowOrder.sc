// Chooses the row exchanges for factors that the caller gets to keep, which therefore cannot exchange columns.
// Partial pivoting is tried first, and stays unless its factors grow far beyond the matrix.
MatrixRowOrder {
	const tolerableGrowth = 1e4, hopelessGrowth = 1e8;

	*factor { |selector, matrix, pivoting = true|
		var rows = MatrixElements.floatRows(selector, matrix), sizes = rows.collect { |row| MatrixKernel.maxAbs(row) };
		var lu = MatrixLU(rows.collect(_.copy), matrix.cols, pivoting);
		if(pivoting and: { this.rowGrowth(lu, sizes) > tolerableGrowth }) {
			lu = ([lu] ++ this.otherOrders(rows, sizes, matrix.cols).collect { |pivots| MatrixLU(rows.collect(_.copy), matrix.cols, pivots) })
			.select { |each| each === lu or: { each.hasZeroPivot.not } }.minItem { |each| this.rowGrowth(each, sizes) }
		};
		if(sizes.notEmpty and: { lu.bulkOfRows.maxItem / hopelessGrowth > sizes.maxItem }) { this.reportGrowth(selector, matrix, pivoting) };
		^lu
	}

	// lu has an answer for any matrix, and so only warns. The other factors serve for nothing but solving.
	*reportGrowth { |selector, matrix, pivoting|
		var problem = "the factors of the % matrix grow until rounding swamps them; use %".format(matrix.prShapeString,
			if(pivoting) { "solve or qr" } { selector ++ "Pivot or solve" });
		if(#[\lu, \luInPlace].includes(selector)) { "Matrix:%: %".format(selector, problem).warn } { MatrixCheck.fail(\unstable, selector, problem) }
	}

	*rowGrowth { |lu, sizes|
		var ordered = sizes.copy;
		lu.pivots.do { |pivot, k| ordered.swap(k, pivot) };
		^lu.bulkOfRows.maxValue { |bulk, i| case { bulk == 0 } { 0 } { bulk < inf } { bulk / ordered[i] } { inf } } ? 0
	}

	// Scaled pivoting helps rows of unlike sizes. Pivoting on the inverse keeps the inverse of L small, and with it U.
	*otherOrders { |rows, sizes, cols|
		var scaled = rows.collect { |row, i| row * (2 ** MatrixScalar.exponentOf(sizes[i]).neg) }, count = min(rows.size, cols);
		var byScale = MatrixLU(scaled.collect(_.copy), cols), order = this.orderOf(byScale.pivots, rows.size), chosen = order.keep(count);
		var solver = MatrixSolver(scaled[chosen].collect { |row| row.keep(count) }), backwards;
		if(solver.isSingular) { ^[byScale.pivots] };
		backwards = MatrixLU(solver.inverseColumns.collect(_.reverse), count);
		^[byScale.pivots, this.pivotsFor(chosen[this.orderOf(backwards.pivots, count).reverse], rows.size)]
	}

	*orderOf { |pivots, size|
		var order = Array.series(size);
		pivots.do { |pivot, k| order.swap(k, pivot) };
		^order
	}

	*pivotsFor { |order, size|
		var current = Array.series(size);
		^order.collect { |row, k|
			var pivot = current.indexOf(row);
			current.swap(k, pivot);
			pivot
		}
	}
}
