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
		Sym.functions.select { |name| SymFunction.at(name).isBuiltIn and: { name != \fact } }.do { |name|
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
			["sin(x)", 0, pi, 2], ["x**2", \a, \b, "(b**3 - a**3)/3"], ["1/x", -2, -1, "-ln(2)"], ["1/x", 1, \t, "ln(t)"], ["ln(x)", 0, 1, -1],
			["1/sqrt(x)", 0, 4, 4], ["sqrt(1 - x**2)", -1, 1, "pi/2"], ["abs(x)", -1, 2, "5/2"], ["1/(1 + x**2)", -inf, inf, pi],
			["x**2*exp(-x)", 0, inf, 2], ["1/(x*(x + 1))", 1, inf, "ln(2)"], ["exp(-x)*sin(x)", inf, 0, "-1/2"]
		].do { |row| this.assertEquivalent(row[0].asSym.integrate(\x, row[1], row[2]), row[3]) };
		this.assertRefused("int(1/x**2, x, -1, 1)", "diverges");
		this.assertRefused("int(a/(x**2 - 2), x, 0, oo)", "diverges");
		this.assertRefused({ \x.asSym.integrate(\x, 0) }, "both bounds");
	}

	// The antiderivative jumps at pi, so its difference at the bounds is 0, which is wrong.
	test_aJumpInTheAntiderivativeDoesNotMislead {
		this.assertClose("int(1/(2 + cos(x)), x, 0, 2*pi)".asSym.asFloat, 2pi / 3.sqrt);
	}

	test_transforms {
		this.assertEquivalent("t**2*exp(-a*t) + sin(w*t)".asSym.laplace, "2/(s + a)**3 + w/(s**2 + w**2)");
		this.assertEquivalent("exp(-t**2)".asSym.fourier, "sqrt(pi)*exp(-w**2/4)");
		this.assertEquivalent("t*exp(-2*abs(t))".asSym.fourier, "-8*i*w/(w**2 + 4)**2");
		["exp(-3*t**2 + t)", "exp(-abs(t))"].do { |text| this.assertEquivalent(text.asSym.fourier.inverseFourier, text) };
		this.assertPrints("laplace(1 + 2*f(t), t, s)", "2*laplace(f(t), t, s) + 1/s");
	}
}
