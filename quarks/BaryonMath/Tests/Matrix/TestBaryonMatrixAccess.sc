TestBaryonMatrixAccess : TestBaryonMatrixCase {
	var m;

	setUp { m = Matrix[[1, 2, 3], [4, 5, 6]] }

	test_readingElements {
		this.assertEquals([m.rows, m.cols, m.shape, m[1, 2], m.get(0, 1), m[1], m.last], [2, 3, [2, 3], 6, 2, [4, 5, 6], [4, 5, 6]]);
		this.assertEquals([m.wrapAt(-1, 3), m.clipAt(-1, 3), m.foldAt(-1, 3)], [4, 3, 5]);
		this.assertEquals([m.getRow(0), m.getCol(1), m.getDiagonal, m.lace(3)], [[1, 2, 3], [2, 5], [1, 5], [1, 4, 2]]);
		this.assertEquals([Matrix[[7]].asScalar, m.flat.iter.nextN(2)], [7, [1, 2]]);
		this.assertEquals(m.flop.flat.as(DoubleArray), DoubleArray[1, 4, 2, 5, 3, 6]);
		this.assertThrows(\shape, "2x3, not 1x1", { m.asScalar });
	}

	test_readingOutsideAnswersNil {
		this.assertEquals(
			[m[2, 0], m[0, 3], m[-1, 0], m[0, -1], m.getRow(2), m.getCol(3), m.getCol(-1), m.getBlock(3, 0), m.getBlock(0, 4)],
			nil ! 9
		);
		#[getRow, getCol, getBlock].do { |selector| this.assertThrows(\argument, "expected an index", { m.perform(selector, \first) }) }
	}

	test_parts {
		this.assertSame(m.slice([1, 0], [2, 2]), Matrix[[6, 6], [3, 3]]);
		this.assertSame([m[nil, 1], m[1, [0, 2]], m[(0..1), 2], m.slice(1, 1)], [[2, 5], [4, 6], [3, 6], 5]);
		this.assertSame(m.getBlock(1, 1, 10, 10), Matrix[[5, 6]], "a block stops at the edges");
		this.assertSame(m.getBlock(0, 3), Matrix[[], []]);
		this.assertSame([m.upperTriangle(1), m.lowerTriangle], [Matrix[[0, 2, 3], [0, 0, 6]], Matrix[[1, 0, 0], [4, 5, 0]]]);
		this.assertThrows(\index, "column index 3 is out of range for 3 columns", { m.slice(nil, [3]) });
	}

	test_writingParts {
		m[0, 0] = 0;
		m[1, [0, 1]] = [7, 8];
		m[nil, 2] = 9;
		this.assertSame(m, Matrix[[0, 2, 9], [7, 8, 9]]);
		m[[1, 0], nil] = m;
		this.assertSame(m, Matrix[[7, 8, 9], [0, 2, 9]], "a matrix can be written into itself");
		this.assertSame(m.fill(0).putBlock(1, 1, [[1, 2]]).wrapPut(2, -1, 5), Matrix[[0, 0, 5], [0, 1, 2]]);
		this.assertSame(m.replaceWith([[1, 1, 1], [2, 2, 2]]).collectInPlace { |x, i, j| x * j }, Matrix[[0, 1, 2], [0, 2, 4]]);
	}

	test_rowsAndColumnsCanBeMapped {
		m.fillRow(0, { |i, j| m[i, j] * 10 }).fillCol(2, { |i, j| m[i, j].neg });
		this.assertSame(m, Matrix[[10, 20, -30], [4, 5, -6]]);
		this.assertSame((m / 4).asInteger.asFloat, Matrix[[2.0, 5.0, -7.0], [1.0, 1.0, -1.0]]);
	}

	test_arraysOwnMethodsSeeRows {
		var first, second;
		#first, second = m;
		this.assertEquals([first, second, m.rank], [[1, 2, 3], [4, 5, 6], 2]);
		this.assertSame(Matrix[[3, 0], [1, 1], [2, 2]].sort { |a, b| a[0] <= b[0] }, Matrix[[1, 1], [2, 2], [3, 0]]);
		this.assertSame(m.asControlInput, [[1, 2, 3], [4, 5, 6]]);
	}

	test_aFailedWriteChangesNothing {
		this.assertThrows(\index, "Matrix:put: row index 2 is out of range for 2 rows", { m[2, 0] = 1 });
		this.assertThrows(\index, "column index -1", { m[0, -1] = 1 });
		this.assertThrows(\index, "column index 5", { m[0, [0, 5]] = [9, 9] });
		this.assertThrows(\element, "Matrix:put", { m[0, 0] = nil });
		this.assertThrows(\shape, "Matrix:putRow: expected 3 elements, got 2", { m.putRow(0, [9, 9]) });
		this.assertThrows(\element, "Matrix:putCol", { m.putCol(0, [9, nil]) });
		this.assertThrows(\index, "a 2x2 block at row 1, column 0 does not fit", { m.putBlock(1, 0, Matrix.newIdentity(2)) });
		this.assertThrows(\index, "Matrix:exchangeCol", { m.exchangeCol(0, 3) });
		this.assertThrows(\shape, "2x3 and 1x1", { m.replaceWith([[9]]) });
		this.assertException({ m.fillRow(0, { |i, j| if(j == 2) { Error("late").throw }; 9 }) }, Error);
		this.assertSame(m, Matrix[[1, 2, 3], [4, 5, 6]]);
	}
}
