TestBaryonMatrixCreation : TestBaryonMatrixCase {
	test_everyRouteGivesTheSameMatrix {
		var rows = [[1, 2, 3], [4, 5, 6]];
		[
			Matrix.with(rows), Matrix.newFrom(rows), rows.as(Matrix), Matrix.with(Matrix.with(rows)),
			Matrix.withCols(rows.flop), Matrix.withFlatArray(2, 3, (1..6)), Matrix.with(List[List[1, 2, 3], Int32Array[4, 5, 6]]),
			Matrix.fill(2, 3, { |i, j| i * 3 + j + 1 }), Matrix.fill2D(2.0, 3.0, { |i, j| rows[i][j] }),
			Matrix.with([Matrix.newRow([1, 2, 3]), Matrix.newCol([4, 5, 6])]), Matrix.new.add(rows[0]).add(rows[1])
		].do { |matrix, i| this.assertSame(matrix, Matrix[[1, 2, 3], [4, 5, 6]], "route" + i) }
	}

	test_specialMatrices {
		this.assertSame(Matrix.newClear(1, 2), Matrix[[0, 0]]);
		this.assertSame(Matrix.newIdentity(2), Matrix[[1, 0], [0, 1]]);
		this.assertSame(Matrix.newScalar(2, 5), Matrix[[5, 0], [0, 5]]);
		this.assertSame(Matrix.newDiagonal([1.5, 2.0]), Matrix[[1.5, 0.0], [0.0, 2.0]]);
		this.assertNear(Matrix.newDFT(4).getRow(1), [0.5, Complex(0, -0.5), -0.5, Complex(0, 0.5)]);
		this.assert(this.isClose(Matrix.newIDFT(7) * Matrix.newDFT(7), Matrix.newIdentity(7)), "IDFT undoes DFT");
	}

	test_randomElementsFillTheirRange {
		this.assertNear(Matrix.rand(30, 30).flat.sort[[0, 899]], [-1, 1], 0.05);
		this.assertEquals(Matrix.rand(9, 9, 1, 3).flat.asSet, Set[1, 2, 3]);
	}

	test_aMatrixSharesNoRowsWithItsSource {
		var rows = [[1, 2], [3, 4]], matrix = Matrix.with(rows);
		[
			matrix.copy, matrix.deepCopy, matrix.reverse, matrix.rotate, matrix.scramble, matrix.keep(1), matrix.drop(1),
			matrix[0..1], matrix.copyRange(0, 0), matrix ++ matrix, matrix.addAll(rows), matrix.addFirst([0, 0]),
			matrix.insert(1, [0, 0]), matrix.removeRow(0), matrix.matrixPower(1), Matrix.joinRows([matrix])
		].do(_.fill(9));
		matrix.asArray[0][0] = 9;
		matrix.getRow(0)[0] = 9;
		this.assertSame(matrix, Matrix[[1, 2], [3, 4]]);
		matrix.fill(9);
		this.assertEquals(rows, [[1, 2], [3, 4]]);
		this.assertSame(Matrix[#[1, 2]].put(0, 0, 5), Matrix[[5, 2]], "a literal row can be changed");
	}

	test_raggedRowsAreRefused {
		var rows = [[1, 2], [3]];
		[{ Matrix[[1, 2], [3]] }, { Matrix.with(rows) }, { rows.as(Matrix) }, { Matrix.withCols(rows) }].do { |function|
			this.assertThrows(\shape, "ragged rows: row 1 has 1 elements, not 2", function)
		};
		this.assertThrows(\shape, "1x2 and 1x1", { Matrix[[1, 2]] ++ [[3]] });
		this.assertThrows(\shape, "Matrix:insert", { Matrix[[1, 2]].insert(0, [3]) });
		this.assertThrows(\shape, "expected 4 elements, got 6", { Matrix.withFlatArray(2, 2, (1..6)) });
	}

	test_whatIsNotARowIsRefused {
		[nil, 4, \hello, "hello"].do { |row| this.assertThrows(\argument, "expected an Array", { Matrix[row] }) };
		this.assertThrows(\argument, "Matrix:withCols", { Matrix.withCols(nil) });
		this.assertThrows(\element, "nil cannot be an element", { Matrix[[1, nil]] });
		this.assertThrows(\element, "cannot be an element", { Matrix[[[1]]] });
		[-1, 2.5, nil, inf].do { |n| this.assertThrows(\argument, "Matrix:newIdentity", { Matrix.newIdentity(n) }) };
	}

	test_emptyMatricesKeepTheirShape {
		var none = Matrix.newClear(0, 3);
		this.assertEquals([Matrix[], Matrix[[], []], Matrix.withCols([[], [], []])].collect(_.shape), [[0, 0], [2, 0], [0, 3]]);
		[none.copy, none.deepCopy, none.flop.flop, none + none, none.neg, 2 * none, none.reverse, Matrix[[1, 2, 3]].removeRow(0)]
		.do { |matrix, i| this.assertEquals(matrix.shape, [0, 3], "route" + i) };
		this.assertSame(none.add([1, 2, 3]), Matrix[[1, 2, 3]]);
		this.assertEquals(Matrix.newClear(0, 3).shape, [0, 3], "adding to one leaves the others empty");
		this.assertThrows(\shape, "ragged", { none.add([1]) });
		this.assertEquals([none.isEmpty, none.flop.isEmpty, Matrix[[0]].isEmpty, none.flop.notEmpty], [true, true, false, false]);
	}

	test_joining {
		var a = Matrix[[1, 2], [3, 4]];
		this.assertSame(Matrix.joinRows([a, [5, 6]]), Matrix[[1, 2], [3, 4], [5, 6]]);
		this.assertSame(Matrix.joinCols([[5, 6], Matrix.newClear(2, 0), a]), Matrix[[5, 1, 2], [6, 3, 4]]);
		this.assertSame(Matrix.newBlock([[a, [5, 6]], [Matrix[[7, 8]], 9]]), Matrix[[1, 2, 5], [3, 4, 6], [7, 8, 9]]);
		this.assertSame(Matrix.newBlockDiagonal([9, a]), Matrix[[9, 0, 0], [0, 1, 2], [0, 3, 4]]);
		this.assertEquals(Matrix.joinCols([Matrix.newClear(0, 2), Matrix.newClear(0, 3)]).shape, [0, 5]);
		this.assertThrows(\shape, "Matrix:joinCols: the shapes 2x2 and 1x2", { Matrix.joinCols([a, Matrix[[1, 2]]]) });
	}
}
