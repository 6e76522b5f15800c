TestBaryonMatrixProperties : TestBaryonMatrixCase {
	test_eachQuestionHasBothAnswers {
		var turn = Matrix[[0.6, -0.8], [0.8, 0.6]], shear = Matrix[[1, 1], [0, 1]], i = Complex(0, 1);
		[
			[\isSquare, shear, Matrix[[1, 2]]], [\isZero, Matrix[[0, -0.0]], Matrix[[0, 1e-300]]],
			[\isIdentity, Matrix[[1.0]], Matrix[[1, 0]]], [\isDiagonal, Matrix.newClear(2, 3), shear],
			[\isUpperTriangular, shear, shear.flop], [\isLowerTriangular, shear.flop, shear],
			[\isSymmetric, Matrix[[0, i], [i, 0]], Matrix.newClear(2, 3)], [\isAntiSymmetric, Matrix[[0, 1], [-1, 0]], turn],
			[\isHermitian, Matrix[[0, i], [i.neg, 0]], Matrix[[0, i], [i, 0]]],
			[\isPositive, Matrix[[1, Complex(2, 0)]], shear], [\isNonNegative, shear, Matrix[[i]]],
			[\isIntegral, Matrix[[1, 1e12]], turn], [\isOrthogonal, turn.matrixPower(5), Matrix.newDFT(3)],
			[\isUnitary, Matrix.newDFT(3), shear], [\isNormal, turn * 1000, shear],
			[\isIdempotent, this.disguised(Matrix.newDiagonal([1, 1, 0])), shear],
			[\isRegular, shear, Matrix[[1, 2], [2, 4]]]
		].do { |row| this.assertEquals(row.drop(1).collect(_.perform(row[0])), [true, false], row[0].asString) }
	}

	test_tolerances {
		var a = Matrix[[1, 1e-6], [0, 1]];
		#[isIdentity, isDiagonal, isSymmetric, isLowerTriangular, isOrthogonal].do { |selector|
			this.assertEquals([1e-5, 1e-7].collect(a.perform(selector, _)), [true, false], selector.asString)
		};
		this.assertEquals([0.5, 0.4].collect(Matrix[[1, 2]].within(_, Matrix[[1, 2.5]])), [true, false]);
		this.assertEquals([Matrix[[1, 2]].within(9, Matrix[[1], [2]]), Matrix[[0 / 0]].within(inf, Matrix[[0]])], [false, false]);
		this.assert(Matrix.newRow(a.getDiagonal).within(0, [[1, 1]]), "diagonals can be compared");
		this.assertThrows(\argument, "tolerance", { a.within(-1, a) });
	}

	test_roundingIsAllowedForUnlessAToleranceSaysOtherwise {
		var a = Matrix.rand(5, 5), unit = a * a.inverse;
		#[isIdentity, isDiagonal, isSymmetric, isHermitian, isUpperTriangular, isLowerTriangular, isIntegral, isNonNegative, isOrthogonal].do { |selector|
			this.assertEquals([unit.perform(selector), unit.perform(selector, 0), (unit - (a.abs * 1e-10)).perform(selector)], [true, false, false], selector.asString)
		};
		this.assert(Matrix[[1e15, 1], [0, 1]].isSymmetric.not, "whole numbers are exact");
		this.assert((a * 1e-200).isNormal.not and: { (a + a.flop * 1e200).isNormal }, "the scale does not matter");
	}

	test_equality {
		var a = Matrix[[1, 2]];
		this.assertEquals([Matrix[[1.0, Complex(2, 0)]], [[1, 2]]].collect(a == _), [true, true]);
		this.assertEquals([a.flop, [1, 2], nil, 3, Matrix[[1, 3]]].collect(a == _), false ! 5);
		this.assert(Matrix.newClear(0, 2) != Matrix.newClear(0, 3), "empty matrices differ by shape");
	}

	test_hashing {
		var distinct = [
			Matrix[], Matrix.newClear(0, 2), Matrix.newClear(2, 0), Matrix.newClear(2, 2), Matrix.newIdentity(2), this.cycle(2),
			Matrix[[7, 7], [9, 9]], Matrix[[1, 2]], Matrix[[2, 1]], Matrix[[1], [2]], Matrix[[Complex(1, 2)]], Matrix[[Complex(2, 1)]],
			Matrix.newClear(9, 9), Matrix.newClear(9, 9).put(0, 0, 1)
		];
		this.assertEquals(distinct.collect(_.hash).asSet.size, distinct.size, "different matrices");
		this.assertEquals(Matrix[[1, 0, 2]].hash, Matrix[[1.0, -0.0, Complex(2, 0)]].hash, "equal matrices");
	}
}
