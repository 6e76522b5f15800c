// Exact methods allow for the rounding of Floats.
TestSymMatrixFloats : SymMatrixTestCase {
	setUp { thisThread.randSeed = 17 }

	disguised { |matrix|
		var q = Matrix.rand(matrix.rows, matrix.rows).qr[0];
		^q * matrix * q.flop
	}

	test_aFactorDoesNotChangeTheReducedForm {
		[0.1, 2.sqrt, pi, 1e-20 / 3, 1e20 / 3, Complex(0.1, 0.7)].do { |factor|
			var a = Matrix.withFlatArray(3, 3, (1..9)) * factor;
			this.assertMatrix(a.rref, "1 0 -1; 0 1 2; 0 0 0", factor);
			this.assertEquals(a.ref.pivotPositions, [[0, 0], [1, 1]], report: false);
			this.assertFails({ a.cramer([1, 2, 3]) }, \singular, \cramer);
			this.assertFails({ a.leftInverse }, \inconsistent, \leftInverse);
		}
	}

	test_whatIsSmallButNotRoundingCounts {
		this.assertEquals([1e-12, 1e-18].collect { |x| Matrix[[1, 0], [0, x]].pivotCols.size }, [2, 1]);
		this.assertEquals(Matrix[[1, 0], [0, 1e-18]].asSym.pivotCols.size, 2, "asSym keeps every digit");
		this.assert(Matrix[[0.1], [0.2 + 1e-11]].isSubspaceOf([1, 2]).not, "nearly in the span");
	}

	test_spansAndSystems {
		var a = Matrix.rand(4, 2) * Matrix.rand(2, 3), other = a * Matrix.rand(3, 3), b = a * [1, 2, 3e9];
		var bases = [a.reducedBasis, a.orthogonalComplement, a.intersectSpan(other), a.extendBasis(other), a.gramSchmidt.rankspace];
		this.assertEquals(bases.collect(_.cols), 2 ! 5);
		this.assert(a.hasSameSpan(other) and: { other.isSubspaceOf(a) } and: { a.hasIndependentCols.not }, "spans");
		this.assertEquals(a.augment(b).rref.matrix.pivotCols, [0, 1], "an augmented matrix");
		this.assertClose((a * a.generalSolution(b).collect(_.valueWith((z: 5))) / b).maxItem, 1);
		this.assertEquals(a.cases(b).collect(_.kind), [\many]);
		this.assertFails({ a.generalSolution([1, 2, 3, 4]) }, \inconsistent, \generalSolution);
	}

	test_multipleEigenvalues {
		var symmetric = this.disguised(Matrix.newDiagonal([2, 2, -1])), defective = this.disguised(Matrix[[2, 1, 0], [0, 2, 0], [0, 0, 3]]), p, d;
		this.assertEquals(symmetric.eigenspaces.collect(_.dimension), [1, 2]);
		this.assertEquals([2, 2.000001].collect { |value| symmetric.eigenvectorsFor(value).cols }, [2, 0]);
		this.assertEquivalent(symmetric.charPoly, "(x - 2)**2*(x + 1)");
		#p, d = symmetric.orthogonallyDiagonalize.collect(_.valueWith);
		this.assert(p.isOrthogonal and: { (p * d * p.flop).isEquivalent(symmetric) }, "the factors multiply back");
		this.assertEquals([symmetric, defective].collect(_.isDiagonalizable), [true, false]);
		this.assertEquals(this.disguised(Matrix.newDiagonal([1, 1 + 1e-9])).eigenspaces.size, 2, "near is not equal");
	}

	test_markovChainsAndOrthogonalColumns {
		var weights = Matrix.rand(5, 5, 0.0, 1.0), chain = (weights.flop / weights.sumCols).flop, q = weights.qr[0];
		var steady = chain.equilibriumVectors.valueWith;
		this.assertEquals([chain, chain + 1e-9].collect(_.isStochastic), [true, false]);
		this.assert(steady.cols == 1 and: { (chain * steady).within(1e-14, steady) }, "the equilibrium");
		this.assertEquals([q, q * 1e-20, q + 1e-9].collect { |a| [a.hasOrthogonalCols, a.hasOrthonormalCols] }, [[true, true], [true, false], [false, false]]);
	}

	test_stepsAgreeWithTheResult {
		var a = Matrix.rand(3, 2) * Matrix.rand(2, 3);
		this.assertEquals(SymSteps { a.rref }.result, a.rref);
	}
}
