TestSymMatrixText : SymMatrixTestCase {
	// Here ` stands for a backslash.
	tex { |text| ^text.replace("`", "\\") }
	fromTeX { |text| ^Matrix.fromLaTeX(this.tex(text)) }

	test_printingThenReadingIsTheIdentity {
		thisThread.randSeed = 9;
		60.do {
			var a = Matrix.fill(2, 2, { SymTestFormulas.expression(2) });
			this.assertMatrix(Matrix.fromLaTeX(a.asLaTeX), a, a.asLaTeX);
			this.assertEquals(Matrix.fromString(a.asTable), a, report: false);
		};
		[Matrix.newUnknown(2, 10, \alpha), this.m("gain root(x^5-x-1,x,0) conj(sqrt(x)) x!")].do { |a|
			this.assertEquals(Matrix.fromLaTeX(a.asLaTeX), a)
		}
	}

	test_latexAsPeopleWriteIt {
		[
			"`frac12 & `dfrac{a}{b+1} & 2e3 & 1.5 `times 10^{-2}", "1/2 a/(b+1) 6*e 3/200",
			"`sqrt2 & `sqrt[3]{-8} & x^23 & -x^2 & 6 `div 4", "sqrt(2) -2 3*x^2 -x^2 3/2",
			"`sin^2 `theta & `cos 2x `sin x & `log_2 x & `tan^{-1}(x) & `exp(x)", "sin(theta)^2 cos(2x)*sin(x) ln(x)/ln(2) atan(x) e^x",
			"ab & a_1^2 & a_{1,2} & a(b+1) & 2|x| & e^{i`pi} & `varphi", "a*b a_1^2 a_1_2 a*(b+1) 2*abs(x) -1 phi",
			"1 `; & `,2 % a remark\r\n `\\[2pt] `hline 3 & 4 `\\", "1 2; 3 4",
		].pairsDo { |body, expected| this.assertMatrix(this.fromTeX("$$`begin{bmatrix}" + body + "`end{bmatrix}$$"), expected) }
	}

	test_latexArithmeticAndLists {
		var a = "`begin{pmatrix}1&2``3&4`end{pmatrix}", v = "`begin{pmatrix}1``0`end{pmatrix}";
		var list = this.tex("`left`{ %, `begin{pmatrix}2&3`end{pmatrix} `right`}".format(v));
		this.assertMatrix(this.fromTeX(a + v), "1; 3");
		this.assertMatrix(this.fromTeX("`frac{1}{2}" + a ++ "^T - " + a ++ "^{-1}"), "5/2 1/2; -1/2 5/2");
		this.assertMatrix(this.fromTeX(a.replace("pmatrix", "vmatrix") + v), "-2; 0");
		this.assertMatrices([Matrix.fromLaTeX(list), Matrix.fromLaTeX(list, true)], ["1 2; 0 3", "1 0; 2 3"]);
		this.assertEquals(SymAugmentedMatrix.fromLaTeX(this.tex("`left[`begin{array}{r r|r}1&2&3`end{array}`right]")).bars, [2]);
	}

	test_plainTextAsPeopleWriteIt {
		["1 -2; 3 4", "[1, -2\r\n3, 4]\n", " 1\t-2 ;\n\n 3  4 ; ", "1 −2; 1 + 2 2 * 2", "(2 - 1) -2; 3 +4"].do { |text|
			this.assertEquals(Matrix.fromString(text), Matrix[[1, -2], [3, 4]].asSym, text)
		};
		this.assertEquals(Matrix.fromString("[]").shape, [0, 0]);
	}

	test_errorsPointAtTheCharacter {
		[
			{ Matrix.fromString("1 2; 3 $") }, 7, { Matrix.fromString("1,,2") }, 2, { Matrix.fromString("[1 2") }, 4,
			{ this.fromTeX("`begin{matrix}1 `foo`end{matrix}") }, 16, { this.fromTeX("`begin{matrix}1`end{pmatrix}") }, 19,
			{ this.fromTeX("`begin{matrix}1&") }, 16, { this.fromTeX("1 + 2") }, 0, { Matrix.fromLaTeX("") }, 0,
		].pairsDo { |function, position| this.assertEquals(this.errorOf(function).tryPerform(\position), position) };
		this.assertFails({ Matrix.fromString("1 2; 3") }, \shape, \fromString);
		this.assertFails({ this.fromTeX("`begin{matrix}1&2``3`end{matrix}") }, \shape, \fromLaTeX);
		this.assertFails({ Matrix.fromLaTeX(3) }, \argument, \fromLaTeX);
		["{", "`frac{1}{", "`sin ", "`begin{matrix}", "2^{", "`sqrt", "`sin("].do { |opening|
			this.assertRefused({ this.fromTeX((opening ! 300).join) }, "nesting")
		}
	}

	test_damagedTextGivesAMatrixOrAClearError {
		var samples = [
			\fromLaTeX -> this.tex("`{2`left(`begin{array}{c|c}`frac{1}{x_1}&`sqrt[3]{2}``|y|^2&`sin t`end{array}`right)^T`}"),
			\fromString -> "[1/2, sqrt(x) - 1; -3 (a + b)^2]"
		];
		thisThread.randSeed = 10;
		600.do { |k|
			var sample = samples.wrapAt(k), text = sample.value.copy, error;
			rrand(1, 3).do { if(0.5.coin) { text.removeAt(text.size.rand) } { text = text.insert(text.size.rand, sample.value.choose) } };
			error = this.errorOf { Matrix.perform(sample.key, text).asTable };
			this.assert([Nil, SymError, MatrixError].any { |class| error.isKindOf(class) }, "%: %".format(text, error), false);
		}
	}

	test_theStepsOfAReduction {
		var working = SymSteps { this.m("0 2; 3 6").augment([4, 3]).rref };
		this.assertEquals(working.asText(false), "Reduce\nR1 <-> R2\n(1/2)*R2 -> R2\nR1 - 6*R2 -> R1\n(1/3)*R1 -> R1");
		this.assertEquals(working.steps.last.matrix, working.result);
		this.assertEquals(working.steps[3].asLaTeX, this.tex(
			"R_{1} - 6 R_{2} `rightarrow R_{1} `quad `left(`begin{array}{cc|c} 3 & 0 & -9 `` 0 & 1 & 2 `end{array}`right)"));
		this.assertEquals(SymSteps { this.m("k").rref }.steps.last.asText(false), "(1/k)*R1 -> R1, if k != 0");
	}

	test_askingForStepsChangesNoResult {
		var a = this.m("2 1; 1 1"), b = this.m("1; 3");
		var calls = #[
			det, inverse, nullspace, rankspace, lu, qr, svd, pseudoInverse, eigenvalues, diagonalize, orthogonallyDiagonalize, gramSchmidt,
			ref, reducedBasis, extendBasis, hasSameSpan, hasOrthonormalCols, leftInverse, colConstraints, isStochastic, equilibriumVectors
		].collect([_]) ++ #[solve, cramer, generalSolution, generalFit, projectOnto, intersectSpan, isSubspaceOf].collect([_, b]);
		calls.do { |call|
			var working = SymSteps { a.perform(*call) };
			this.assertEquals(working.result, a.perform(*call), call[0].asString, false);
			this.assert(working.asText.notEmpty and: { working.asLaTeX.size > 40 }, "% has steps".format(call[0]), false);
		}
	}

	test_anErrorEndsTheRecording {
		var isRecording;
		this.errorOf { try { SymSteps { this.m("0").inverse } }; isRecording = SymSteps.prAreWanted };
		this.assertEquals(isRecording, false);
	}

	test_floatsBecomeExact {
		var formulas = this.m("-22/7 sqrt(3/5) (1+sqrt(13))/6 3*pi/4 2/pi ln(3) exp(1/2) 1/2+sqrt(2)*i 10^12");
		this.assertMatrix(formulas.valueWith.identify, formulas);
		this.assertMatrix(Matrix[[0.123456789123]].identify, "0.123456789123");
		this.assertMatrix(Matrix[[2.sqrt.sin * 3]].identify(constants: "sin(sqrt(2))"), "3*sin(sqrt(2))");
		this.assertMatrix(Matrix[[0.70711, 0.66667]].identify(1e-5), "sqrt(2)/2 2/3");
		this.assertMatrix(Matrix[[0.33333, -2.5, 1e-9, "sqrt(2)".asSym]].rationalize, "1/3 -5/2 0 sqrt(2)");
	}

	test_partsOfElements {
		var parts = this.m("2+x, x-3*y").byVariable;
		this.assertMatrices([parts[1], parts[\x], parts[\y]], ["2 0", "1 1", "0 -3"]);
		this.assertFails({ this.m("x*y").byVariable }, \element, \byVariable);
		this.assertMatrices(this.m("x^2 x/2; 0 0; sqrt(2) sqrt(8)").factorRows, ["x/2 0 0; 0 1 0; 0 0 sqrt(2)", "2x 1; 0 0; 1 2"]);
		this.assertMatrices(
			#[upper, lower, strictUpper, strictLower, diagonal, scalar, symmetric].collect { |form| this.m("1 2; 3 4").withForm(form) },
			["1 2; 0 4", "1 0; 3 4", "0 2; 0 0", "0 0; 3 0", "1 0; 0 4", "1 0; 0 1", "1 2; 2 4"]
		);
	}
}
