TestBaryonMatrixEigen : TestBaryonMatrixCase {
	test_eigensystem {
		this.assertForAll(this.squareCases ++ this.hermitianCases, "eigensystem", { |a|
			var values, vectors;
			#values, vectors = a.eigensystem;
			[
				this.isClose(a * vectors, vectors * Matrix.newDiagonal(values), a.norm),
				vectors.flop.every { |vector| (Matrix.newRow(vector).norm - 1).abs < 1e-14 },
				values.real == values.real.sort.reverse,
				this.isClose(Matrix[[a.eigenvalues.sum]], Matrix[[a.trace]], a.norm * a.rows)
			]
		})
	}

	test_hermitianMatricesHaveRealValuesAndOrthogonalVectors {
		this.assertForAll(this.hermitianCases, "eigensystem and jacobi", { |a|
			var eigen = a.eigensystem, jacobi = a.jacobi;
			[eigen[0].every(_.isFloat), this.hasOrthonormalCols(eigen[1]), this.isClose(jacobi[1], Matrix.newDiagonal(eigen[0])), jacobi[1].isDiagonal]
			++ this.checksOfSimilarity(a, jacobi)
		});
		this.assertThrows(\notSymmetric, "Matrix:jacobi", { this.general.jacobi });
	}

	test_valuesFromNumPyAndSciPy {
		this.assertNear(this.general.eigenvalues, [
			Complex(4.3666358715491995, 2.5250061081451713), Complex(4.3666358715491995, -2.5250061081451713),
			0.050167618315702094, -0.7834393614141003
		]);
		this.assertNear(this.complex.eigenvalues, [
			Complex(5.183146946925147, -0.11970924851719315), Complex(1.938061110862102, 1.9062601420081147),
			Complex(-2.1212080577872454, 1.2134491065090809)
		]);
		this.assertNear(this.hilbert(6).eigenvalues, [
			1.6188998589243386, 0.2423608705752093, 0.016321521319875708, 0.0006157483541825938, 1.257075712263069e-05, 1.0827994845192786e-07
		], 1e-14);
		this.assertNear(this.general.hessenberg[1].getRow(1), [-3.7416573867739413, -0.5, 1.497172476279475, -2.7139671024929615]);
	}

	test_valuesAreComplexOnlyWhereNeeded {
		var values, vectors;
		#values, vectors = this.general.eigensystem;
		this.assertEquals([values, vectors.getRow(0)].collect { |list| list.collect(_.isFloat).drop(2) }, [[true, true], [true, true]]);
		this.assertEquals([values[1], vectors.getCol(1).real], [values[0].conjugate, vectors.getCol(0).real], "exact conjugates");
		this.assertEquals(vectors.getCol(0).maxItem(_.abs).imag, 0, "the largest component is real");
	}

	test_aCycleHasTheRootsOfUnity {
		(2..9).do { |n|
			var values = this.cycle(n).eigenvalues;
			this.assertNear(Array.fill(n, { |k| (values - Polar(1, 2pi * k / n).asComplex).abs.minItem }), 0 ! n, 1e-14, "size" + n)
		}
	}

	test_balancingSavesSmallEigenvalues {
		var scales = Matrix.newDiagonal([1, 1e20, 1e-20, 1e40]);
		this.assertNear((scales * this.general * scales.inverse).eigenvalues, this.general.eigenvalues);
		this.assertSame(Matrix[[2, 0, 0], [1, 2, 0], [5, 1, 2]].eigenvalues, [2.0, 2.0, 2.0], "a lower triangle is read off");
	}

	test_aRepeatedValueKeepsItsIndependentVectors {
		var basis = this.general + Matrix.newScalar(4, 3);
		[[2, 2, 2, 5], [0, 0, 0, 1]].do { |values|
			this.assertEquals((basis * Matrix.newDiagonal(values) * basis.inverse).eigensystem[1].matrixRank(1e-6), 4)
		}
	}

	test_hessenberg {
		this.assertForAll(this.squareCases, "hessenberg", { |a|
			var form = a.hessenberg;
			this.checksOfSimilarity(a, form) ++ [form[1].lowerTriangle(-2).isZero]
		})
	}

	test_schur {
		this.assertForAll(this.squareCases, "schur", { |a|
			var form = a.schur, t = form[1], isReal = a.imag.isZero;
			var pairs = Array.series(max(t.rows - 1, 0)).select { |k| t[k + 1, k] != 0 };
			this.checksOfSimilarity(a, form) ++ [
				t.lowerTriangle(-2).isZero, if(isReal) { form.flat.every(_.isFloat) } { pairs.isEmpty },
				pairs.every { |k| pairs.includes(k + 1).not and: { t[k, k] == t[k + 1, k + 1] } and: { t[k, k + 1].sign == t[k + 1, k].sign.neg } }
			]
		})
	}

	test_anIterationThatRunsOutSaysSo {
		var limit = Matrix.iterationLimit, a = this.general;
		protect {
			Matrix.iterationLimit = 1;
			[[a, \eigenvalues], [a, \schur], [a, \svd], [this.complex, \eigensystem], [a.gram, \eigenvalues], [a.gram, \jacobi]].do { |pair|
				this.assertThrows(\convergence, "Matrix:%: the iteration did not converge".format(pair[1]), { pair[0].perform(pair[1]) })
			}
		} {
			Matrix.iterationLimit = limit
		};
		this.assertSame(a, this.general, "the receiver is unchanged");
		this.assertThrows(\argument, "Matrix:iterationLimit", { Matrix.iterationLimit = nil });
	}

	hermitianCases {
		var wilkinson = Matrix.fill(21, 21, { |i, j| [(i - 10).abs, 1][(i - j).abs] ? 0 });
		^this.squareCases.collect { |case| "Hermitian" + case.key -> (case.value + case.value.conjugateFlop) } ++ ["Wilkinson" -> wilkinson]
	}

	checksOfSimilarity { |a, form|
		^[this.hasOrthonormalCols(form[0]), this.isClose(form[0] * form[1] * form[0].conjugateFlop, a)]
	}
}
