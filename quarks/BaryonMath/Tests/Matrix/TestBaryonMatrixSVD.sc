TestBaryonMatrixSVD : TestBaryonMatrixCase {
	test_svd {
		[false, true].do { |thin|
			this.assertForAll(this.allCases, "svd, thin" + thin, { |a|
				var factors = a.svd(thin), s = factors[1], values = s.getDiagonal;
				this.checksOfFactors(a, factors) ++ [
					s.shape == if(thin) { a.shape.minItem ! 2 } { a.shape }, s.isDiagonal, s.isNonNegative,
					values == values.copy.sort.reverse, values == a.singularValues
				]
			})
		}
	}

	test_bidiagonal {
		this.assertForAll(this.allCases, "bidiagonal", { |a|
			var factors = a.bidiagonal;
			this.checksOfFactors(a, factors) ++ [factors[1].isUpperTriangular, factors[1].upperTriangle(2).isZero]
		})
	}

	test_valuesFromNumPy {
		var c = this.complex;
		this.assertNear(this.general.singularValues, [6.132792178766333, 5.311682180233892, 4.601613630483228, 0.006671131779228817]);
		this.assertNear(c.singularValues, [5.280583283671932, 3.426749509344196, 1.9033727917604193]);
		this.assertNear(this.tall.flop.singularValues, [17.413985218793975, 1.6452430031433298, 0.21516101001995827]);
		this.assertNear([c.norm, c.norm1, c.normInf, c.norm2], [6.576473218982953, 6.414213562373095, 6.73606797749979, 5.280583283671932]);
		this.assertNear([this.general.condEstimate1, this.general.condEstimateInf, this.general.cond], [2260, 1780, 919.3031080365322], 1e-8);
		this.assertNear(this.hilbert(8).cond / 15257575563.722723, 1, 1e-5);
		this.assertEquals(this.hilbert(14).matrixRank, 11);
	}

	test_rank {
		var weak = Matrix.newDiagonal([1e6, 1e3, 1]);
		this.assertEquals(this.singularCases.collect { |case| case.value.matrixRank }, [0, 1, 4, 2, 2, 2]);
		this.assertEquals([Matrix.newClear(0, 3).matrixRank, Matrix.newClear(0, 3).nullity, this.ofRank(5, 8, 2).nullity], [0, 3, 6]);
		this.assertEquals([weak.matrixRank(1e-4), weak.nullity(1e-2), weak.nullspace(1e-4).cols, weak.rankspace(1e-2).cols], [2, 2, 1, 1]);
		this.assertEquals([weak.cond, weak.cond(1e-4), Matrix.newClear(2, 2).cond, Matrix[[1, 2], [2, 4]].condEstimate1], [1e6, inf, inf, inf]);
		this.assertThrows(\argument, "Matrix:matrixRank: the tolerance", { weak.matrixRank(-1) });
	}

	test_spaces {
		this.assertForAll(this.allCases, "nullspace and rankspace", { |a|
			var null = a.nullspace, range = a.rankspace, rank = a.matrixRank;
			[
				null.shape == [a.cols, a.cols - rank], this.hasOrthonormalCols(null), this.isClose(a * null, Matrix.newClear(a.rows, null.cols), a.norm),
				range.shape == [a.rows, rank], this.hasOrthonormalCols(range), this.isClose(range * (range.conjugateFlop * a), a)
			]
		})
	}

	test_pseudoInverseMeetsPenrosesConditions {
		var cases = this.allCases.select { |case| case.value.matrixRank == case.value.matrixRank(1e-3) };
		this.assertForAll(cases, "pseudoInverse", { |a|
			var x = a.pseudoInverse;
			[(a * x * a).within(a.norm * 1e-11, a), (x * a * x).within(x.norm * 1e-11, x), (a * x).isHermitian(1e-11), (x * a).isHermitian(1e-11)]
		})
	}

	test_norms {
		var a = Matrix[[3, -4], [0, 0]];
		this.assertNear([a.norm(1), a.norm(3), a.norm(inf), a.maxAbs], [7, 91 ** (1 / 3), 4, 4]);
		this.assertNear([(a * 1e300).norm / 1e300, (a * 1e-300).norm / 1e-300], [5, 5], message: "no square overflows or vanishes");
		this.assertThrows(\argument, "p must be", { a.norm(0) });
	}

	test_conditionEstimatesAreCloseLowerBounds {
		var cases = Array.fill(20, { |i| i -> if(i.even) { Matrix.rand(6, 6) } { this.randomComplex(4, 4) } });
		this.assertForAll(cases, "condEstimate1", { |a| (a.condEstimate1 / (a.norm1 * a.inverse.norm1)).inclusivelyBetween(1 / 3, 1 + 1e-9) })
	}

	checksOfFactors { |a, factors|
		^[this.isClose(factors.reduce('*'), a), this.hasOrthonormalCols(factors[0]), this.hasOrthonormalCols(factors[2].conjugateFlop)]
	}
}
