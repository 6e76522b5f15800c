TestBaryonMatrixSystems : TestBaryonMatrixCase {
	test_solutionsHaveSmallResiduals {
		this.assertForAll(this.regularCases, "solve", { |a|
			var b = a * Matrix.rand(a.rows, a.rows), x = a.solve(b);
			[this.isClose(a * x, b, a.norm * x.norm), a.isRegular]
		})
	}

	test_inversesHaveSmallResiduals {
		this.assertForAll(this.regularCases, "inverse", { |a|
			var inverse = a.inverse;
			this.isClose(a * inverse, Matrix.newIdentity(a.rows), a.norm * inverse.norm)
		})
	}

	test_wholeNumbersAreSolvedExactly {
		[nil, \gauss, \crout, \croutPivot, \doolittle, \doolittlePivot].do { |method|
			this.assertSame(this.general.solve([1, 2, 3, 4], method), [9.0, 139.0, -198.0, -285.0], method.asString)
		};
		this.assertSame(Matrix[[1, 2], [3, 4]].inverse, Matrix[[-2.0, 1.0], [1.5, -0.5]]);
		this.assertSame(Matrix[[0, 1], [2, 3]].solve(Matrix[[1, 0], [5, 2]]), Matrix[[1.0, 1.0], [1.0, 0.0]]);
		this.assertSame(Matrix[[5]].inverse, Matrix[[0.2]]);
	}

	test_valuesFromNumPy {
		this.assertNear(this.complex.det, Complex(-33.5, -8));
		this.assertNear(this.hilbert(6).det / 5.367299885478372e-18, 1, 1e-8);
		this.assertNear(this.complex.solve([1, Complex(0, 2), 3]), [
			Complex(-0.011801896733403715, 0.4505795574288727), Complex(1.0893572181243416, -0.12581664910432025),
			Complex(0.17534246575342474, -0.26575342465753415)
		]);
		this.assertNear(this.tall.fit([1, 2, 3, 4]), [-0.10526315789472049, 4.315789473684249, -3.078947368421095]);
		this.assertNear(this.tall.flop.fit([1, 2, 3]), [0.3421052631578943, 0.2631578947368389, 0, -0.3947368421052632]);
		this.assertNear(
			Matrix.withFlatArray(3, 3, (1..9)).pseudoInverse.getRow(0), [-0.6388888888888886, -0.16666666666666596, 0.30555555555555497]
		);
	}

	test_wholeDeterminantsAreExact {
		var large = Matrix[[-2537, -2250, -2305, -43], [-1615, 2486, -476, -940], [1963, -1262, 1970, -2708], [1761, 2580, -1703, 528]];
		var lower = Matrix.rand(6, 6, -300, 300).lowerTriangle(-1) + Matrix.newIdentity(6);
		this.assertEquals([Matrix[[0, 1], [2, 3]].det, this.cycle(4).det, Matrix.withFlatArray(3, 3, (1..9)).det], [-2, -1, 0]);
		this.assertEquals([large.det, large.copy.exchangeRow(0, 1).det], [114865656845556.0, -114865656845556.0], "Python's integers");
		this.assertEquals((lower * lower.flop).det, 1, "where floating point has no digit left");
		this.assertEquals((Matrix.rand(5, 4, -9999, 9999) * Matrix.rand(4, 5, -9999, 9999)).det, 0);
	}

	test_scalingIsNotSingularity {
		var a = Matrix.newDiagonal([1e200, 1e200, 1e-200, 1e-200]);
		this.assertNear(a.det, 1);
		this.assertNear(a.solve(a.getDiagonal), [1, 1, 1, 1]);
		this.assertNear(Matrix[[1, 1e30], [2, 3e30]].solve([2, 5]) * [1, 1e30], [1, 1]);
		this.assertEquals([12, 14].collect { |n| this.hilbert(n).isSingular }, [false, true], "Hilbert matrices");
		this.assertThrows(\notFinite, "too large", { Matrix[[1e-200]].solve([1e200]) });
		this.assertThrows(\notFinite, "Matrix:det: the result is too large", { Matrix.newScalar(2, 1e200).det });
	}

	test_singularMatricesAreRefused {
		var rounded = Array.fill(300, { |i|
			var n = rrand(2, 4);
			i -> (Matrix.rand(n, n - 1, -9, 9) * Matrix.rand(n - 1, n, -9, 9) / #[3, 7, 10].choose)
		});
		this.assertForAll(this.singularCases ++ rounded, "isSingular", _.isSingular);
		this.singularCases.do { |case|
			var a = case.value.copy;
			this.assertThrows(\singular, "Matrix:solve: the %x% matrix is singular".format(*a.shape), { a.solve(1 ! a.rows) });
			this.assertThrows(\singular, "Matrix:inverse", { a.inverseInPlace });
			this.assertEquals(a, case.value, "the receiver is unchanged");
		}
	}

	test_adjointHoldsTheCofactors {
		var cases = [this.general, this.complex, Matrix[[5]], Matrix[[1, 2], [2, 4]], Matrix.rand(7, 7), this.ofRank(7, 7, 6), this.randomComplex(7, 7)];
		this.assertForAll(cases.collect { |a, i| i -> a }, "adjoint", { |a|
			var cofactors = a.collect { |x, i, j| a.cofactor(j, i) };
			a.adjoint.within(cofactors.norm * 1e-12, cofactors)
		})
	}

	test_fitLeavesAResidualAtRightAngles {
		this.assertForAll(this.allCases, "fit", { |original|
			var a = original / original.norm.max(1e-300), b = Matrix.rand(a.rows, 2), x = a.fit(b);
			this.isClose(a.conjugateFlop * (a * x - b), Matrix.newClear(a.cols, 2), x.norm + b.norm)
		})
	}

	test_fitChoosesTheShortestAnswer {
		var powers = Matrix.fill(8, 4, { |i, j| (i * 1e6) ** j });
		this.assertNear(Matrix[[1, 1], [1, 1], [1, 1]].fit([1, 2, 3]), [1, 1]);
		this.assertNear(Matrix[[1, 0], [0, 1e-9]].fit([1, 1], 1e-6), [1, 0], message: "a tolerance drops weak directions");
		this.assertNear(powers.fit(powers * [1, 1e-6, 1e-12, 1e-18]) * [1, 1e6, 1e12, 1e18], 1 ! 4, 1e-9, "columns of any scale");
	}

	test_solveInPlace {
		var a = Matrix[[0, 2], [4, 1]], array = [2, 9], matrix = Matrix[[2], [9]];
		this.assert(a.solveInPlace(array) === array and: { a.solveInPlace(matrix) === matrix }, "answers its argument");
		this.assertEquals([array, matrix.flat, a.flat], [[2, 1], [2, 1], [0, 2, 4, 1]]);
	}

	test_badRightSides {
		#[solve, fit, lowerTriangularSolve, croutSolve].do { |selector|
			this.assertThrows(\shape, "Matrix:%: the shapes 4x4 and 2x1".format(selector), { this.general.perform(selector, [1, 2]) });
			this.assertThrows(\notFinite, "NaN", { this.general.perform(selector, [1, 2, 3, 0 / 0]) });
			this.assertThrows(\argument, "got nil", { this.general.perform(selector, nil) });
		};
		this.assertThrows(\argument, "unknown method 'cramer'", { this.general.solve([1, 2, 3, 4], \cramer) });
	}

	test_everyAlgorithmRefusesNaNAndInfinity {
		#[det, adjoint, inverse, isSingular, pseudoInverse, lu, luInPlace, crout, doolittlePivot, cholesky, qr, qrGivens, qrGramSchmidt,
			svd, singularValues, bidiagonal, matrixRank, nullspace, rankspace, cond, condEstimate1, eigenvalues, eigensystem,
			hessenberg, schur, jacobi, norm, norm1, norm2, normInf, maxAbs, upperTriangularInverse].do { |selector|
			this.assertThrows(\notFinite, "Matrix:%: element [0, 1] is NaN".format(selector), { Matrix[[1, 0 / 0], [2, 3]].perform(selector) });
			this.assertThrows(\notFinite, "is infinite", { Matrix[[Complex(1, inf)]].perform(selector) });
		}
	}
}
