TestSymExpressions : SymTestCase {
	tearDown { [\cube, \twice, \ping, \pong].do { |name| Sym.undefine(name) } }

	test_operatorsAndTextAgree {
		var x = \x.asSym;
		this.assertSame(x.sin ** 2 + 0.5, "sin(x)**2 + 1/2");
		this.assertSame(1 - (2 / x), "1 - 2/x");
		this.assertSame(2 ** x * Complex(0, 1), "i*2**x");
		this.assertSame(Complex(1, 1) + x, "x + 1 + i");
		this.assertSame([1, 2] * x + (x * [3, 4]), ["4*x", "6*x"]);
		this.assertSame(x + \y - "z**2", "x + y - z**2");
	}

	test_orderAndGroupingNeverShow {
		thisThread.randSeed = 3;
		150.do {
			var a = SymTestFormulas.expression(2), b = SymTestFormulas.expression(2), c = SymTestFormulas.expression(2);
			this.assertSame(a + b + c, c + (b + a));
			this.assertSame(a * b * c, c * (b * a));
			this.assertSame(a + b - a, b);
		};
		this.assertSame("(2*(x + 1))*y", "2*((x + 1)*y)");
		this.assertSame("(x - 1)*sqrt(1 - x)", "-(1 - x)**(3/2)");
		this.assertSame("exp(x)*exp(y - x)", "e**y");
	}

	test_rulesThatFailForSomeValuesAreNotApplied {
		this.assertClose("sqrt(x**2)".asSym.valueWith((x: -3)), 3);
		this.assertClose("sqrt(x*y)".asSym.valueWith((x: -2, y: -8)), 4);
		this.assertClose("sqrt(x)*sqrt(y)".asSym.valueWith((x: -2, y: -8)), -4);
		this.assertClose("sqrt(1/x)".asSym.valueWith((x: -4)), Complex(0, 0.5));
		this.assertClose("asin(sin(x))".asSym.valueWith((x: 3)), pi - 3);
		this.assertClose("conj(sqrt(x))".asSym.valueWith((x: -4)), Complex(0, -2));
	}

	test_exactValuesOfCircularFunctionsAreRight {
		(-25..25).do { |k|
			[5, 7, 8, 10, 12].do { |n|
				var angle = SymRational(k, n) * pi, value = angle.asFloat;
				this.assertClose(angle.sin.asFloat, value.sin, label: angle);
				this.assertClose((angle + \x).cos.valueWith((x: 0.3)), (value + 0.3).cos, label: angle);
				if(value.cos.abs > 1e-9) {
					this.assertClose(angle.tan.asFloat, value.tan, label: angle);
					this.assertClose(angle.sec.asFloat, value.cos.reciprocal, label: angle);
					this.assertClose(angle.tan.atan.asFloat, value.tan.atan, label: angle);
				};
				this.assertClose(angle.cos.acos.asFloat, value.cos.acos, 1e-7, angle);
			}
		};
		this.assertSame("acos(-sqrt(3)/2) + atan(1)", "13*pi/12");
		this.assertSame("ln(-e)", "1 + i*pi");
		this.assertSame("abs(3 - 4*i) + abs(1 - sqrt(2))", "4 + sqrt(2)");
		["tan(pi/2)", "csc(0)", "coth(0)", "atanh(-1)", "1/sin(pi)"].do { |text| this.assertRefused(text, "division by zero") };
		this.assertRefused("ln(0)", "infinite");
		this.assertRefused("(-1)!", "infinite");
	}

	test_complexParts {
		var z = "(x + i*y)**2".asSym;
		this.assertSame([z.real, z.imag, z.conjugate], ["x**2 - y**2", "2*x*y", "(x - i*y)**2"]);
		this.assert("sqrt(x**2 + 1)".asSym.isReal and: { "sqrt(x)".asSym.isReal.not }, "isReal");
	}

	test_replaceIsSimultaneousAndRespectsBoundVariables {
		this.assertSame("x - y".asSym.replace((x: \y, y: \x)), "y - x");
		this.assertSame("sin(x)**2 + x".asSym.replace("sin(x)", \s), "s**2 + x");
		this.assertSame("lmd(x + y, x)".asSym.replace((y: \x)).value(1), "x + 1");
		this.assertSame("int(exp(a*x**2), x, 0, x)".asSym.replace((a: 0, x: 3)), 3);
		this.assertRefused({ "int(exp(x**2), x)".asSym.replace((x: 1)) }, "bounds");
		this.assertRefused({ "1/x".asSym.replace((x: 0)) }, "division by zero");
		this.assertRefused({ \x.asSym.replace(3) }, "dictionary");
	}

	test_matching {
		var expression = "3*sin(x)**2 + y*z".asSym, pattern = "a*sin(b)**2 + c".asSym, found = expression.match(pattern);
		this.assertEquals(found.size, 1);
		this.assertSame(pattern.replace(found[0]), expression);
		this.assertEquals("f(x, y)".asSym.match("f(a, a)"), []);
		this.assertSame("x + sin(t)**2 + cos(t)**2".asSym.matchReplace("sin(a)**2 + cos(a)**2", 1), "x + 1");
		expression = Sym.sum((1..25).collect { |n| \x.asSym ** n });
		this.assertSame(expression.matchReplace("a + b", "a"), "x**25");
		this.assertRefused({ expression.match("a + b") }, "ways");
		this.assertRefused({ \x.asSym.iterate('+', 1) }, "1000 rounds");
	}

	test_userFunctionsAndOperators {
		var cube = Sym.define(\cube, \x, "x**3");
		this.assertPrints(cube.(2), "cube(2)");
		this.assertSame("cube(cube(x))".asSym.evaluate, "x**9");
		this.assertClose("cube(x + 1)".asSym.valueWith((x: 1)), 8);
		this.assertSame("cube''(t)".asSym.evaluate, "6*t");
		Sym.defineOperator(\twice, [\f], { |f| f.grad * 2 });
		this.assertSame("twice(x1*x2)", "2*x2*x1' + 2*x1*x2'");
		this.assertRefused({ Sym.define(\sin, \x, 1) }, "built in");
		this.assertRefused({ Sym.define(\ping, \x, "ping(x) + 1") }, "by itself");
		Sym.defineOperator(\ping, \f, "pong(f)");
		this.assertRefused({ Sym.defineOperator(\pong, \f, "ping(f)") }, "by itself");
		this.assertRefused({ SymLambda("x*y", [\x, \y]).value(1) }, "2 argument");
	}

	// These run on a Routine's default stack, which sclang overruns without a word.
	test_theDeepestExpressionWorksAndADeeperOneIsRefused {
		["sin(x)", "1 + y*x", "1/(1 + x)", "f(y, x)"].do { |text|
			var step = text.asSym, deep = \x.asSym, error = this.errorOf { loop { deep = step.replace((x: deep)) } };
			this.assert(error.errorString.contains("limit of 128"), error.errorString);
			error = this.errorOf {
				this.assertSame(deep.asString, deep);
				this.assert(deep.asLaTeX.size > 64 and: { deep.variables.includes(\x) }, "asLaTeX and variables", false);
				this.assertSame(deep.replace((x: \z)).replace((z: \x)), deep);
				if(text[0] != $f) { this.assertClose(deep.normalize.valueWith((x: 0.5, y: 0.8)), deep.valueWith((x: 0.5, y: 0.8))) };
			};
			this.assert(error.isNil, "%: %".format(text, error !? (_.errorString)));
		}
	}
}
