TestSymMatrixDecompositions : SymMatrixTestCase {
	test_qrMultipliesBack {
		thisThread.randSeed = 6;
		20.do { |k|
			var a = this.anyShape, q, r;
			#q, r = a.qr(k.odd);
			this.assertEquals([q.shape, r.shape], a.valueWith.qr(k.odd).collect(_.shape), report: false);
			this.assert(q.hasOrthonormalCols and: { r.isUpperTriangular }, "the factors of %".format(a), false);
			this.assertMatrix(q * r, a);
		}
	}

	test_svdMultipliesBack {
		thisThread.randSeed = 7;
		(16.collect { this.anyShape } ++ [this.m("1 2 3; 4 5 6; 7 8 10")]).do { |a, k|
			var u, s, vt;
			#u, s, vt = a.svd(k.odd);
			this.assertNear(s, a.valueWith.svd(k.odd)[1]);
			this.assertEquals(s.getDiagonal, a.singularValues, report: false);
			#u, s, vt = [u, s, vt].collect(_.valueWith);
			this.assertNear(u * s * vt, a);
			[u, vt.flop].do { |each| this.assertNear(each.conjugateFlop * each, this.identity(each.cols)) };
		};
		this.assertMatrix(this.m("1 2; 3 4").svd.reduce('*'), "1 2; 3 4");
	}

	test_eigenvaluesAndVectorsMatchThoseOfFloats {
		thisThread.randSeed = 8;
		15.do { |k|
			var n = k % 3 + 2, a = Matrix.rand(n, n, -9, 9), values, vectors;
			#values, vectors = a.asSym.eigensystem;
			values = Matrix.newDiagonal(values).valueWith;
			this.assertNear(values, Matrix.newDiagonal(a.eigenvalues), a);
			this.assertNear(a * vectors.valueWith, vectors.valueWith * values, a);
		}
	}

	test_hiddenEigenvaluesAreRecovered {
		var p = this.m("1 2 0; 0 1 1; 1 0 1");
		["-1/2 3 3", "sqrt(2) sqrt(3) 1+i", "-sqrt(2) sqrt(2) sqrt(2)", "1 1+1/10^20 2"].do { |text|
			var d = Matrix.newDiagonal(this.m(text)), a = (p * d * p.inverse).normalize, found = a.diagonalize(false);
			this.assertMatrix(found[1], d);
			this.assertMatrix(found[0] * found[1] * found[0].inverse, a);
		}
	}

	test_matricesWithVariablesAndFunctions {
		["a b; c d", "cos(t) -sin(t); sin(t) cos(t)", "a 1 0; 0 b 1; 0 0 exp(t)", "1 1 1 1; 1 i -1 -i; 1 -1 1 -1; 1 -i -1 i"].do { |text|
			var a = this.m(text), p, d;
			#p, d = a.diagonalize(false);
			this.assertMatrix(a * p, p * d, text);
			this.assert(p.det.isZero.not, "independent eigenvectors for " ++ text);
		}
	}

	test_aFormulaWithIInItMayStillBeReal {
		this.assert(this.m("1 a 0; a 2 1; 0 1 3").isDiagonalizable, "a symmetric matrix with a variable");
	}

	test_symmetricAndHermitianMatrices {
		["2 1 1; 1 2 1; 1 1 2", "2 1-i; 1+i 3", "1 1; 1 0", "a b; b a", "0 1 0 0; 1 0 0 0; 0 0 0 1; 0 0 1 0"].do { |text|
			var p, d;
			#p, d = this.m(text).orthogonallyDiagonalize;
			this.assert(p.hasOrthonormalCols, "orthonormal for " ++ text);
			this.assertMatrix(p * d * p.conjugateFlop, text);
		}
	}

	test_theRootsOfACubicAreExact {
		var a = this.m("2 1 0; 1 3 1; 0 1 5"), p, d;
		#p, d = a.diagonalize;
		this.assert((a * p).isEquivalent(p * d), "eigenvectors");
		this.assert((a * p).isEquivalent(p * d + "1/10^20".asSym * 2).not, "a false identity");
		this.assert(p.hasOrthogonalCols, "orthogonal");
		this.assertEquals(a.eigenvectorsFor(d[1, 1]), p.fromCol(1));
		this.assertEquals(this.m("0 0 2; 1 0 0; 0 1 0").charPolyParts, ["x - 2^(1/3)", "x^2 + 2^(1/3)*x + 2^(2/3)"].asSym);
	}

	test_rootsWithNoClosedFormStayExactAndAreReported {
		var a = this.m("0 1 0 0 0; 0 0 1 0 0; 0 0 0 1 0; 0 0 0 0 1; 1 1 0 0 0"), working = SymSteps { a.diagonalize(false) }, p, d;
		#p, d = working.result;
		this.assert(d.getDiagonal.every(_.isKindOf(SymHeld)), "unevaluated roots");
		this.assert(working.asText(false).contains("No closed form"), "the steps say so");
		this.assertMatrix(a * p, p * d);
	}

	test_whatCannotBeDiagonalized {
		["1 1; 0 1", "sqrt(2) 1 0; 0 sqrt(3) 1; 0 0 sqrt(2)", "0 -1; 1 0", "1 -1/10^15; 1/10^15 1", "0 2 1 0; 1 0 0 1; 0 0 0 2; 0 0 1 0"].do { |text|
			this.assertEquals(this.m(text).isDiagonalizable, false, text);
			this.assertFails({ this.m(text).diagonalize }, \notDiagonalizable, \diagonalize);
		};
		this.assertFails({ this.m("1 2; 3 4").orthogonallyDiagonalize }, \notSymmetric, \orthogonallyDiagonalize);
		this.assertFails({ this.m("1 2").charPoly }, \shape, \charPoly);
		this.assertEquals(this.m("1 2; 3 4").eigenvectorsFor(7).shape, [2, 0]);
	}

	test_normsAndCholesky {
		var a = this.m("1 2; 3 4");
		[[a.norm, "sqrt(30)"], [a.norm(1), 10], [a.norm(inf), 4], [a.norm1, 6], [a.cond, "(15 + sqrt(221))/2"], [a.norm2, "sqrt(15 + sqrt(221))"]].do { |pair|
			this.assertEquivalent(*pair)
		};
		this.assertEquals(this.m("1 2; 2 4").cond, inf);
		this.assertMatrix(this.m("4 2i; -2i 3").cholesky, "2 i; 0 sqrt(2)");
		this.assertFails({ this.m("a 0; 0 2").norm2 }, \element, \norm2);
	}

	test_markovChains {
		this.assertMatrix(this.m("1 0 1/2; 0 1 1/2; 0 0 0").equilibriumVectors, "1 0; 0 1; 0 0");
		this.assertMatrix(this.m("1-a b; a 1-b").equilibriumVectors, "b/(a+b); a/(a+b)");
		this.assert(this.m("cos(t)^2 1; sin(t)^2 0").isStochastic, "squares are not negative");
		this.assert(["1/2 1/2", "1 1; 1 0", "i 1; 1-i 0"].any { |text| this.m(text).isStochastic }.not, "not stochastic");
		this.assertFails({ this.m("1-a 1; a 0").isStochastic }, \undecided, \isStochastic);
	}
}
