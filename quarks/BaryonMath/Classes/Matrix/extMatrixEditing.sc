// Changing elements in place, and making matrices with more or fewer rows and columns.
// Everything is checked before anything is written.
+ Matrix {
	put { |row, col, val|
		// Array's own methods, such as sort, put a whole row.
		if(val.isNil and: { MatrixCheck.isList(col) }) { ^this.putRow(row, col) };
		if(row.isNumber.not or: { col.isNumber.not }) { ^this.prPutSlice(row, col, val) };
		this.prRow(this.prRowIndex(\put, row)).put(this.prColIndex(\put, col), MatrixCheck.element(\put, val))
	}

	wrapPut { |row, col, val|
		this.put(row % this.rows, if(val.isNil) { col } { col % this.cols }, val)
	}

	clipPut { |row, col, val|
		this.put(row.clip(0, this.rows - 1), if(val.isNil) { col } { col.clip(0, this.cols - 1) }, val)
	}

	foldPut { |row, col, val|
		this.put(row.fold(0, this.rows - 1), if(val.isNil) { col } { col.fold(0, this.cols - 1) }, val)
	}

	putRow { |row, vals|
		this.prSetRow(this.prRowIndex(\putRow, row), MatrixCheck.vector(\putRow, vals, this.cols))
	}

	putCol { |col, vals|
		col = this.prColIndex(\putCol, col);
		MatrixCheck.vector(\putCol, vals, this.rows).do { |x, i| this.prRow(i)[col] = x }
	}

	putBlock { |row, col, matrix|
		var block = MatrixCheck.matrix(\putBlock, matrix).copy;
		row = MatrixCheck.count(\putBlock, row);
		col = MatrixCheck.count(\putBlock, col);
		this.prCheckBlock(\putBlock, row, col, block.rows, block.cols);
		block.doMatrix { |x, i, j| this.prRow(row + i)[col + j] = x }
	}

	fill { |value|
		MatrixCheck.element(\fill, value);
		this.do { |row| row.fill(value) }
	}

	fillRow { |row, func|
		this.prRowIndex(\fillRow, row);
		this.putRow(row, Array.fill(this.cols, { |col| func.value(row, col) }))
	}

	fillCol { |col, func|
		this.prColIndex(\fillCol, col);
		this.putCol(col, Array.fill(this.rows, { |row| func.value(row, col) }))
	}

	exchangeRow { |posA, posB|
		this.swap(this.prRowIndex(\exchangeRow, posA), this.prRowIndex(\exchangeRow, posB))
	}

	exchangeCol { |posA, posB|
		posA = this.prColIndex(\exchangeCol, posA);
		posB = this.prColIndex(\exchangeCol, posB);
		this.do { |row| row.swap(posA, posB) }
	}

	addRow { |rowVals| ^this.prWithRow(\addRow, this.rows, rowVals) }

	addCol { |colVals| ^this.flop.prWithRow(\addCol, this.cols, colVals).flop }

	// MathLib names these two positions col and row, and callers may use the names as keywords.
	insertRow { |col, rowVals| ^this.prWithRow(\insertRow, col, rowVals) }

	insertCol { |row, colVals| ^this.flop.prWithRow(\insertCol, row, colVals).flop }

	removeRow { |row| ^this.prExcept(this.prRowIndex(\removeRow, row), nil) }

	removeAt { |row| ^this.prExcept(this.prRowIndex(\removeAt, row), nil) }

	removeCol { |col| ^this.prExcept(nil, this.prColIndex(\removeCol, col)) }

	// A 0x0 matrix takes a row of any length, so that a matrix can be built up from nothing.
	prWithRow { |selector, index, values|
		var row = MatrixCheck.vector(selector, values, if(this.shape != #[0, 0]) { this.cols });
		^Matrix.prAdopt(this.asArray.insert(MatrixCheck.count(selector, index), row))
	}

	prPutSlice { |rows, cols, values|
		var rowIndices = this.prIndices(\put, rows, this.rows, "row");
		var colIndices = this.prIndices(\put, cols, this.cols, "column");
		var height = rowIndices.size, width = colIndices.size;
		var target = Matrix.newClear(height, width);
		var block = case
		{ MatrixCheck.isList(values).not } { target.fill(values) }
		{ MatrixCheck.isNested(values) } { MatrixCheck.sameShape(\put, target, values).copy }
		{ Matrix.withFlatArray(height, width, MatrixCheck.vector(\put, values, height * width)) };
		block.doMatrix { |x, i, j| this.prRow(rowIndices[i])[colIndices[j]] = x }
	}
}
