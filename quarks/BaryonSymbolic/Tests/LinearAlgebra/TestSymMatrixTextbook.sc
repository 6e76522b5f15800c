// The worked examples of the Python library ma1522, as inputs and results.
TestSymMatrixTextbook : SymMatrixTestCase {
	// Rows of receiver, method, arguments and result.
	check { |rows|
		rows.do { |row|
			var result = this.m(row[0]).performList(row[1], row[2].collect { |each| this.m(each) }), expected = row[3];
			case
			{ expected.isString } { this.assertMatrix(result, expected, row[1]) }
			{ expected.isArray and: { expected[0].isString } } { this.assertMatrices(result, expected) }
			{ this.assertEquals(result, expected, row[1].asString, false) }
		}
	}

	test_making {
		var column = Matrix.fromLaTeX("\\begin{pmatrix} 1 \\\\ 2 \\\\ 3 \\end{pmatrix}"), vectors = [this.m("1; 2"), this.m("3; 4")];
		var seeded = { thisThread.randSeed = 42; Matrix.rand(2, 3, 0, 99).asSym };
		this.assertMatrix(Matrix.fromLaTeX("\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}"), Matrix[[1, 2], [3, 4]]);
		this.assertMatrix(column.unitCols, "sqrt(14)/14; sqrt(14)/7; 3*sqrt(14)/14");
		this.assertMatrix(Matrix.fromString("[1 2; 3 4]"), Matrix[[1, 2], [3, 4]]);
		this.assertMatrices([Matrix.joinCols(vectors), Matrix.joinRows(vectors)], ["1 3; 2 4", "1; 2; 3; 4"]);
		this.assertMatrices([Matrix.newUnknown(2, 2, \a), Matrix.newUnknown(3, 1, \y)], ["a_11 a_12; a_21 a_22", "y_1; y_2; y_3"]);
		this.assert(seeded.value == seeded.value and: { seeded.value.isIntegral } and: { seeded.value.shape == [2, 3] }, "a seeded matrix");
		this.assertMatrix(Matrix.newVandermonde(Matrix.newUnknown(2, 1, \a), 4), "1 a_1 a_1^2 a_1^3; 1 a_2 a_2^2 a_2^3");
		this.assertMatrix(Matrix.newVandermonde([1, 2]), "1 1; 1 2");
		this.assertMatrix(Matrix.newIdentity(this.m("1 2; 3 4; 5 6").rows).asSym, "1 0 0; 0 1 0; 0 0 1");
		this.assertMatrix(Matrix[[4.sqrt, 1.exp], [2.sqrt.reciprocal, 0.0]].identify, "2 e; sqrt(2)/2 0");
	}

	test_elements {
		this.check([
			["x+1 x+2; x+3 x+4", \expand, [], "x+1 x+2; x+3 x+4"],
			["1 2 3; 4 5 6", \slice, [nil, [0, 2]], "1 3; 4 6"],
			["1 2 3; 4 5 6", \slice, [[0]], "1 2 3"],
			["x+2 3; 3x x-2", \particularAndGeneral, [], ["2 3; 0 -2", "x 0; 3x x"]],
			["6 9; 12 15", \factorCols, [], ["1 3; 2 5", "6 0; 0 3"]],
		])
	}

	test_bars {
		var a = this.m("1 2; 3 4"), barred = a.withBar(1);
		this.assertEquals(barred.asTable, "1 | 2\n3 | 4");
		this.assert(barred.copy == barred and: { barred.copy.matrix !== barred.matrix }, "a copy is equal but separate");
		this.assertEquals(a.withBar.augment(a).asTable, "1  2 | 1  2\n3  4 | 3  4");
		this.assertEquals(barred.withoutBar(1).asTable, "1  2\n3  4");
		this.assertEquals(a.augment([5, 6]).asTable, "1  2 | 5\n3  4 | 6");
		this.assertEquals(this.m("1 2").withBar(1) ++ this.m("3 4").withBar(1), barred);
	}

	test_rowReduction {
		this.check([
			["1 2; 3 4", \scaleRow, [0, 2], "2 4; 3 4"],
			["1 2; 3 4", \swapRows, [0, 1], "3 4; 1 2"],
			["1 2; 3 4", \reduceRow, [0, 2, 1], "-5 -6; 3 4"],
			["1 2 3; 4 5 6; 0 0 0", \pivotRow, [0, 0], 0],
			["1 2 3; 0 0 5; 0 0 0", \pivotPositions, [], [[0, 0], [1, 2]]],
			["1 2 3; 0 0 5; 0 0 0", \pivotElements, [], [1, 5]],
			["1 2 3; 4 5 6; 7 8 9", \ref, [], "1 2 3; 0 -3 -6; 0 0 0"],
			["1 2 3; 4 5 6; 7 8 9", \lu, [], ["1 0 0; 0 1 0; 0 0 1", "1 0 0; 4 1 0; 7 2 1", "1 2 3; 0 -3 -6; 0 0 0"]],
			["1 2 3; 4 5 6; 7 8 9", \rref, [], "1 0 -1; 0 1 2; 0 0 0"],
			["1 2 3; 4 5 6; 7 8 9", \pivotCols, [], [0, 1]],
			["1 2; 3 4", \rref, [], "1 0; 0 1"],
			["1 2; 3 4", \pivotCols, [], [0, 1]],
		])
	}

	test_systems {
		var cases = this.m("x 1; 0 1").cases([2, 3]);
		this.check([
			["1 2; 3 4", \solve, ["5; 11"], "1; 2"],
			["1 2; 3 4", \cramer, ["5; 11"], "1; 2"],
			["1 2; 3 4", \inverse, [], "-2 1; 3/2 -1/2"],
			["1 2; 3 4", \adjoint, [], "4 -2; -3 1"],
			["1 0; 0 0", \generalFit, ["1; 2"], "1; y"],
			["1 0 1; 2 -1 0; 0 3 1", \standardMatrix, ["4 2 3; 5 -1 0; 1 4 2"], "2 1 1; -3/5 14/5 3/5; 3/5 1/5 7/5"],
		]);
		this.assertMatrices(this.m("1 2; 2 4").colConstraints.parts, ["1 2; 0 0", "x_2/2; x_1 - x_2/2"]);
		this.assertMatrices(this.m("1 2; 3 4").colConstraints.parts, ["1 0; 0 1", "x_2 - 2*x_1; 3*x_1/2 - x_2/2"]);
		this.assertEquals(cases.collect(_.asString), ["if x != 0: one solution", "if x = 0: no solution"]);
		this.assertEquals(cases.collect { |each| each.reduced.matrix.pivotCols }, [[0, 1], [1, 2]]);
	}

	test_subspaces {
		this.check([
			["1 2; 3 4", \hasIndependentCols, [], true],
			["1 2; 2 4", \hasIndependentCols, [], false],
			["1 2; 2 4", \rankspace, [], "1; 2"],
			["1 2; 2 4", \reducedBasis, [], "1; 2"],
			["1 3; 2 4", \reducedBasis, [], "1 0; 0 1"],
			["1 2; 2 4", \extendBasis, [], "1 1; 2 0"],
			["1 0; 0 1", \intersectSpan, ["1 1; 0 0"], "1; 0"],
			["1; 0", \isSubspaceOf, ["1 0; 0 1"], true],
			["1 0; 0 1", \hasSameSpan, ["1 2; 3 4"], true],
			["3; 7", \coordinatesIn, ["1 2; 1 3"], "-5; 4"],
			["1 0; 0 1", \transitionTo, ["2 0; 0 2"], "1/2 0; 0 1/2"],
			["1 2; 3 6", \nullspace, [], "-2; 1"],
			["1 2; 3 6", \nullity, [], 1],
		])
	}

	test_orthogonality {
		var q = "sqrt(10)/10 3*sqrt(10)/10; 3*sqrt(10)/10 -sqrt(10)/10";
		this.check([
			["0 3; 0 4", \unitCols, [], "0 3/5; 0 4/5"],
			["1 0; 0 0", \orthogonalComplement, [], "0; 1"],
			["1 0; 0 2", \hasOrthogonalCols, [], true],
			["1 0; 0 1", \hasOrthonormalCols, [], true],
			["1 0; 0 2", \hasOrthonormalCols, [], false],
			["3; 4", \orthogonalParts, ["1; 0"], ["3; 0", "0; 4"]],
			["3; 4", \projectOnto, ["1; 0"], "3; 0"],
			["1 2; 3 4", \gramSchmidt, [], q],
			["1 2; 3 4", \qr, [], [q, "sqrt(10) 7*sqrt(10)/5; 0 sqrt(10)/5"]],
		]);
		this.assertMatrices(this.m("3; 4").unitCols.factorCols, ["3; 4", "1/5"]);
	}

	test_eigenvalues {
		this.check([
			["-1 0; 0 4", \charPoly, [], "(x - 4)*(x + 1)".asSym],
			["1 2 0; 0 3 0; 2 -4 2", \isDiagonalizable, [], true],
			["2 0; 0 3", \eigenvectorsFor, [2], "1; 0"],
			["1 2; 3 4", \diagonalize, [], ["-sqrt(33)/6-1/2 sqrt(33)/6-1/2; 1 1", "5/2-sqrt(33)/2 0; 0 5/2+sqrt(33)/2"]],
			["1 2; 2 1", \isOrthogonallyDiagonalizable, [], true],
			["1 2; 2 1", \orthogonallyDiagonalize, [], ["-sqrt(2)/2 sqrt(2)/2; sqrt(2)/2 sqrt(2)/2", "-1 0; 0 3"]],
			[Matrix[[0.5, 0.1], [0.5, 0.9]], \isStochastic, [], true],
			[Matrix[[1.1, 1], [-0.1, 0]], \isStochastic, [], false],
			[Matrix[[0.1, 0.9], [0.9, 0.1]], \equilibriumVectors, [], "1/2; 1/2"],
		])
	}

	// A pair of singular vectors is fixed only up to its sign.
	test_singularValues {
		var a = this.m("3 2 2; 2 3 -2"), signs = this.m("1 0 0; 0 -1 0; 0 0 -1"), u, s, vt;
		#u, s, vt = a.svd;
		this.assertMatrix(u * signs.getBlock(0, 0, 2, 2), "sqrt(2)/2 -sqrt(2)/2; sqrt(2)/2 sqrt(2)/2");
		this.assertMatrix(s, "5 0 0; 0 3 0");
		this.assertMatrix(vt.flop * signs, "sqrt(2)/2 -sqrt(2)/6 2/3; sqrt(2)/2 sqrt(2)/6 -2/3; 0 -2*sqrt(2)/3 -1/3");
		this.assertMatrices(a.valueWith.svd.collect { |each| each.identify.abs }, [u, s, vt].collect(_.abs));
	}
}
