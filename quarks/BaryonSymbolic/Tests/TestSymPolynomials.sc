TestSymPolynomials : SymTestCase {
	test_normalizeExpandAndFactorizeKeepTheValue {
		var point = (x: 0.731, y: 1.279);
		thisThread.randSeed = 6;
		200.do {
			var expression = SymTestFormulas.expression(3), value = SymLimit.attempt { expression.valueWith(point) };
			if(value.notNil and: { value.abs < 1e6 }) {
				[\normalize, \expand, \factorize].do { |selector|
					this.assertClose(expression.perform(selector).valueWith(point), value, 1e-7, [selector, expression])
				}
			}
		}
	}

	test_expand {
		var power = "(x + y + 1)**15".asSym.expand;
		this.assertEquals(power.terms.size, 136);
		this.assertSame(power.replace((x: 1, y: 1)), "3**15");
		this.assertSame("(1 + i)**8 + (1 + sqrt(2))**2".asSym.expand, "19 + 2*sqrt(2)");
		this.assertSame("sin((x + 1)**2)".asSym.expand, "sin(x**2 + 2*x + 1)");
		this.assertRefused({ "(a + b + c + f + g)**200".asSym.expand }, "too large");
	}

	test_normalizeCancelsAndRationalises {
		[
			"(x**2 - y**2)/(x + y)**2", "(x - y)/(x + y)",
			"1/x - 1/(x + 1)", "1/(x**2 + x)",
			"(x - 1)/(sqrt(x) - 1)", "sqrt(x) + 1",
			"(exp(2*x) - 1)/(exp(x) + 1)", "exp(x) - 1",
			"(x**2 - 2)/(x - sqrt(2))", "x + sqrt(2)",
			"1/(1 + sqrt(2) + sqrt(3))", "(2 + sqrt(2) - sqrt(6))/4",
			"3/(1 + 2**(1/3))", "1 - 2**(1/3) + 4**(1/3)",
			"(1 + i)/(1 - i)", "i",
			"sqrt(5 + 2*sqrt(6))", "sqrt(2) + sqrt(3)",
			"sqrt(3 - 4*i)", "2 - i",
			"sqrt(5 + sqrt(5))*sqrt(5 - sqrt(5))/sqrt(5)", 2,
			"ln(8)/ln(2)", 3,
			"x*sin(t)**2 + x*cos(t)**2", "x",
			"sqrt(x**2)", "abs(x)",
			"(x**100000 + 1)/(x + 2)", "(x**100000 + 1)/(x + 2)"
		].pairsDo { |a, b| this.assertSame(a.asSym.normalize, b) };
		this.assertSame("x/2 + 1/(3*y)".asSym.numerator, "3*x*y + 2");
		this.assertSame("x/2 + 1/3".asSym.denominator, 6);
		this.assertRefused({ "1/((x + 1)**2 - x**2 - 2*x - 1)".asSym.normalize }, "division by zero");
		this.assertRefused({ "1/((1 + sqrt(2))**2 - 3 - sqrt(8))".asSym.normalize }, "division by zero");
	}

	test_zeroIsRecognisedAndNothingElseIsZero {
		["sin(2*x) - 2*sin(x)*cos(x)", "tanh(x)*cosh(x) - sinh(x)", "4**x - 2**(2*x)", "ln(6) - ln(2) - ln(3)", "exp(i*x) - cos(x) - i*sin(x)",
			"8*cos(pi/7)*cos(2*pi/7)*cos(3*pi/7) - 1", "8*sin(pi/18)**3 - 6*sin(pi/18) + 1", "sqrt(5 - sqrt(5)) - sqrt(5 + sqrt(5))*(sqrt(5) - 1)/2"].do { |text| this.assert(text.asSym.isZero, text, false) };
		["sqrt(10**40 + 1) - 10**20", "cos(pi/7) - sin(pi/7)", "sqrt(x**2) - x", "ln(x*y) - ln(x) - ln(y)", "sqrt(5 - sqrt(5)) + sqrt(5 + sqrt(5))*(sqrt(5) - 1)/2"].do { |text|
			this.assert(text.asSym.isZero.not, text, false)
		}
	}

	test_gcdFindsACommonFactor {
		thisThread.randSeed = 7;
		40.do {
			var common, a, b, found;
			#common, a, b = 3.collect { SymTestFormulas.polynomial([\x, \y, \z], 3, 3) };
			found = gcd((common * a).expand, (common * b).expand);
			this.assert([found / common, common * a / found, common * b / found].every { |each| each.denominator == 1 }, "gcd is %".format(found), false);
			this.assertSame(gcd(common * a / found, common * b / found), 1);
		};
		this.assertSame(lcm("x**2 - 1".asSym, "2*x + 2"), "2*x**2 - 2");
	}

	// So many variables that the gcd is found by remainders and not at a point.
	test_gcdOfManyVariables {
		var sum = Sym.sum((1..14).collect { |n| "v" ++ n }), product = Sym.product((1..14).collect { |n| "v" ++ n });
		this.assertSame(gcd((sum + 1 * (product + 2)).expand, (sum - 1 * (product + 2)).expand), product + 2);
	}

	test_factorize {
		[
			"x**24 - 1", "(x - 1)*(x + 1)*(x**2 + x + 1)*(x**2 - x + 1)*(x**2 + 1)*(x**4 - x**2 + 1)*(x**4 + 1)*(x**8 - x**4 + 1)",
			"x**6 + 1", "(x**2 + 1)*(x**4 - x**2 + 1)",
			"x**4 + 4", "(x**2 + 2*x + 2)*(x**2 - 2*x + 2)",
			"x**8 - 40*x**6 + 352*x**4 - 960*x**2 + 576", "x**8 - 40*x**6 + 352*x**4 - 960*x**2 + 576",
			"x**2/4 - 1/9", "(3*x - 2)*(3*x + 2)/36",
			"x**3 + y**3 + z**3 - 3*x*y*z", "(x + y + z)*(x**2 + y**2 + z**2 - x*y - y*z - x*z)",
			"sin(x)**2 - 1", "(sin(x) - 1)*(sin(x) + 1)",
			"(x**2 - 1)/(x**2 + 2*x + 1)", "(x - 1)/(x + 1)",
			"10**40*x**2 - 9", "(10**20*x - 3)*(10**20*x + 3)"
		].pairsDo { |a, b| this.assertSame(a.asSym.factorize, b) };
		this.assertPrints("2*x + 2".asSym.factorize, "2*(x + 1)");
		this.assertSame("-2*x**3 + 4*x**2 - 2*x".asSym.factorList, [[-2, 1], ["x", 1], ["x - 1", 2]]);
		this.assertRefused({ "x**1000 + x + 1".asSym.factorize }, "limit");
	}

	test_factorizeUndoesExpand {
		thisThread.randSeed = 8;
		[[\x], [\x], [\x, \y], [\x, \y, \z]].do { |names|
			10.do {
				var parts = 3.collect { SymTestFormulas.polynomial(names, 6 div: names.size, 3) }, product = Sym.product(parts);
				this.assertSame(product.expand.factorize, Sym.product(parts.collect(_.factorize)));
				this.assertSame(product.expand.factorize.expand, product.expand);
			}
		}
	}

	test_rootsAreRootsAndAreAllThere {
		thisThread.randSeed = 9;
		(["x**7 - 1", "x**6 - 2", "x**4 - 10*x**2 + 1", "x**3 - 3*x + 1", "x**2 + i*x + 2", "(x + 1)**5 + 3", "x**6 + x**3 + 5"].asSym ++ 25.collect { |n|
			Sym.sum((n % 5 + 2).collect { |power| \x.asSym ** power * rrand(1, 9) * [1, -1].choose })
		}).do { |polynomial|
			var values = polynomial.roots.collect(_.valueWith);
			var rebuilt = values.product { |root| 0.3 - root } * polynomial.coefficients.last.valueWith;
			this.assertEquals(values.size, polynomial.degree, report: false);
			this.assertClose(rebuilt, polynomial.valueWith((x: 0.3)), 1e-8, polynomial);
		}
	}

	test_rootsAreExactOrUnevaluated {
		var quintic = "x**5 - x - 1".asSym;
		this.assertSame("(x - 2)**2*(x**2 - 2)*(x**2 + 1)".asSym.expand.roots, ["-sqrt(2)", "sqrt(2)", 2, 2, "-i", "i"]);
		this.assertEquals("x**2 - a**2".asSym.roots(\x).as(Set), ["a", "-a"].asSym.as(Set));
		"a*x**2 + b*x + c".asSym.roots(\x).do { |root| this.assertEquivalent("a*x**2 + b*x + c".asSym.replace((x: root)), 0) };
		this.assertPrints(quintic.roots[0], "root(x**5 - x - 1, x, 0)");
		this.assertSame(quintic.roots[3].asString, quintic.roots[3]);
		this.assertSame(quintic.replace((x: quintic.roots[1])).normalize, 0);
		this.assertRefused({ "cos(x) - x".asSym.roots }, "not a polynomial");
		this.assertRefused({ "x*y".asSym.roots }, "which variable");
	}

	test_divisionAndPartialFractions {
		this.assertSame("x**3 + a".asSym.divMod("x - 1"), ["x**2 + x + 1", "a + 1"]);
		this.assertSame("a*x**2 + 3".asSym.coefficients(\x), [3, 0, "a"]);
		this.assertSame("(x**4 + 1)/(x**3 + x)".asSym.partialFractions, "x + 1/x - 2*x/(x**2 + 1)");
		this.assertSame("x/(x - a)**2".asSym.partialFractions(\x), "1/(x - a) + a/(x - a)**2");
	}

	test_aDenominatorThatWouldSwellKeepsItsRoots {
		var constant = "1/(sinh(pi) - sqrt(2)/e - 3*i)**(3/2)".asSym, result = SymEffort.within(2e7) { constant.normalize };
		this.assertClose(result.valueWith, constant.valueWith);
	}

	test_factoringAtHighDegree {
		var factors = ["x**41 - x - 1", "x**37 + 6*x**5 + 3"].asSym;
		this.assertEquals(Sym.product(factors).expand.factorList.collect(_[0]).as(Set), factors.as(Set));
	}
}
