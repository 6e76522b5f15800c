TestSymAlgebras : SymTestCase {
	tearDown { SymVectorSpace.default = \euclidean_3d }

	randomQuaternion { ^SymQuaternion(*Array.fill(4, { [rrand(1, 5), -2, \a, "sqrt(2)"].choose })) }

	randomForm { |degree, names|
		^Sym.sum(2.collect {
			names.scramble.keep(degree).inject(SymTestFormulas.expression(2, names ++ [2]), { |form, name| form.wedge(name.asSym.differential) })
		})
	}

	test_hamiltonsRules {
		["i*j", "k", "j*i", "-k", "j*k", "i", "k*i", "j", "i*j*k", "-1", "j**2", "-1", "exp(pi*k/2)", "k", "abs(1 + i + j + k)", "2"].pairsDo { |a, b|
			this.assertSame(SymQuaternion.parse(a), SymQuaternion.parse(b))
		};
		this.assertSame(SymQuaternion(1, 2, 3, \z).components, [1, 2, 3, \z]);
		this.assertEquivalent("sqrt(2*qj)", "1 + qj");
		this.assertRefused("sin(qj)", "not a scalar");
		this.assertRefused("qj*dx", "cannot be combined");
	}

	test_quaternionsAreADivisionAlgebra {
		thisThread.randSeed = 12;
		15.do {
			var p = this.randomQuaternion, q = this.randomQuaternion, r = this.randomQuaternion;
			this.assertSame(p * q * r, p * (q * r));
			this.assertSame((p * p.reciprocal).normalize, 1);
			this.assertSame((p * q).conjugate, q.conjugate * p.conjugate);
			this.assertSame(p.asString, p);
		}
	}

	test_gates {
		[
			"qH qX qH", "qZ", "qX*qY", "i*qZ", "qT**2", "qS", "qS*adjoint(qS)", 1, "1/qT", "qT**7", "qCNOT qSWAP qCNOT qSWAP qCNOT", "qSWAP",
			"qCNOT qH|0,0>", "(|0,0> + |1,1>)/sqrt(2)", "qCCNOT|1,1,0>", "|1,1,1>", "<+|->", 0, "<R|qY|R>", 1, "|0><0| + |1><1|", 1,
			"(qCNOT*qX)|0,0>", "|1,1>", "<0,1|qX", "<1,1|", "abs(3|0> + 4i|1>)", 5
		].pairsDo { |a, b| this.assertSame(a, b) };
		["|->", "-i*qY", "<L|"].do { |text| this.assertPrints(text, text) };
	}

	test_gatesMultiplyAsTheirMatricesDo {
		var names = #[\qX, \qY, \qZ, \qH, \qS, \qT], space = SymVectorSpace.at(\quantum_logic);
		thisThread.randSeed = 13;
		20.do {
			var gates = Array.fill(4, { names.choose.asSym }), product = Sym.product(gates);
			this.assertSame(space.fromMatrix(gates.collect(_.asMatrix).reduce('*')), product);
			this.assertSame(product.asString, product);
		}
	}

	test_namedKetsAndOperators {
		SymVectorSpace.default = SymVectorSpace(\levels, [\a, \b], normalized: true);
		["<a|a>", 1, "<a|b>", 0, "<p|p>", 1, "<a,p|a,q>", "<p|q>", "conj(<p|q>)", "<q|p>", "adjoint(op(A))*op(A)", 1, "|a><b|b>", "|a>"].pairsDo { |a, b|
			this.assertSame(a, b)
		};
		["<p|A B|q>", "A*|p>", "1/<p|A|q>", "|a><b|", "<a|A", "op(A)*op(B)"].do { |text| this.assertPrints(text, text) };
		this.assertSame("adjoint(i*A B|p>)", "-i*<p|*adjoint(op(B))*adjoint(op(A))");
	}

	test_wedgeAndInnerProducts {
		["dy^dx", "-dx^dy", "x^dy^dy", 0, "(dx^dx)^(dy^dy)", 0, "(dx + dy)^(dx - dy)", "-2*dx^dy", "dx*x'", 1, "dx*y'", 0,
			"form(a, 2)^dx", "dx^form(a, 2)"].pairsDo { |a, b| this.assertSame(a, b) };
		["dx*dy", "d(t)^dx", "partial(t)", "(form(a)*b')", "vector(b, minkowski_4d)", "form(c, 2, minkowski_4d)"].do { |text| this.assertPrints(text, text) };
		this.assertRefused("dx^x'", "not both forms");
		this.assertRefused("1/dx", "cannot divide");
		this.assertRefused("hodge(d(t))", "basis forms");
		this.assertRefused("curl(x1)", "not a vector");
	}

	test_dOfDIsZero {
		var names = [\x0, \x1, \x2, \x3];
		thisThread.randSeed = 14;
		30.do { |n|
			var form = this.randomForm(n % 3, names);
			this.assertSame(form.exteriorDerivative(\minkowski_4d).exteriorDerivative(\minkowski_4d), 0);
			this.assertSame(form.asString, form);
		};
		this.assertSame("d(d(f(x, y, z)*dx))", 0);
	}

	test_vectorCalculusIdentities {
		var field = "f(x, y, z)*x' + g(x, y, z)*y' + h(x, y, z)*z'".asSym;
		this.assertSame("f(x, y, z)".asSym.grad.curl, 0);
		this.assertSame(field.curl.divergence, 0);
		this.assertEquivalent(field.curl.curl, field.divergence.grad - field.laplacian);
	}

	test_otherMetrics {
		var sphere = SymVectorSpace(\spherical, [\r, \u, \v], [1, "r**2", "r**2*sin(u)**2"]);
		var skew = SymVectorSpace(\skew, [\q, \p], [[2, 1], [1, 3]]), vector = skew.fromMatrix([[\a], [\b]]);
		this.assertSame("1/r".asSym.laplacian(sphere), 0);
		this.assertSame("r**2*cos(u)".asSym.laplacian(sphere), "4*cos(u)");
		this.assertSame("x0**2 + x1**4".asSym.laplacian(\minkowski_4d), "12*x1**2 - 2");
		this.assertSame("dx0^dx1".asSym.hodge(\minkowski_4d).hodge(\minkowski_4d), "-dx0^dx1");
		this.assertSame(vector.lowerIndices(skew).asMatrix(skew).asArray, [["2*a + b", "a + 3*b"]]);
		this.assertSame(vector.lowerIndices(skew).raiseIndices(skew), vector);
		this.assertSame(1.asSym.hodge(skew), "sqrt(5)*d(q)^d(p)");
		this.assertRefused({ SymVectorSpace(\bad, [\p, \q], [[1, 2], [3, 4]]) }, "symmetric");
		this.assertRefused({ \p.asSym.grad(SymVectorSpace(\flat, [\p, \q], [1, 0])) }, "singular");
		this.assertRefused({ SymVectorSpace.at(\nowhere) }, "not one of");
	}
}
