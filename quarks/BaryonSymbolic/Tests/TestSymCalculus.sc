TestSymCalculus : SymTestCase {
	// Gives false where the expression is too steep for a finite difference to say anything.
	checkSlope { |expression, slope, x|
		var at = { |offset| expression.valueWith((x: x + offset, y: 1.3, a: 1.7)) };
		var coarse = SymLimit.attempt { at.(1e-4) - at.(-1e-4) / 2e-4 }, fine = coarse !? { at.(1e-5) - at.(-1e-5) / 2e-5 };
		var isSmooth = fine.notNil and: { (fine - coarse).abs < (1e-4 * (1 + fine.abs)) } and: { at.(0).abs < 1e5 };
		if(isSmooth) { this.assertClose(slope.valueWith((x: x, y: 1.3, a: 1.7)), fine, 1e-5, [expression, x]) };
		^isSmooth
	}

	test_everyFunctionHasTheRightDerivative {
		Sym.functions.select { |name| SymFunction.at(name).isBuiltIn }.do { |name|
			var call = Sym.call(name, \x);
			this.assert([0.4, 1.6, -0.6, -2.2].every { |x| this.checkSlope(call, call.diff(\x), x) }, name, false)
		}
	}

	test_aDerivativeMatchesAFiniteDifference {
		var checked;
		thisThread.randSeed = 10;
		checked = (1..200).count {
			var expression = SymTestFormulas.expression(3);
			this.checkSlope(expression, expression.diff(\x), 0.731)
		};
		this.assert(checked > 180, "% were smooth".format(checked));
	}

	test_derivativesOfTheFactorial {
		var slope = "fact(x)".asSym.diff(\x, 2);
		this.assertSame("fact(2*x)".asSym.diff, "2*fact(2*x)*digamma(2*x + 1)");
		this.assertSame(slope.asString, slope);
		this.assert([0.4, 7.5, -2.3].every { |x| this.checkSlope(slope, slope.diff(\x), x) }, "the third derivative");
		this.assertRefused("digamma(-2)", "infinite");
		this.assertRefused({ "digamma(x)".asSym.valueWith((x: 0)) }, "no value");
	}

	test_derivativesOfUnknowns {
		this.assertSame("f(x**2)".asSym.diff, "2*x*f'(x**2)");
		this.assertSame("f(x, y)".asSym.diff(\x).diff(\y), "f(x, y)".asSym.diff(\y).diff(\x));
		this.assertSame("int(exp(t**2), t, 0, x**2)".asSym.diff(\x), "2*x*exp(x**4)");
		this.assertSame("x**5".asSym.diff(\x, 3), "60*x**2");
		this.assertRefused({ \x.asSym.diff(2) }, "not a variable");
		this.assertRefused({ \x.asSym.diff(\x, -1) }, "order");
	}

	test_standardIntegralsAreFoundAndDifferentiateBack {
		#[
			"x**a", "x**2*exp(-x)*sin(3*x)", "sin(x)**3*cos(x)**2", "tan(x)**3", "sec(x)**3", "1/(1 + sin(x))", "1/(x**2 + a**2)", "1/(x**2 - 2)",
			"1/(x**4 + 1)", "1/(x**3 - 2)", "(x**2 + 1)/((x - 1)**3*(x**2 + x + 1)**2)", "x*ln(x)**2", "x*atan(x)", "x*exp(x**2)", "exp(sqrt(x))",
			"1/(1 + exp(x))", "sqrt(x**2 + 1)", "x**2/sqrt(9 - x**2)", "(x**2 + 1)**(-3/2)", "x/sqrt(x + 3)", "1/(x*ln(x))", "sin(ln(x))",
			"x*cosh(x)", "tanh(a*x)**3", "x/(1 + abs(x))", "x*abs(2*x - 1)", "1/(sqrt(x) + x**(1/3))", "exp(i*x)*cos(x)", "x*2**x"
		].asSym.addAll(
			Sym.functions.select { |name| SymFunction.at(name).isBuiltIn }.difference([\fact]).collect { |name| Sym.call(name, "2*x + 1") }
		).do { |integrand|
			var result = integrand.integrate(\x);
			this.assert(result.asString.contains("int(").not, "% has a closed form".format(integrand), false);
			this.assert([0.4, 1.6, -0.3].every { |x| this.checkSlope(result, integrand, x) }, integrand.asString, false);
		}
	}

	test_aRandomIntegralDifferentiatesBack {
		var found;
		thisThread.randSeed = 11;
		found = (1..100).count {
			var integrand = SymTestFormulas.expression(2, #["x", "x", "x + 1", "2*x", "x**2", "2", "a"]), result = integrand.integrate(\x);
			var point = (x: 0.731, y: 1.3, a: 1.7);
			this.assertClose(result.diff(\x).valueWith(point), integrand.valueWith(point), 1e-7, integrand);
			result.asString.contains("int(").not
		};
		this.assert(found > 60, "% had a closed form".format(found));
	}

	test_whatHasNoClosedFormStaysUnevaluated {
		this.assertPrints("x + 2*exp(x**2)".asSym.integrate, "x**2/2 + 2*int(exp(x**2), x)");
		["int(sin(x)/x, x)", "int(exp(-x**2), x, 0, 1)", "int(1/cos(x)**2, x, 0, pi)", "int(sin(x), x, 0, oo)", "int(1/x**2, x, -t, t)"].do { |text|
			this.assertPrints(text, text)
		};
		this.assertClose("int(exp(-x**2), x, -oo, oo)".asSym.asFloat, pi.sqrt);
		this.assertClose("int(exp(-(x - 50)**2), x, -oo, oo)".asSym.asFloat, pi.sqrt, 1e-7);
		this.assertRefused({ "int(1/sin(x), x, 0, 1)".asSym.asFloat }, "no value");
		this.assertRefused({ "int(sin(x)/x, x)".asSym.valueWith((x: 1)) }, "no closed form");
	}

	test_definiteIntegrals {
		[
			["sin(x)", 0, pi, 2], ["x**2", \a, \b, "(b**3 - a**3)/3"], ["1/x", -2, -1, "-ln(2)"], ["1/x", 1, "t**2 + 1", "ln(t**2 + 1)"], ["ln(x)", 0, 1, -1],
			["1/sqrt(x)", 0, 4, 4], ["sqrt(1 - x**2)", -1, 1, "pi/2"], ["abs(x)", -1, 2, "5/2"], ["1/(1 + x**2)", -inf, inf, pi],
			["x**2*exp(-x)", 0, inf, 2], ["1/(x*(x + 1))", 1, inf, "ln(2)"], ["exp(-x)*sin(x)", inf, 0, "-1/2"]
		].do { |row| this.assertEquivalent(row[0].asSym.integrate(\x, row[1], row[2]), row[3]) };
		this.assertRefused("int(1/x**2, x, -1, 1)", "diverges");
		this.assertRefused("int(x/(x - 1) + abs(x), x, 0, 3)", "diverges");
		this.assertRefused("int(a/(x**2 - 2), x, 0, oo)", "diverges");
		this.assertRefused({ \x.asSym.integrate(\x, 0) }, "both bounds");
	}

	// The antiderivative jumps at pi, so its difference at the bounds is 0, which is wrong.
	test_aJumpInTheAntiderivativeDoesNotMislead {
		this.assertSame("int(1/(2 + cos(x)), x, 0, 2*pi)", "2*pi/sqrt(3)");
		this.assertSame("int(1/(2 + cos(x)), x, pi, -3*pi)", "-4*pi/sqrt(3)");
		this.assertSame("int(1/(1 + sin(x)**2), x, 0, pi)", "pi/sqrt(2)");
		this.assertSame("int(1/(5 - 4*cos(x))**2, x, 0, 2*pi)", "10*pi/27");
		this.assertEquivalent("int(1/(2 + sin(3*x)), x, -1, 2*pi - 1)", "2*pi/sqrt(3)");
		this.assertPrints("int(1/(1 + 2*cos(x)), x, 0, 2*pi)", "int(1/(2*cos(x) + 1), x, 0, 2*pi)");
	}

	// Unbounded, each of these takes several times as many steps.
	test_aFailedSearchIsBounded {
		["(x + 1)**(1/3)*(atan(x) + 1/x)/(x**2 - x)", "atan(sqrt(2*x)*sinh(x + 1)) + tanh(tanh(2*x)) + sqrt(tanh(2/x))"].asSym.do { |hard|
			var before = SymEffort.spent, result = (hard + "x*ln(x)").integrate(\x);
			this.assert(SymEffort.spent - before < 1.1e7, "% took % steps".format(hard, SymEffort.spent - before));
			this.assertSame(Sym.sum(result.terms.reject { |term| term.asString.contains("int(") }), "x**2*ln(x)/2 - x**2/4");
		}
	}

	// The inner value lies on the outer function's branch cut. The expected values are from mpmath.
	test_roundingDoesNotPickTheSideOfABranchCut {
		this.assertClose("atan(asech(x))".asSym.valueWith((x: pi)), "atan(i*acos(1/x))".asSym.valueWith((x: pi)));
		this.assertClose("atan(asech(pi))".asSym.valueWith, Complex(0.5pi, 1.104251428379));
		(1..12).do { |k|
			var point = (x: k / 13);
			this.assertClose("ln(-exp(i*x)*exp(-i*y))".asSym.valueWith((x: k, y: k)), Complex(0, pi));
			this.assertClose("sqrt(acosh(x)**2)".asSym.valueWith(point), Complex(0, point.x.acos));
			this.assertClose("ln(cos(acosh(x)) - 9)".asSym.valueWith(point).imag, pi);
			this.assertClose("ln((-x)**y*(-x)**z)".asSym.valueWith((x: k, y: k / 13, z: 1 - (k / 13))).imag, pi);
		}
	}

	// The expected values are from mpmath, at 200 digits.
	test_aConstantKeepsItsDigitsWhenItsTermsCancel {
		[
			["int(x**3*exp(-x), x, 0, 1/1000)", 2.49800083309529e-13],
			["int(x**20*sin(x), x, 0, 1)", 0.03882361874236782],
			["exp(pi*sqrt(163)) - 262537412640768744", -7.499274028018143e-13],
			["ln(1 + 1/10**9) - atan(1/10**9)", -4.999999993333333e-19],
			["asin(1/1000) - tan(1/1000) + sinh(1/1000) - 1/1000", -5.0000009126975614e-17],
			["sin(10 + 1/10**12) - sin(10)", -8.390715290761804e-13],
			["(1 + sqrt(2))**40 - 2046573816377474", -4.886215156265627e-16]
		].do { |row| this.assertClose(row[0].asSym.asFloat / row[1], 1, 1e-12, row[0]) };
		this.assertClose("sin(1)**2 + cos(1)**2 - 1".asSym.asFloat, 0, 1e-15);
	}

	test_inverseHyperbolicFunctionsKeepSmallValues {
		["asinh(x)", "atanh(x)", "acsch(1/x)", "acoth(1/x)"].do { |text| this.assertClose(text.asSym.valueWith((x: 1e-13)) * 1e13, 1) }
	}

	test_transforms {
		this.assertEquivalent("t**2*exp(-a*t) + sin(w*t)".asSym.laplace, "2/(s + a)**3 + w/(s**2 + w**2)");
		this.assertEquivalent("exp(-t**2)".asSym.fourier, "sqrt(pi)*exp(-w**2/4)");
		this.assertEquivalent("t*exp(-2*abs(t))".asSym.fourier, "-8*i*w/(w**2 + 4)**2");
		["exp(-3*t**2 + t)", "exp(-abs(t))"].do { |text| this.assertEquivalent(text.asSym.fourier.inverseFourier, text) };
		this.assertPrints("laplace(1 + 2*f(t), t, s)", "2*laplace(f(t), t, s) + 1/s");
	}
}
