TestSymMatrixProducts : SymMatrixTestCase {
	test_aMatrixTimesItsInverseIsExactlyTheIdentity {
		#[
			"a b; c d", "1+i 2; 3 i", "sqrt(2) 1; sqrt(3) sqrt(5)", "1+i sqrt(2); x 3", "cos(t) -sin(t); sin(t) cos(t)",
			"2**(1/3) 1; 1 2**(1/3)", "sqrt(x) 1; 1 x", "exp(t) 1; pi exp(-t)", "1/x 1 0; i y sqrt(2); 1 0 x+y", "sqrt(1+sqrt(2)) 1; i 2"
		].do { |text|
			var a = this.m(text), inverse = a.inverse;
			[a * inverse, inverse * a, a.matrixPower(-2) * a.matrixPower(2)].do { |product|
				this.assertEquals(product, this.identity(a.rows), text, false);
				this.assert(product.isIdentity, text, false);
			}
		}
	}

	test_propertiesCompareValues {
		["cos(t) -sin(t); sin(t) cos(t)", "1/sqrt(2) 1/sqrt(2); -1/sqrt(2) 1/sqrt(2)"].do { |text|
			this.assert(this.m(text).isOrthogonal and: { this.m(text).isUnitary }, text)
		};
		this.assert(this.m("(1+i)/2 (1-i)/2; (1-i)/2 (1+i)/2").isUnitary, "a square root of NOT");
		this.assert(this.m("cos(1) sin(1); sin(1) cos(1)").isOrthogonal.not, "a sign is wrong");
		this.assert(this.m("sin(x)**2+cos(x)**2").isIdentity, "1 in disguise");
		this.assert(this.m("0 (x+1)**2; x**2+2*x+1 0").isSymmetric, "written in two ways");
		this.assert(this.m("1 + sin(x)/20").isIdentity(0.1) and: { this.m("x**2 + 2").isIdentity(0.1).not }, "a tolerance holds for every value");
		this.assert(this.m("sqrt(2)").within(1e-3, [[1.414]]) and: { this.m("sqrt(2)").within(1e-4, [[1.414]]).not }, "a constant can be");
	}

	test_powers {
		var fibonacci = this.m("1 1; 1 0");
		this.assertSame(fibonacci.matrixPower(100)[0, 1], "354224848179261915075");
		this.assertMatrix(fibonacci.matrixPower(0), "1 0; 0 1");
		this.assertMatrix(this.m("1 x; 0 1").matrixPower(-3e9), "1 -3000000000*x; 0 1");
		this.assertRefused({ this.m("10**6000").matrixPower(1e6) }, "past the limit");
	}

	test_textIsReadAsFormulas {
		var a = Matrix[[\a, "x + 1"], [2, \d]];
		this.assertSame(a.det, "a*d - 2*x - 2");
		this.assertSame(a.trace, "a + d");
		this.assertSame((a * 2)[0, 1], "2*x + 2");
		this.assertSame(a.neg[0, 0], "-a");
		this.assert((a * a.inverse).isIdentity, "the inverse");
	}

	test_elementsThatAreNotScalarsStillMultiply {
		var i = SymQuaternion(0, 1, 0, 0), j = SymQuaternion(0, 0, 1, 0);
		this.assertEquals((Matrix[[i]] * Matrix[[j]]).asScalar, i * j);
		SynthDef(\mix, { this.assert((this.m("sqrt(2) 1/2") * DC.ar([1, 2]))[0].isKindOf(UGen), "UGens") });
	}
}
