// The worked examples of the SyMath library for Ruby, in its order.
TestSymSyMath : SymTestCase {
	tearDown {
		[\poly, \d2].do { |name| Sym.undefine(name) };
		SymVectorSpace.default = \euclidean_3d;
	}

	test_simplifying {
		["sin(x) + 2*sin(x)", "3*sin(x)", "3**4", 81, "ln(e) + sin(pi/2)", 2, "e*e*e*e", "e**4", "x*4*x*3*y*y**10", "12*x**2*y**11"].pairsDo { |a, b|
			this.assertPrints(a, b.asString)
		};
		this.assertSame(Sym.call(\sin, \x), "sin(x)");
		this.assertSame(Sym.call(\int, \x), "x**2/2");
		this.assertEquals(Sym.describe(\sin), "sin(x): sine");
	}

	test_definitions {
		var poly = Sym.define(\poly, [\x, \y], "x**3 + y**2 + 1");
		Sym.defineOperator(\d2, [\f, \x], "d(d(f)/d(x))/d(x)");
		this.assertSame(poly.(2, 3).evaluate, 18);
		this.assertRefused({ poly.(3) }, "2 argument");
		this.assertSame(SymLambda("x**3 + y**2 + 1", [\x, \y]).(2, 3), 18);
		this.assertSame("(lmd(x**3 + y**2 + 1, x, y)).(2,3)", 18);
		this.assertSame("d2(x**3 + 2, x)", "6*x");
	}

	test_calculus {
		[
			"d(tan(2*y + 3))/d(y)", "2*(tan(2*y + 3)**2 + 1)",
			"d(sin(x))", "cos(x)*dx",
			"d(lmd(x**2 + y**3 + 1, y))", "lmd(3*y**2*dy, y)",
			"d(lmd(x**2 + y**3 + 1, x, y))", "lmd(3*y**2*dy + 2*x*dx, x, y)",
			"d(y**2 + x**3 + 1)/d(x)", "3*x**2",
			"dpart(x**2 + y**3 + 1, x)", "2*x",
			"dpart(x**2 + y**3 + 1, y)", "3*y**2",
			"int(2**x)", "2**x/ln(2)",
			"int(2**x, 3, 4)", "8/ln(2)"
		].pairsDo { |a, b| this.assertSame(a, b) };
		this.assertSame("x**2 + y**3 + 1".asSym.differential(\x), "2*x*dx");
	}

	test_vectorSpaces {
		var minkowski = SymVectorSpace.at(\minkowski_4d), mine = SymVectorSpace(\myspace, [\v, \w, \x, \y, \z]);
		this.assertSame([minkowski.vector(\d), minkowski.form(\c)], ["vector(d, minkowski_4d)", "form(c, 1, minkowski_4d)"]);
		this.assert(SymVectorSpace.names.includesAll([\euclidean_3d, \minkowski_4d, \quantum_logic, \myspace]), "names");
		this.assertPrints(mine.vector(\v1), "vector(v1, myspace)");
		SymVectorSpace.default = SymVectorSpace(\norm, [\a, \b, \c], normalized: true);
		["A B|c>", "A B|c>", "<a|a>", "1", "|a>|b>", "|a,b>"].pairsDo { |a, b| this.assertPrints(a, b) };
		SymVectorSpace.default = \quantum_logic;
		["qX|0>", "|1>", "<1|qX|0>", "1", "qH|0>", "|+>"].pairsDo { |a, b| this.assertPrints(a, b) };
	}

	test_exteriorAlgebra {
		[
			"d(x)^d(y)^d(z)", "dx^dy^dz",
			"d(x)^d(x)^d(z)", 0,
			"xd(x1 - x1*x2 + x3**2)", "dx1 - (dx1*x2 + x1*dx2) + 2*x3*dx3",
			"flat(x1'^x2')", "dx1^dx2",
			"sharp(dx1^dx2)", "x1'^x2'",
			"hodge(dx1^dx2)", "dx3",
			"hodge(3)", "3*dx1^dx2^dx3",
			"grad(x1 - x1*x2 + x3**2)", "2*x3*x3' - x2*x1' - x1*x2' + x1'",
			"curl(-x2*x1' + x1*x2*x2' + x3*x3')", "x2*x3' + x3'",
			"div(-x2*x1' + x1*x2*x2' + x3*x3')", "x1 + 1",
			"laplacian(x1**2 + x2**2 + x3**2)", 6,
			// SyMath gives the opposite sign; this one makes codiff the adjoint of d.
			"codiff(x1**2*(dx1^dx3) + x2**2*(dx3^dx1) + x3**2*(dx1^dx2))", "-2*x1*dx3"
		].pairsDo { |a, b| this.assertSame(a, b) }
	}

	test_matrices {
		var row = Matrix[[1, 2, 3]].asSym, column = Matrix[[4], [5], [5]].asSym, square = Matrix[[4, 7], [2, 6]].asSym;
		this.assertSame(row.flop.asArray, [[1], [2], [3]]);
		this.assertSame(row.kronecker(column).asArray, [[4, 8, 12], [5, 10, 15], [5, 10, 15]]);
		this.assertSame([square.det, square.trace], [10, 10]);
		this.assertSame(square.inverse.asArray, [["6/10", "-7/10"], ["-2/10", "4/10"]]);
		this.assertSame(square.adjoint.asArray, [[6, -7], [-2, 4]]);
		this.assertSame(SymVectorSpace.default.fromMatrix(row), "dx1 + 2 dx2 + 3 dx3");
		this.assertSame(SymVectorSpace.default.fromMatrix(column), "4 x1' + 5 x2' + 5 x3'");
	}

	test_rewriting {
		var nested = "sin(sin(sin(a + b) - sin(f)))".asSym, matches = "x**2 + y**2 + 3".asSym.match("a + b", [\a, \b]);
		var polynomial = "6*x**2 + 24*x**3 - 27*x**4 + 18*x**5 + 72*x**6 - 9*x".asSym;
		this.assertPrints("x**y".asSym.replace((x: "a + 2", y: "b + 3")), "(a + 2)**(b + 3)");
		this.assertSame(matches.collect(_[\a]), ["x**2", "y**2", 3, "x**2 + y**2", "x**2 + 3", "y**2 + 3"]);
		this.assertSame(matches.collect(_[\b]), ["y**2 + 3", "x**2 + 3", "x**2 + y**2", 3, "y**2", "x**2"]);
		this.assertSame(nested.matchReplace("sin(x)", "e*x", [\x]), "e*sin(sin(a + b) - sin(f))");
		this.assertSame(nested.iterate(\matchReplace, "sin(x)", "e*x", [\x]), "e*e*(e*(a + b) - e*f)");
		this.assertPrints(polynomial.factorize, "3*x*(2*x - 1)*(4*x + 3)*(3*x**3 + 1)");
		this.assertPrints(polynomial.factorize.expand, "72*x**6 + 18*x**5 - 27*x**4 + 24*x**3 + 6*x**2 - 9*x");
	}
}
