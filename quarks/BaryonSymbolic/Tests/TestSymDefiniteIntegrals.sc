TestSymDefiniteIntegrals : SymTestCase {
	test_aClosedFormHoldsForEveryValue {
		[
			["int(1/(1 + x**2), x, 0, t)", "atan(t)"], ["int(1/sqrt(x), x, 0, t)", "2*sqrt(t)"], ["int(exp(x/a), x, 0, 1)", "a*exp(1/a) - a"],
			["int(exp(-(a**2 + 1)*x), x, 0, oo)", "1/(a**2 + 1)"], ["int((2*x - 1)/(x**2 - x + 1), x, 0, t)", "ln(t**2 - t + 1)"],
			["int(x**(-101/100), x, 1, oo)", 100]
		].do { |row| this.assertEquivalent(*row) }
	}

	test_whatFailsForSomeValueStaysUnevaluated {
		[
			"int(1/x, x, 1, t)", "int(tan(x), x, 0, t)", "int(x**a, x, 0, 1)", "int(exp(-a*x), x, 0, oo)", "int(sin(a*x), x, 0, 1)",
			"int(1/(x**2 + a), x, 0, 1)", "int(1/(x - 100)**2, x, 0, t)", "int(1/x, x, 1, i*t - 1)", "int(1/(a + cos(x)), x, 0, 2*pi)"
		].do { |text| this.assert(text.asSym.asString.contains("int("), text, false) }
	}

	test_aTangentLeavesNoJump {
		["2 + cos(x)", "2 + sin(x)", "3 + sin(2*x) - cos(2*x)", "sin(x) - 2"].do { |below|
			var integrand = below.asSym.reciprocal, result = integrand.integrate(\x, 0, \t);
			this.assert(result.asString.contains("int(").not, below, false);
			[-9.0, pi, 6.0].do { |t| this.assertClose(result.valueWith((t: t)), SymQuadrature(integrand, \x.asSym, Dictionary.new).between(0.0, t), 1e-7, below) }
		}
	}

	test_largeTermsDoNotHideAJump {
		this.assertClose("int(10**9 + 1/(2 + exp(i*x)), x, 0, 2*pi)".asSym.valueWith, 2e9 * pi + pi, 1e-12)
	}

	test_positiveVariables {
		[
			["exp(-a*x)", 0, inf, "1/a"], ["x**a", 0, 1, "1/(a + 1)"], ["1/x", 1, \a, "ln(a)"], ["ln(x)", 0, \a, "a*ln(a) - a"],
			["1/(x**2 + a**2)", -inf, inf, "pi/a"], ["1/(x + a - 1)", 0, 1, "int(1/(x + a - 1), x, 0, 1)"]
		].do { |row| this.assertEquivalent(row[0].asSym.integrate(\x, row[1], row[2], \a), row[3]) };
		this.assertRefused({ \x.asSym.integrate(\x, 0, 1, 2) }, "not a variable");
	}

	test_valueWithIntegratesNumerically {
		[
			["int(1/x, x, 1, t)", 0.5, 0.5.log], ["int(sin(t*x), x, 0, 1)", 0, 0], ["int(abs(sin(x)), x, 0, t)", 3pi, 6],
			["int(1 + exp(-10**8*(x - 3/10)**2), x, 0, t)", 6, pi.sqrt / 1e4 + 6], ["int(1/(x**2 + t**2), x, -oo, oo)", -1e-6, 1e6 * pi]
		].do { |row| this.assertClose(row[0].asSym.valueWith((t: row[1])), row[2], 1e-8, row[0]) }
	}

	test_valueWithFindsPoles {
		[
			"int(1/(x - 1) + 1/(x + 1), x, -t, t)", "int(1 + 1/(x - 3/10)/10**9, x, 0, t)", "int(tan(x), x, -t, t)",
			"int(1/(1 + cos(x)), x, 0, t)", "int(exp(x)/(x**2 - 2*x + 1), x, 0, t)", "int(exp(t*x/4), x, 0, oo)"
		].do { |text| this.assert(this.errorOf { text.asSym.valueWith((t: 4)) }.isKindOf(SymError), text, false) }
	}

	test_uGensNeedAClosedForm {
		var graph = { |text| SynthDef(\formula, { Out.ar(0, text.asSym.valueWith((t: SinOsc.ar, a: 2))) }) };
		["int(1/(a + cos(x)), x, 0, t)", "int(sin(t*x), x, 0, 1)"].do { |text|
			this.assert(graph.(text).children.any { |ugen| ugen.isKindOf(UnaryOpUGen) and: { ugen.operator == \cos } }, text, false)
		};
		this.assertRefused({ graph.("int(1/x, x, 1, t)") }, "positive");
	}

	test_aMovingJumpIsNotDifferentiatedAway {
		this.assertRefused({ "int(sign(x - a)*exp(x**2), x, 0, 1)".asSym.diff(\a) }, "jump")
	}
}
