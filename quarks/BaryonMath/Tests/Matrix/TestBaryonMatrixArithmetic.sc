TestBaryonMatrixArithmetic : TestBaryonMatrixCase {
	test_productMatchesItsDefinitionAtEverySize {
		var makers = [Matrix.rand(_, _), Matrix.rand(_, _, -9, 9), this.randomComplex(_, _)];
		var cases = Array.fill(60, { |i| i -> makers.choose.value(10.rand, 10.rand) });
		this.assertForAll(cases, "the blocked product", { |a|
			var b = makers.choose.value(a.cols, 10.rand);
			var expected = Matrix.fill(a.rows, b.cols, { |i, j| Array.fill(a.cols, { |k| a[i, k] * b[k, j] }).sum });
			(a * b).within(1e-12, expected)
		})
	}

	test_operands {
		var a = Matrix[[1, 2], [3, 4]];
		this.assertSame([a * [1, -1], a * [[1], [-1]]], [[-1, -1], Matrix[[-1], [-1]]]);
		this.assertSame([10 - a, a + [[1, 1], [1, 1]], a.neg], [Matrix[[9, 8], [7, 6]], Matrix[[2, 3], [4, 5]], a * -1]);
		this.assertSame([a / a, a ** 2], [Matrix.fill(2, 2, 1.0), Matrix[[1.0, 4.0], [9.0, 16.0]]], "/ and ** work on elements");
		this.assertSame([a.hadamard(a), a.squared, a.cubed], [Matrix[[1, 4], [9, 16]], Matrix[[1, 4], [9, 16]], Matrix[[1, 8], [27, 64]]]);
		this.assertEquals(Complex(0, 1) * a.keep(1), Matrix[[Complex(0, 1), Complex(0, 2)]]);
		this.assertNear(Matrix[[Complex(1e300, 1e300)]] / Complex(0, 1e300), Complex(1, -1));
		this.assertNear(Matrix[[7, 6], [3, 9]] * Matrix[[2, 9], [3, 1]].inverse, [0.44, 2.04, 0.96, 0.36]);
	}

	test_mismatchedShapesAreNamed {
		var a = Matrix.newClear(2, 3), b = Matrix.newClear(2, 2);
		#['*', '+', '-', '/', '**', mul, mulMatrix, hadamard, max, addInPlace].do { |selector|
			this.assertThrows(\shape, "the shapes 2x3 and 2x2 do not match", { a.perform(selector, b) })
		};
		this.assertThrows(\shape, "2x3 and 2x1", { a * [1, 2] });
		this.assertThrows(\shape, "flat Array of 3", { a + [1, 2, 3] });
		this.assertThrows(\element, "nil", { a * nil });
		#[trace, det, inverse, adjoint, isSingular, cholesky, crout, eigenvalues, eigensystem, schur, hessenberg, jacobi,
			symmetrize, flopInPlace, condEstimate1, condEstimateInf, lowerTriangularInverse].do { |selector|
			this.assertThrows(\shape, "Matrix:%: the 2x3 matrix is not square".format(selector), { a.perform(selector) })
		}
	}

	test_integersNeverWrap {
		var a = Matrix[[100000, 1], [2, 100000]], top = Matrix[[2147483647, 1]];
		this.assertSame(a * a, Matrix[[10000000002.0, 200000], [400000, 10000000002.0]]);
		this.assertSame([(a * 100000)[0, 0], (100000 * a)[0, 0], a.squared[0, 0], a.kronecker(a)[0, 0]], 1e10 ! 4);
		this.assertSame([(top + top)[0, 1], (top + 1)[0, 0], top.sum, top.sumRow(0)], [2] ++ (2147483648.0 ! 3));
		this.assertSame([a.det, Matrix.newScalar(2, 2000000000).trace], [9999999998.0, 4e9]);
		this.assertEquals((a * Complex(100000, 100000))[0, 0], Complex(1e10, 1e10));
		this.assertEquals((Matrix[[Complex(0, 100000)]] * Matrix[[Complex(0, 100000)]])[0, 0], -1e10);
		this.assertEquals((Matrix[[100000, 0.5]] * Matrix[[100000], [2]])[0, 0], 10000000001.0);
		this.assertSame(Matrix[[1999999999, 1999999998]] * [1999999997, -1999999998], [-1], "products past 53 bits cancel exactly");
	}

	test_powers {
		var fibonacci = Matrix[[1, 1], [1, 0]];
		this.assertSame(fibonacci.matrixPower(0), Matrix.newIdentity(2));
		this.assertSame(fibonacci.matrixPower(70)[0, 1], 190392490709135.0);
		this.assertEquals(fibonacci.matrixPower(-3), Matrix[[-1, 2], [2, -3]]);
		this.assertThrows(\argument, "got nil", { fibonacci.matrixPower(nil) });
		this.assertThrows(\singular, "singular", { Matrix[[0]].matrixPower(-1) });
	}

	test_otherProducts {
		this.assertSame(Matrix[[1, 2]].kronecker(Matrix[[1, 0], [0, 3]]), Matrix[[1, 0, 2, 0], [0, 3, 0, 6]]);
		this.assertEquals(Matrix.newCol([Complex(0, 1), 2]).dot(Matrix.newCol([Complex(0, 1), 3])), 7);
		this.assertEquals(Matrix[[Complex(1, 2), 3]].conjugate, Matrix[[Complex(1, -2), 3]]);
		this.assertThrows(\shape, "one row or one column", { this.general.dot([1]) });
	}

	test_emptyMatrices {
		this.assertSame(Matrix.newClear(2, 0) * Matrix.newClear(0, 3), Matrix.newClear(2, 3));
		this.assertEquals((Matrix.newClear(0, 2) * Matrix.newClear(2, 3)).shape, [0, 3]);
		this.assertEquals([Matrix[].det, Matrix[].trace, Matrix[].sum, Matrix[].norm, Matrix[].norm1], [1, 0, 0, 0, 0]);
		this.assertEquals(Matrix.newClear(0, 2).sumCols, [0, 0]);
		this.assertThrows(\shape, "Matrix:mean", { Matrix.newClear(0, 2).mean });
	}

	test_covariance {
		this.assertNear(this.tall.cov.getRow(1), [9.75, 12.25, 16.166666666666664], message: "numpy.cov");
		this.assertSame(Matrix[[1, 2], [3, 4]].center([1, 1]), Matrix[[0, 1], [2, 3]]);
		this.assertNear(Matrix[[1], [3]].covML([0]), 5);
		this.assert(this.complex.cov.isHermitian(1e-15), "Complex covariance is Hermitian");
		this.assertThrows(\shape, "needs 2 or more rows", { Matrix[[1, 2]].cov });
	}

	test_inPlaceFormsKeepTheReceiver {
		var a = Matrix[[1, 2], [3, 4]], b = Matrix[[0, 1], [2, 5]];
		[
			[\addInPlace, a + b], [\subInPlace, a - b], [\mulInPlace, a * b], [\premulInPlace, b * a], [\negInPlace, a.neg],
			[\flopInPlace, a.flop], [\inverseInPlace, a.inverse], [\symmetrize, Matrix[[1, 2], [2, 4]]]
		].do { |pair|
			var receiver = a.copy;
			this.assert(receiver.perform(pair[0], b) === receiver and: { receiver == pair[1] }, pair[0].asString)
		};
		this.assertThrows(\shape, "Matrix:mulInPlace", { a.mulInPlace(Matrix[[1], [2]]) });
		this.assertSame(a, Matrix[[1, 2], [3, 4]]);
	}
}
