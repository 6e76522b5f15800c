// A yes or no about a matrix with variables holds for every value, or is not given.
TestSymMatrixVerdicts : SymMatrixTestCase {
	// Each row is a question, and a matrix for yes, for no and for neither.
	test_eachQuestionHasThreeOutcomes {
		[
			[\isSingular, "k k; 1 1", "k 1; -1 k", "k 1; 1 k"], [\isRegular, "exp(k) 0; 0 k**2+k+1", "k k; k k", "sin(k)"],
			[\isZero, "sin(k)**2+cos(k)**2-1", "k k+1", "k"], [\isIdentity, "(k+1)**2-k**2-2*k", "k k; 0 1", "k"],
			[\isSymmetric, "1 k; k 1", "1 k; k+1 1", "1 k; b 1"], [\isDiagonal, "k 0; 0 b", "0 sin(k); cos(k) 0", "1 k; 0 1"],
			[\isHermitian, "0 i*k; -i*k 0", "k+i", "i*k"], [\isOrthogonal, "cos(k) -sin(k); sin(k) cos(k)", "k**2+2", "cos(k) sin(k); sin(k) cos(k)"],
			[\isNormal, "k -b; b k", "k 1; 0 k", "1 k; 0 1"], [\isIdempotent, "1 k; 0 0", "k 1; 0 k", "k"],
			[\isPositive, "k**2+1 exp(k)", "-k**2", "k**2"], [\isNonNegative, "k**2-2*k+1 1+cos(k)", "k -1", "k"],
			[\isIntegral, "(2*k+2)/(k+1)", "k 1/2", "k"], [\isEchelon, "1 k; 0 k", "k 1; 1 1", "k 1; 0 1"],
			[\hasIndependentCols, "k; 1-k", "k 2*k; 1 2", "k; k**2"], [\hasSameSpan, "1 k; 0 1", "k; 1", "k 0; 0 1"],
			[\hasOrthogonalCols, "k 1; -1 k", "k k; 1 1", "k 1; 0 1"], [\hasOrthonormalCols, "cos(k); sin(k)", "k; 2", "k; 0"],
			[\isStochastic, "1/(1+k**2) 0; k**2/(1+k**2) 1", "k 0; 2-k 1", "k 0; 1-k 1"],
			[\isDiagonalizable, "1 k; 0 2", "k 1; 0 k", "1 k; 0 1"], [\isDiagonalizable, "k k-1; 0 1", "k -1; 1 k", "0 k; 1 0"],
			[\isOrthogonallyDiagonalizable, "a b; b c", "k 1; 2 k", "1 k; 0 1"]
		].do { |row|
			this.assertEquals(row[1..2].collect { |text| this.m(text).perform(row[0]) }, [true, false], row.asString, false);
			this.assertFails({ this.m(row[3]).perform(row[0]) }, \undecided, if(row[0] == \isRegular) { \isSingular } { row[0] });
		}
	}

	test_spans {
		this.assert(this.m("k; k**2").isSubspaceOf([1, "k"]), "a multiple, even where it is zero");
		this.assert(this.m("1; 1").isSubspaceOf(["k", 0]).not, "never, even where the space shrinks");
		this.assertFails({ this.m("1; 1").isSubspaceOf(["k", "k"]) }, \undecided, \isSubspaceOf);
	}

	test_aCaseNeedsTheValuesThatDecideIt {
		var general = this.m("a 0; 0 b").cases([1, 1]).first;
		this.assert(general.holdsFor((a: 0)).not, "one value is enough to rule it out");
		this.assertFails({ general.holdsFor((a: 1)) }, \undecided, \holdsFor);
	}
}
