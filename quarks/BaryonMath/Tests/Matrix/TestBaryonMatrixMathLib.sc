// The expected values are what the Matrix of MathLib (commit c539982) answers to the same messages.
TestBaryonMatrixMathLib : TestBaryonMatrixCase {
	wide { ^Matrix[[1, 2, 3], [4, 5, 6]] }

	square { ^Matrix[[2, 1, 1], [4, 3, 3], [8, 7, 10]] }

	// Each row is a selector, its arguments and the answer.
	assertAnswers { |receiver, rows|
		rows.do { |row| this.assertSame(receiver.copy.performList(row[0], row[1]), row[2], row[0].asString) }
	}

	test_parts {
		this.assertAnswers(this.wide, [
			[\asArray, [], [[1, 2, 3], [4, 5, 6]]], [\flat, [], (1..6)], [\flatten, [], (1..6)], [\flop, [], Matrix[[1, 4], [2, 5], [3, 6]]],
			[\fromRow, [1], Matrix[[4, 5, 6]]], [\fromCol, [1], Matrix[[2], [5]]], [\sub, [0, 1], Matrix[[4, 6]]],
			[\getSub, [], this.wide], [\getSub, [0, 1, 2, 1], Matrix[[4, 5]]], [\getSub, [2, 0], Matrix[[3], [6]]]
		]);
		this.assertThrows(\index, "Matrix:getSub: a 3x1 block", { this.wide.getSub(0, 0, 1, 3) });
		this.assertThrows(\index, "does not fit", { this.wide.postSub(0, 0, 1, 3) });
	}

	test_editing {
		this.assertAnswers(this.wide, [
			[\put, [0, 1, 9], Matrix[[1, 9, 3], [4, 5, 6]]], [\putRow, [0, [7, 8, 9]], Matrix[[7, 8, 9], [4, 5, 6]]],
			[\putCol, [0, [7, 8]], Matrix[[7, 2, 3], [8, 5, 6]]], [\exchangeRow, [0, 1], Matrix[[4, 5, 6], [1, 2, 3]]],
			[\exchangeCol, [0, 1], Matrix[[2, 1, 3], [5, 4, 6]]], [\addRow, [[7, 8, 9]], Matrix[[1, 2, 3], [4, 5, 6], [7, 8, 9]]],
			[\addCol, [[7, 8]], Matrix[[1, 2, 3, 7], [4, 5, 6, 8]]], [\insertRow, [1, [7, 8, 9]], Matrix[[1, 2, 3], [7, 8, 9], [4, 5, 6]]],
			[\removeRow, [0], Matrix[[4, 5, 6]]], [\removeAt, [0], Matrix[[4, 5, 6]]], [\removeCol, [0], Matrix[[2, 3], [5, 6]]]
		]);
		this.assertSame(this.wide.insertCol(1, [7, 8]), Matrix[[1, 7, 2, 3], [4, 8, 5, 6]], "insertCol, which MathLib gets wrong");
	}

	test_iteration {
		[
			[\doRow, [1], [[4, 0], [5, 1], [6, 2]]], [\doCol, [1], [[2, 0], [5, 1]]],
			[\doMatrix, [], [[1, 0, 0], [2, 0, 1], [3, 0, 2], [4, 1, 0], [5, 1, 1], [6, 1, 2]]],
			[\rowsDo, [], [[[1, 2, 3], 0], [[4, 5, 6], 1]]], [\colsDo, [], [[[1, 4], 0], [[2, 5], 1], [[3, 6], 2]]]
		].do { |row|
			var seen = [];
			this.wide.performList(row[0], row[1] ++ [{ |... args| seen = seen.add(args) }]);
			this.assertEquals(seen, row[2], row[0].asString)
		}
	}

	test_arithmetic {
		this.assertAnswers(this.wide, [
			[\mulMatrix, [this.square], Matrix[[34, 28, 37], [76, 61, 79]]], [\mul, [2], Matrix[[2, 4, 6], [8, 10, 12]]],
			[\mulNumber, [2], Matrix[[2, 4, 6], [8, 10, 12]]], [\addNumber, [2], Matrix[[3, 4, 5], [6, 7, 8]]],
			[\subNumber, [2], Matrix[[-1, 0, 1], [2, 3, 4]]], ['%', [2], Matrix[[1, 0, 1], [0, 1, 0]]], [\div, [2], Matrix[[0, 1, 1], [2, 2, 3]]],
			[\min, [2], Matrix[[1, 2, 2], [2, 2, 2]]], [\bitNot, [], Matrix[[-2, -3, -4], [-5, -6, -7]]],
			[\thresh2, [3], Matrix[[0, 0, 3], [4, 5, 6]]], [\gram, [], Matrix[[17, 22, 27], [22, 29, 36], [27, 36, 45]]], [\grammian, [], 0.0]
		]);
		this.assertSame(Matrix.mul([[1, 2], [3, 4]], [[5, 6], [7, 8]]), [[19, 22], [43, 50]]);
		this.assertSame([1, 2] * this.wide, [[1, 2, 3], [8, 10, 12]], "an Array on the left scales the rows");
		this.assertEquals(this.wide / [1, 2], [[1, 2, 3], [2, 2.5, 3]]);
	}

	test_statistics {
		this.assertAnswers(this.wide, [
			[\sum, [], 21], [\sumRow, [1], 15], [\sumCol, [1], 7], [\sumRows, [{ |x, i| x * 10 + i }], [63, 153]],
			[\sumCols, [{ |x, i| x * 10 + i }], [51, 71, 91]], [\mean, [], [2.5, 3.5, 4.5]],
			[\center, [], Matrix[-1.5 ! 3, 1.5 ! 3]], [\cov, [], Matrix.fill(3, 3, 4.5)], [\covML, [], Matrix.fill(3, 3, 2.25)]
		])
	}

	test_squareMatrices {
		this.assertAnswers(this.square, [
			[\det, [], 6.0], [\trace, [], 15], [\cofactor, [0, 1], -16.0], [\gauss, [[1, 2, 3]], [0.5, 1 / 3, -1 / 3]],
			[\adjoint, [], Matrix[[9.0, -3.0, 0.0], [-16.0, 12.0, -2.0], [4.0, -6.0, 2.0]]]
		])
	}

	test_compactLayouts {
		var a = this.square;
		this.assertNear(a.doolittle, [2, 1, 1, 2, 1, 1, 4, 3, 3]);
		this.assertNear(a.doolittlePivot, [8, 7, 10, 0.25, -0.75, -1.5, 0.5, 2 / 3, -1] ++ [2, 2, 2]);
		this.assertNear(a.croutPivot, [8, 0.875, 1.25, 2, -0.75, 2, 4, -0.5, -1] ++ [2, 2, 2]);
		this.assertNear(Matrix[[4, 2, 2], [2, 5, 3], [2, 3, 6]].choleski, [2, 1, 1, 1, 2, 1, 1, 1, 2]);
		this.assertNear(a.unitLowerTriangularInverse, [2, 1, 1, -4, 3, 3, 20, -7, 10], message: "the other triangle is kept");
		this.assertNear(a.upperTriangularInverse, [0.5, -1 / 6, 0, 4, 1 / 3, -0.1, 8, 7, 0.1]);
	}
}
