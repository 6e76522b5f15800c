TestBaryonMatrixFactors : TestBaryonMatrixCase {
	test_lu {
		this.assertForAll(this.allCases, "lu", { |a|
			var p, l, u;
			#p, l, u = a.lu;
			[
				this.isClose(p * l * u, a), p.isOrthogonal(0) and: { p.isNonNegative }, u.isUpperTriangular,
				l.isLowerTriangular, l.getDiagonal.every(_ == 1), l.maxAbs <= (1 + 1e-15)
			]
		})
	}

	test_valuesFromSciPy {
		this.assertEquals(this.tall.lu[0], Matrix[[0, 0, 0, 1], [0, 0, 1, 0], [1, 0, 0, 0], [0, 1, 0, 0]]);
		this.assertNear(this.tall.lu[2], [7, 8, 10, 0, -1.1428571428571428, -2.4285714285714284, 0, 0, -0.625]);
		this.assertNear(this.tall.qr[1].getDiagonal, [-8.18535277187245, 1.481225793303057, -0.5084322977157761]);
		this.assertNear(this.hilbert(3).cholesky.getCol(2), [0.3333333333333333, 0.2886751345948129, 0.07453559924999305]);
	}

	test_householderQR {
		this.assertForAll(this.allCases, "qr", { |a| this.checksOfQR(a, a.qr, a.rows) ++ this.checksOfQR(a, a.qr(true), a.shape.minItem) })
	}

	test_givensQR {
		this.assertForAll(this.allCases, "qrGivens", { |a| this.checksOfQR(a, a.qrGivens, a.rows) })
	}

	test_gramSchmidtQR {
		var cases = [this.hilbert(9), this.tall, this.randomComplex(6, 4), Matrix.newClear(3, 0), Matrix.rand(4, 3) * 1e300];
		this.assertForAll(cases.collect { |a, i| i -> a }, "qrGramSchmidt", { |a| this.checksOfQR(a, a.qrGramSchmidt, a.cols) });
		this.assertThrows(\singular, "column 1 of the 2x2 matrix depends", { Matrix[[1, 2], [2, 4]].qrGramSchmidt });
		this.assertThrows(\singular, "column 3", { this.tall.flop.qrGramSchmidt });
	}

	test_cholesky {
		var cases = [Matrix[], Matrix[[4]], this.hilbert(10), Matrix.rand(12, 9).gram, this.complex.conjugateFlop * this.complex,
			this.disguised(Matrix.newDiagonal([1, 2, 3])), Matrix[[1e200, 0.5], [0.5, 1e-200]]];
		this.assertForAll(cases.collect { |a, i| i -> a }, "cholesky", { |a|
			var u = a.cholesky, b = Matrix.rand(a.rows, 2), x = a.solve(b, \choleski);
			[u.isUpperTriangular, this.isClose(u.conjugateFlop * u, a), this.isClose(a * x, b, a.norm * x.norm)]
		});
		this.assertThrows(\notPositiveDefinite, "not positive definite", { Matrix[[1, 2], [2, 1]].cholesky });
		this.assertThrows(\notPositiveDefinite, "Matrix:choleski", { Matrix[[1, 1], [1, 1]].choleski });
		this.assertThrows(\notSymmetric, "[1, 0] is 0.0 and [0, 1] is 1.0", { Matrix[[4, 1], [0, 4]].cholesky });
	}

	test_compactFactorsSolve {
		[this.general, this.complex].do { |a|
			var x = Array.series(a.rows, 1), b = a * x, doolittle = a.doolittlePivot, crout = a.croutPivot;
			this.assertNear(a.doolittle.doolittleSolve(b), x, 1e-11, "doolittle");
			this.assertNear(a.crout.croutSolve(b), x, 1e-11, "crout");
			this.assertNear(doolittle[0].doolittlePivotSolve(b, doolittle[1]), x, 1e-11, "doolittlePivot");
			this.assertNear(crout[0].croutPivotSolve(b, crout[1]), x, 1e-11, "croutPivot");
		};
		this.assertThrows(\singular, "zero pivot; use croutPivot", { this.cycle(2).crout });
		this.assertThrows(\singular, "singular", { Matrix[[1, 2], [2, 4]].doolittlePivot });
		this.assertThrows(\index, "row index 7", { this.cycle(2).croutPivotSolve([1, 2], [7, 1]) });
	}

	test_triangles {
		var a = this.complex, one = Matrix.newIdentity(3);
		[
			["lower", a.lowerTriangle], ["upper", a.upperTriangle],
			["unitLower", a.lowerTriangle(-1) + one], ["unitUpper", a.upperTriangle(1) + one]
		].do { |pair|
			var name = pair[0], triangle = pair[1];
			this.assertNear(triangle * a.perform((name ++ "TriangularSolve").asSymbol, [1, 2, 3]), [1, 2, 3], message: name);
			this.assertNear(triangle * triangle.perform((name ++ "TriangularInverse").asSymbol), one, message: name);
		};
		this.assertThrows(\singular, "Matrix:upperTriangularSolve", { Matrix[[1, 2], [0, 0]].upperTriangularSolve([1, 1]) });
	}

	test_inPlaceFactors {
		var a = this.general, b = this.tall, pivots = a.luInPlace, q = b.qrInPlace;
		this.assertEquals([a, pivots], this.general.doolittlePivot);
		this.assertEquals([q, b], this.tall.qr);
	}

	checksOfQR { |a, factors, cols|
		var q = factors[0], r = factors[1];
		^[q.shape == [a.rows, cols], this.hasOrthonormalCols(q), r.isUpperTriangular, this.isClose(q * r, a)]
	}
}
