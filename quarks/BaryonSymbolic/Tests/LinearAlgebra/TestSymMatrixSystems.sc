TestSymMatrixSystems : SymMatrixTestCase {
	test_aMatrixOfFractionsTimesItsInverseIsExactlyTheIdentity {
		thisThread.randSeed = 1;
		40.do { |k|
			var n = k % 7 + 1, a = this.fractions(n, n), b = this.fractions(n, n);
			if(a.det.isZero.not) { this.assertEquals(a * a.inverse, this.identity(n), report: false) };
			this.assertSame((a * b).det, a.det * b.det);
			this.assertSame(a.det, MatrixBerkowitz(a).det);
		}
	}

	test_inversesWithSurdsVariablesAndFunctions {
		var texts = #["0", "1", "2", "i", "sqrt(2)", "sqrt(6)", "1 + sqrt(3)", "a", "1/a", "b - 1", "sin(t)", "cos(t)"];
		thisThread.randSeed = 2;
		this.assertMatrix(this.m("cos(t) 2; 1-sin(t)^2 2").adjoint, "2 -2; -cos(t)^2 cos(t)");
		14.do { |k|
			var n = k % 2 + 2, a = this.drawnFrom(n, n, texts.scramble.keep(5));
			this.assertMatrix(a * a.adjoint, this.identity(n) * a.det);
			if(a.det.isZero.not) { this.assertEquals(a * a.inverse, this.identity(n), report: false) };
		}
	}

	test_theHilbertMatrixOfOrder12 {
		var a = Matrix.fill(12, 12, { |i, j| SymRational(1, i + j + 1) }), inverse = a.inverse;
		this.assertEquals(a * inverse, this.identity(12));
		this.assertSame(inverse[11, 11], "11445589052352");
		this.assertSame(inverse.sum, 144);
	}

	test_bothEliminationsAgreeAndTheSubspacesFit {
		thisThread.randSeed = 3;
		40.do {
			var a = this.anyShape, kernel = a.nullspace, p, l, u;
			#p, l, u = a.lu;
			this.assertMatrix(SymSteps { a.rref }.result, a.rref);
			this.assertMatrix(p * l * u, a);
			this.assert(l.isLowerTriangular and: { u.isEchelon } and: { a.ref.flop.hasSameSpan(a.flop) }, "echelon forms", false);
			this.assertEquals(a.matrixRank, a.valueWith.matrixRank(1e-10), report: false);
			this.assertEquals([kernel.cols, a.rankspace.cols, a.extendBasis.cols], [a.nullity, a.matrixRank, a.rows], report: false);
			this.assertMatrix(a * kernel, Matrix.newClear(a.rows, kernel.cols));
			this.assertEquals(a.intersectSpan(a.orthogonalComplement).shape, [a.rows, 0], report: false);
		}
	}

	test_generalSolutionsAndFits {
		thisThread.randSeed = 4;
		25.do {
			var a = this.anyShape, b = (a * this.fractions(a.cols, 1)).normalize, x = a.generalSolution(b), far = this.fractions(a.rows, 1);
			this.assertMatrix(a * x, b);
			this.assertEquals(x.variables.size, a.nullity, report: false);
			this.assertMatrix(a * a.generalFit(far), far.projectOnto(a));
			this.assertNear(a.pseudoInverse, a.valueWith.pseudoInverse(1e-10));
			this.assertMatrix(a.fit(far), a.pseudoInverse * far);
		}
	}

	test_aZeroInDisguiseIsNoPivot {
		["sqrt(2) 2; 1 sqrt(2)", "1 i; i -1", "sin(t) 1-cos(t); 1+cos(t) sin(t)", "sqrt(5+2*sqrt(6)) 1; sqrt(2)+sqrt(3) 1", "ln(8) 3; ln(2) 1"].do { |text|
			this.assertEquals(this.m(text).matrixRank, 1, text);
			this.assertSame(this.m(text).det, 0);
			this.assertFails({ this.m(text).inverse }, \singular, \inverse);
		};
		this.assertEquals(this.m("sqrt(10^30+1)-10^15 0; 0 exp(-100)").matrixRank, 2);
		this.assertRefused({ this.m("atan(1/2)+atan(1/3)-pi/4").inverse }, "cannot tell");
	}

	test_oneSidedInversesAndStandardMatrices {
		var a = this.m("1 2 3; 4 5 6");
		this.assertMatrix(a * a.rightInverse, this.identity(2));
		this.assertMatrix(a.flop.leftInverse * a.flop, this.identity(2));
		this.assertEquals(a.rightInverse.variables.size, 2);
		this.assertMatrix(this.m("1; 0").standardMatrix([3, 4]), "3 x_12; 4 x_22");
		this.assertMatrix(this.m("x+y; y").standardMatrix(["x", "k*y"]), "1 -1; 0 k");
		this.assertFails({ this.m("x; y").standardMatrix(["x*y"]) }, \inconsistent, \standardMatrix);
		this.assertFails({ a.leftInverse }, \inconsistent, \leftInverse);
	}

	test_freeUnknownsAvoidTheVariablesInUse {
		this.assertMatrix(this.m("1 y").generalSolution(this.m("x")), "x - t_2*y; t_2");
		this.assertFails({ this.m("1 t_2").generalSolution([1], \t) }, \argument, \generalSolution);
		this.assertSame(this.m("x").charPoly, "lambda - x");
		this.assertEquals(Matrix.newUnknown(11, 11).variables.size, 121);
	}

	test_everyPointLiesInOneCaseThatIsRightThere {
		var texts = #["0", "1", "1", "-1", "a", "a", "b", "a - 1", "a*b", "a**2", "a + b"], points = [(-1..2), (-1..2)].allTuples;
		var systems = ["a b 1; -b a 0", "a^2+b^2-1 a", "a b 1; b 1-a^2 0", "a+i*b 1", "sin(a) 0 1; 0 a-1 0", "a^2-b^2 0; a*b-1 0"];
		systems = (systems ++ ["a^2+b^2-5 a-2*b", "a^2+b^2-1 0; a+b-1 0"]).collect { |text| this.m(text) };
		thisThread.randSeed = 5;
		(systems ++ 8.collect { this.drawnFrom(rrand(2, 3), rrand(3, 4), texts) }).do { |system|
			var a = system.removeCol(system.cols - 1), b = system.fromCol(system.cols - 1), cases = a.cases(b);
			points.do { |point| this.checkCases(cases, a, b, (a: point[0], b: point[1])) }
		}
	}

	checkCases { |cases, a, b, values|
		var found = cases.select(_.holdsFor(values)), rank, kind;
		#a, b = [a, b].collect(_.replace(values));
		rank = a.matrixRank;
		kind = case { Matrix.joinCols([a, b]).matrixRank > rank } { \none } { rank == a.cols } { \unique } { \many };
		this.assertThat(found.collect(_.kind) == [kind], "% at % should be %", cases, values, kind);
		if(kind != \none) {
			this.assertEquals(found[0].freeCount, a.cols - rank, report: false);
			this.assertMatrix(a * found[0].solution.replace(values), b);
		}
	}

	test_casesThatChangeNothingAreLeftOut {
		this.assertEquals(this.m("a 1; a+1 1; 1 a").cases.collect(_.asString), ["always: one solution"]);
		this.assertEquals(this.m("a^2+1 0; 0 exp(a)").cases([1, 1]).size, 1);
		this.assertEquals(this.m("a^2-2").cases([1]).drop(1).collect(_.asString), ["if a = -sqrt(2): no solution", "if a = sqrt(2): no solution"]);
		this.assertEquals(this.m("a^3+b^3+a*b").cases([1]).collect(_.kind), [\unique, \undecided]);
	}

	test_anEchelonFormInOneVariableHoldsForEveryValue {
		var a = this.m("a 1 2; a^2+a 2 a; a^3 0 1"), echelon = a.ref;
		this.assertEquals(echelon.pivotPositions, [[0, 0], [1, 1], [2, 2]], "echelon form");
		(-2..2).do { |value| this.assertMatrix(echelon.replace((a: value)).rref, a.replace((a: value)).rref) };
		this.assertMatrix(this.m("a 1; 1 0").ref(false), "a 1; 0 -1/a");
	}

	test_matricesWithNoRowsOrNoColumns {
		var flat = Matrix.newClear(0, 3), thin = Matrix.newClear(3, 0);
		this.assertEquals(flat.rref.shape, [0, 3]);
		this.assertMatrices([thin.orthogonalComplement, thin.extendBasis], this.identity(3) ! 2);
		this.assertMatrix(this.m("1; 2; 3").projectOnto(thin), "0; 0; 0");
		this.assertEquals([thin.gramSchmidt.shape, thin.reducedBasis.shape], [[3, 0], [3, 0]]);
		this.assert(thin.hasIndependentCols and: { thin.isSubspaceOf([1, 2, 3]) }, "no columns");
		this.assertSame(Matrix.newClear(0, 0).charPoly, 1);
	}

	test_badInputIsRefusedAndChangesNothing {
		var a = this.m("1 2; 2 4"), before = a.copy;
		[
			[\singular, \solve, [1, 2]], [\singular, \cramer, [1, 2]], [\inconsistent, \generalSolution, [1, 3]],
			[\shape, \generalSolution, [1]], [\shape, \cases, [1]], [\shape, \augment, [1]], [\shape, \projectOnto, [1]],
			[\element, \generalFit, [1, inf]], [\element, \isSubspaceOf, [1, "qj"]], [\element, \scaleRow, 0, nil],
			[\argument, \scaleRow, 0, 0], [\index, \swapRows, 0, 2], [\argument, \reduceRow, 1, 2, 1], [\index, \pivotRow, 5],
			[\argument, \pivotPositions], [\argument, \withForm, \round], [\index, \withBar, 3], [\singular, \qrGramSchmidt],
			[\inconsistent, \coordinatesIn, [1, 0]], [\argument, \transitionTo, [1, 2]], [\singular, \coordinatesIn, a],
			[\notPositiveDefinite, \cholesky], [\shape, \standardMatrix, [1, 2]], [\inconsistent, \rightInverse],
		].do { |row| this.assertFails({ a.performList(row[1], row.drop(2)) }, row[0], row[1]) };
		this.assertEquals(a, before);
	}
}
