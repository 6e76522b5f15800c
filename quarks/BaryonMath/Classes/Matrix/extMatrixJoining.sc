// Matrices made from other matrices.
+ Matrix {
	*joinRows { |parts| ^this.prStack(\joinRows, parts, false) }

	*joinCols { |parts| ^this.prStack(\joinCols, parts, true) }

	*newBlock { |blocks|
		if(MatrixCheck.isList(blocks).not) {
			MatrixCheck.fail(\argument, \newBlock, "expected rows of matrices, got %", blocks)
		};
		^this.prStack(\newBlock, blocks.collectAs({ |row| this.prStack(\newBlock, row, true) }, Array), false)
	}

	*newBlockDiagonal { |blocks|
		var parts = this.prParts(\newBlockDiagonal, blocks, false), row = 0, col = 0;
		var result = this.newClear(parts.sum(_.rows), parts.sum(_.cols));
		parts.do { |part|
			result.putBlock(row, col, part);
			row = row + part.rows;
			col = col + part.cols;
		};
		^result
	}

	kronecker { |matrix|
		var other = MatrixCheck.matrix(\kronecker, matrix), rows = other.rows, cols = other.cols;
		^Matrix.fill(this.rows * rows, this.cols * cols, { |i, j|
			MatrixScalar.apply('*', this[i div: rows, j div: cols], other[i % rows, j % cols])
		})
	}

	// A lone element counts as a 1x1 matrix, and a flat list as one row or one column.
	*prParts { |selector, parts, listsAreCols|
		if(MatrixCheck.isList(parts).not) { MatrixCheck.fail(\argument, selector, "expected an Array of matrices, got %", parts) };
		^parts.collectAs({ |part|
			case
			{ MatrixCheck.isNested(part) } { MatrixCheck.matrix(selector, part) }
			{ MatrixCheck.isList(part).not } { Matrix.prFrom(selector, [[part]]) }
			{ listsAreCols } { Matrix.prFrom(selector, [part]).flop }
			{ Matrix.prFrom(selector, [part]) }
		}, Array)
	}

	*prStack { |selector, parts, sideways|
		var shared = if(sideways) { \rows } { \cols }, rows = [], result;
		parts = this.prParts(selector, parts, sideways).reject { |part| part.shape == #[0, 0] };
		parts.do { |part|
			if(part.perform(shared) != parts[0].perform(shared)) { MatrixCheck.mismatch(selector, parts[0], part) };
			rows = rows.addAll(if(sideways) { part.flop.prRows } { part.asArray });
		};
		result = this.prAdopt(rows, parts[0] !? (_.perform(shared)));
		^if(sideways) { result.flop } { result }
	}
}
