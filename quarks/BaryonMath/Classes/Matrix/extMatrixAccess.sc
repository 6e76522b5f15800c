// Reading elements, rows, columns and parts. Reading outside the matrix answers nil, as with an Array.
+ Matrix {
	at { |row, col|
		var line;
		if(row.isNumber.not) { ^this.slice(row, col) };
		line = super.at(row);
		^if(col.isNil or: { line.isNil }) { line } { line.at(col) }
	}

	get { |row, col| ^this.at(row, col) }

	wrapAt { |row, col| ^if(col.isNil) { super.wrapAt(row) } { super.wrapAt(row) !? (_.wrapAt(col)) } }

	clipAt { |row, col| ^if(col.isNil) { super.clipAt(row) } { super.clipAt(row) !? (_.clipAt(col)) } }

	foldAt { |row, col| ^if(col.isNil) { super.foldAt(row) } { super.foldAt(row) !? (_.foldAt(col)) } }

	getRow { |row| ^this.prRow(MatrixCheck.position(\getRow, row)).copy }

	getCol { |col|
		^if(MatrixCheck.position(\getCol, col) >= 0 and: { col < this.cols }) { MatrixKernel.column(this.prRows, col) }
	}

	getDiagonal { ^Array.fill(min(this.rows, this.cols), { |i| this.prRow(i)[i] }) }

	fromRow { |row| ^this.slice([this.prRowIndex(\fromRow, row)]) }

	fromCol { |col| ^this.slice(nil, [this.prColIndex(\fromCol, col)]) }

	slice { |rows, cols|
		var rowIndices = this.prIndices(\slice, rows, this.rows, "row");
		var colIndices = this.prIndices(\slice, cols, this.cols, "column");
		var part = Matrix.prAdopt(rowIndices.collect { |i| this.prRow(i).at(colIndices) }, colIndices.size);
		if(rows.isNumber and: { cols.isNumber }) { ^part[0, 0] };
		^if(rows.isNumber or: { cols.isNumber }) { part.flat } { part }
	}

	getBlock { |row = 0, col = 0, rows, cols|
		row = MatrixCheck.position(\getBlock, row);
		col = MatrixCheck.position(\getBlock, col);
		if(row < 0 or: { col < 0 } or: { row > this.rows } or: { col > this.cols }) { ^nil };
		rows = MatrixCheck.count(\getBlock, rows ? this.rows).min(this.rows - row);
		cols = MatrixCheck.count(\getBlock, cols ? this.cols).min(this.cols - col);
		^this.slice(Array.series(rows, row), Array.series(cols, col))
	}

	// As in MathLib, rowStart counts along a row and colStart down a column.
	getSub { |rowStart = 0, colStart = 0, rowLength, colHeight|
		var top = MatrixCheck.count(\getSub, colStart), left = MatrixCheck.count(\getSub, rowStart);
		var rows = MatrixCheck.count(\getSub, colHeight ?? { max(this.rows - top, 0) });
		var cols = MatrixCheck.count(\getSub, rowLength ?? { max(this.cols - left, 0) });
		this.prCheckBlock(\getSub, top, left, rows, cols);
		^this.getBlock(top, left, rows, cols)
	}

	sub { |row, col| ^this.prWithout(\sub, row, col) }

	upperTriangle { |offset = 0|
		MatrixCheck.position(\upperTriangle, offset);
		^this.prKeepWhere { |i, j| j - i >= offset }
	}

	lowerTriangle { |offset = 0|
		MatrixCheck.position(\lowerTriangle, offset);
		^this.prKeepWhere { |i, j| j - i <= offset }
	}

	asArray { ^this.prRows.collect(_.copy) }

	flat {
		var elements = Array.new(this.rows * this.cols);
		this.do { |row| elements = elements.addAll(row) };
		^elements
	}

	flatten { |numLevels = 1| ^if(numLevels > 0) { this.flat } { this.asArray } }

	asScalar {
		if(this.shape != #[1, 1]) { MatrixCheck.fail(\shape, \asScalar, "the matrix is %, not 1x1", this.prShapeString) };
		^this[0, 0]
	}

	flop { ^Matrix.prAdopt(MatrixKernel.transpose(this.prRows, this.cols), this.rows) }

	conjugate {
		^if(this.prRows.every(BaryonMathArrays.areFiniteReals(_))) { Matrix.prAdopt(this.asArray, this.cols) } { this.collect { |x| MatrixScalar.conjugate(x) } }
	}

	conjugateFlop { ^this.flop.conjugate }

	collect { |func|
		^Matrix.prAdopt(this.prRows.collect { |row, i| row.collect { |x, j| func.value(x, i, j) } }, this.cols)
	}

	doRow { |row, func| this.getRow(this.prRowIndex(\doRow, row)).do(func) }

	doCol { |col, func| this.getCol(this.prColIndex(\doCol, col)).do(func) }

	doMatrix { |function|
		this.do { |row, i| row.do { |x, j| function.value(x, i, j) } }
	}

	rowsDo { |func| this.asArray.do(func) }

	colsDo { |func| this.flop.do(func) }

	prRowIndex { |selector, index| ^MatrixCheck.index(selector, index, this.rows, "row") }

	prColIndex { |selector, index| ^MatrixCheck.index(selector, index, this.cols, "column") }

	// nil stands for every index.
	prIndices { |selector, indices, size, noun|
		if(indices.isNil) { ^Array.series(size) };
		^indices.asArray.collectAs({ |index| MatrixCheck.index(selector, index, size, noun) }, Array)
	}

	prCheckBlock { |selector, top, left, rows, cols|
		if(top + rows > this.rows or: { left + cols > this.cols }) {
			MatrixCheck.fail(\index, selector, "a %x% block at row %, column % does not fit in the % matrix",
				rows, cols, top, left, this.prShapeString)
		}
	}

	// Either index may be nil, to remove nothing in that direction.
	prExcept { |row, col|
		^this.slice(Array.series(this.rows).reject(_ == row), Array.series(this.cols).reject(_ == col))
	}

	prWithout { |selector, row, col|
		^this.prExcept(this.prRowIndex(selector, row), this.prColIndex(selector, col))
	}

	prKeepWhere { |test|
		^this.collect { |x, i, j| if(test.value(i, j)) { x } { this.prZeroLike(x) } }
	}

	prZeroLike { |x| ^if(x.isFloat or: { x.class === Complex }) { 0.0 } { 0 } }
}
