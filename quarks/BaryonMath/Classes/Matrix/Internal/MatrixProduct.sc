// The matrix product, by the fastest route that is right for the elements.
MatrixProduct {
	*of { |a, b|
		var kinds = [MatrixElements.kindOf(a), MatrixElements.kindOf(b)];
		var rows = a.prRows, areIntegers = kinds == #[\integer, \integer];
		if(kinds.includes(\other)) { ^a.prDispatch(\mulMatrix, [b], { this.ofAnything(a, b) }) };
		^Matrix.prAdopt(
			case
			{ kinds.includes(\complex) } { this.ofComplex(rows, b.prRows, b.cols) }
			{ areIntegers } { this.ofIntegers(rows, b.prRows, b.cols) }
			{ this.ofReals(rows, b.prRows, b.cols) },
			b.cols
		)
	}

	*ofReals { |left, right, width|
		^if(left.size.asFloat * right.size * width > 64) { MatrixProgram.product(left, right) } ?? {
			this.ofFloats(this.prFloats(left), MatrixKernel.transpose(right, width))
		}
	}

	*ofAnything { |a, b|
		var cols = b.flop.prRows;
		^Matrix.prAdopt(a.prRows.collect { |row| cols.collect { |col| MatrixScalar.dot(row, col) } }, b.cols)
	}

	// Four real products cost less than one that allocates a Complex at every step.
	*ofComplex { |left, right, width|
		var a = left.real, b = left.imag, c = right.real, d = right.imag;
		var real = this.ofReals(a, c, width) - this.ofReals(b, d, width), imag = this.ofReals(a, d, width) + this.ofReals(b, c, width);
		^real.collect { |row, i| row.collect { |x, j| Complex(x, imag[i][j]) } }
	}

	*ofIntegers { |rows, right, width|
		var sums = this.ofReals(rows, right, width), cols = MatrixKernel.transpose(right, width);
		var reach = (this.prFloats(rows).maxValue { |row| MatrixKernel.sumAbs(row) } ? 0) * 2147483648.0;
		^sums.collect { |row, i|
			row.collect { |sum, j|
				MatrixScalar.narrow(if(reach < MatrixScalar.exactLimit) { sum } { this.prMendLowBits(sum, rows[i], cols[j]) })
			}
		}
	}

	// Of each pair of factors, at least one must be a Float, or their product could wrap.
	*ofFloats { |rows, cols|
		var result = Array.fill(rows.size, { Array.newClear(cols.size) });
		var blockedRows = rows.size - (rows.size % 4), blockedCols = cols.size - (cols.size % 4);
		(blockedRows div: 4).do { |i| (blockedCols div: 4).do { |j| this.prBlock(result, rows, cols, i * 4, j * 4) } };
		rows.do { |row, i|
			var j = if(i < blockedRows) { blockedCols } { 0 };
			while { j < cols.size } {
				result[i][j] = MatrixKernel.dot(row, cols[j], 0, row.size);
				j = j + 1;
			}
		};
		^result
	}

	// Indexing costs more than arithmetic, so sixteen sums share eight reads.
	*prBlock { |result, rows, cols, i, j|
		var k = 0, x, y0, y1, y2, y3;
		var s00 = 0.0, s01 = 0.0, s02 = 0.0, s03 = 0.0, s10 = 0.0, s11 = 0.0, s12 = 0.0, s13 = 0.0;
		var s20 = 0.0, s21 = 0.0, s22 = 0.0, s23 = 0.0, s30 = 0.0, s31 = 0.0, s32 = 0.0, s33 = 0.0;
		var a0 = rows[i], a1 = rows[i + 1], a2 = rows[i + 2], a3 = rows[i + 3];
		var b0 = cols[j], b1 = cols[j + 1], b2 = cols[j + 2], b3 = cols[j + 3];
		var size = a0.size;
		while { k < size } {
			y0 = b0[k]; y1 = b1[k]; y2 = b2[k]; y3 = b3[k];
			x = a0[k]; s00 = x * y0 + s00; s01 = x * y1 + s01; s02 = x * y2 + s02; s03 = x * y3 + s03;
			x = a1[k]; s10 = x * y0 + s10; s11 = x * y1 + s11; s12 = x * y2 + s12; s13 = x * y3 + s13;
			x = a2[k]; s20 = x * y0 + s20; s21 = x * y1 + s21; s22 = x * y2 + s22; s23 = x * y3 + s23;
			x = a3[k]; s30 = x * y0 + s30; s31 = x * y1 + s31; s32 = x * y2 + s32; s33 = x * y3 + s33;
			k = k + 1;
		};
		result[i].put(j, s00).put(j + 1, s01).put(j + 2, s02).put(j + 3, s03);
		result[i + 1].put(j, s10).put(j + 1, s11).put(j + 2, s12).put(j + 3, s13);
		result[i + 2].put(j, s20).put(j + 1, s21).put(j + 2, s22).put(j + 3, s23);
		result[i + 3].put(j, s30).put(j + 1, s31).put(j + 2, s32).put(j + 3, s33);
	}

	// Past 53 bits a Float sum has lost its low bits, which are just what the wrapped Integer sum keeps.
	*prMendLowBits { |sum, row, col|
		var wrapped = row.sum { |x, k| x * col[k] }, turn = 4294967296.0;
		var turns = ((sum - wrapped) / turn).round;
		^turns * turn + wrapped
	}

	*prFloats { |rows|
		^rows.collect { |row| MatrixKernel.scale(row.copy, 1.0) }
	}
}
