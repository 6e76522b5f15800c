TestSymText : SymTestCase {
	var settings;

	setUp { settings = Sym.settings }
	tearDown { settings.keysValuesDo { |name, value| Sym.setting(name, value) } }

	test_precedenceIsThatOfMathematics {
		[
			"1 + 2*3", 7, "-2**2", -4, "2**3**2", 512, "2^3^2", 512, "2**-1", 0.5, "2^-1*4", 2, "8/4/2", 1, "1 - 2 - 3", -4,
			"2*-3", -6, "3!**2", 36, "1.5e2 + .5", 150.5, "2x y", "2*x*y", "2(x + 1)(x - 1)", "2*(x + 1)*(x - 1)", "1/2x", "x/2",
			"2e", "2*e", "arcsin(x) + log (x)", "asin(x) + ln(x)", "x\r\n\t+ 1", "x + 1", "2 × π − x", "2*pi - x"
		].pairsDo { |a, b| this.assertSame(a, b) }
	}

	test_printing {
		["1 - x", "x**2 + 2*x*y + y**2", "3*x/(2*y)", "1/2 - sqrt(3)*i/2", "x*exp(-x)", "(1/2)**x", "(-2)**x", "f'[1, 2](x, y)", "lmd(x**2, x)"].do { |text|
			this.assertPrints(text, text)
		};
		this.assertSame("f'(x)/2".asSym.asCompileString.interpret, "f'(x)/2");
	}

	test_anArchivedExpressionComesBack {
		this.assertSame(["sin(x) + pi".asSym].asArchive.interpret[0] - "sin(x)", pi);
	}

	test_printingThenParsingIsTheIdentity {
		thisThread.randSeed = 4;
		[nil, \explicitParentheses, \rootsAsPowers, \fractionsAsPowers].do { |setting|
			setting !? { Sym.setting(setting, true) };
			120.do {
				var expression = SymTestFormulas.expression(4);
				this.assertSame(expression.asString, expression);
			}
		}
	}

	test_latex {
		[
			"(x + 1)/(2*y)", "\\frac{x + 1}{2 y}",
			"sqrt(alpha)*x_max**2", "\\sqrt{\\alpha} x_{max}^{2}",
			"2*3**x", "2 \\cdot 3^{x}",
			"exp(-t)*abs(freq)", "e^{-t} \\left|\\mathit{freq}\\right|",
			"int(exp(x**2), x, 0, 1)", "\\int_{0}^{1} e^{x^{2}} \\, dx",
			"x*dx^dy", "x dx \\wedge dy",
			"<a|b>", "\\langle a|b\\rangle",
			"|a><b|", "|a\\rangle\\langle b|",
			"(x + 1)**2*(y + 1)/z", "\\frac{\\left(x + 1\\right)^{2} \\left(y + 1\\right)}{z}",
			"(x + 1)**y", "\\left(x + 1\\right)^{y}"
		].pairsDo { |text, latex| this.assertEquals(text.asSym.asLaTeX, latex, text, report: false) }
	}

	test_settingsChangeTheSpelling {
		Sym.setting(\vectorSymbol, "¤");
		this.assertPrints("2*x1¤", "2*x1¤");
		Sym.setting(\latexProductSign, true);
		this.assertEquals("x*y".asSym.asLaTeX, "x \\cdot y");
		Sym.setting(\maxFactorial, 5);
		this.assertPrints("5! + 6!", "120 + fact(6)");
		Sym.setting(\rootsAsPowers, true);
		Sym.setting(\fractionsAsPowers, true);
		Sym.setting(\explicitParentheses, true);
		this.assertPrints("sqrt(x)/y + 1", "((x**(1/2)*y**(-1)) + 1)");
		this.assertRefused({ Sym.setting(\colour, true) }, "not one of");
		this.assertRefused({ Sym.setting(\vectorSymbol, "+") }, "cannot be");
	}

	test_anErrorPointsAtTheCharacter {
		["1 + * 2", 4, "sin(x", 5, "x $ y", 2, "", 0, "2 3", 2, "x + sin(1, 2)", 4, "sin x", 4, "(x))", 3, "|a", 2, "1.2.3", 3].pairsDo { |text, position|
			var error = this.errorOf { text.asSym };
			this.assert(error.isKindOf(SymParseError) and: { error.position == position }, "% fails at %".format(text, position), false);
		};
		this.assertEquals(this.errorOf { "π + ?".asSym }.errorString.split($\n).drop(1), ["  π + ?", "      ^"]);
	}

	test_textIsNeverRun {
		["Library.put(\\symParserRan, 1)", "x; Library.put('symParserRan', 1)", "\"x\".interpret"].do { |text| this.assertRefused(text, "expected") };
		this.assertEquals(Library.at(\symParserRan), nil);
		this.assertRefused({ "halt(1)".asSym.valueWith }, "no formula");
	}

	test_nestingPastTheLimitIsRefused {
		["(", "sin(", "x**", "x^", "-(", "x*(1 + "].do { |opening|
			this.assertRefused(opening.dup(1000).join ++ "x" ++ ")".dup(1000 * opening.count { |char| char == $( }).join, "limit of 128")
		};
		this.assertSame("x + ".dup(2000).join ++ "-".dup(2000).join ++ "x", "2001*x");
	}

	test_anyTextParsesOrGivesAClearError {
		var words = #[
			"x", "y", "2", "0", "1.5", "e", "i", "+", "-", "*", "/", "**", "^", "(", "(", ")", ")", ",", "!", "'", " ", ".", "sin(", "f(", "d(", "diff(",
			"int(", "lmd(", "abs(", "hodge(", "grad(", "root(", "form(", "|", "<", ">", "|0>", "<a|", "A", "qH", "qj", "dx", "x1'", "oo", "[", "é"
		];
		thisThread.randSeed = 5;
		1500.do {
			var text = Array.fill(rrand(1, 7), { words.choose }).join, result, error;
			text = text ++ ")".dup((text.occurrencesOf($() - text.occurrencesOf($))).max(0)).join;
			error = this.errorOf { result = text.asSym };
			if(error.isNil) { this.assertSame(result.asString, result) } {
				this.assert(error.isKindOf(SymError), "% gives %".format(text, error.errorString), false)
			}
		}
	}
}
