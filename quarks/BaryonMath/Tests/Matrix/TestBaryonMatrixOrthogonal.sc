TestBaryonMatrixOrthogonal : TestBaryonMatrixCase {
	test_hadamardMatrices {
		this.assertSame(Matrix.newHadamard(4), Matrix[[1, 1, 1, 1], [1, -1, 1, -1], [1, 1, -1, -1], [1, -1, -1, 1]]);
		([1, 2] ++ (4, 8 .. 48)).do { |n|
			var h = Matrix.newHadamard(n);
			this.assert(h.flat.every { |x| x.abs === 1 } and: { h * h.flop == Matrix.newScalar(n, n) }, "order" + n)
		};
		this.assert(Matrix.newHadamard(12, true).isOrthogonal, "normalized");
		[0, 3, 6].do { |n| this.assertThrows(\argument, "cannot make the order", { Matrix.newHadamard(n) }) };
		this.assertThrows(\argument, "is 56", { Matrix.newHadamard(52) });
		this.assertThrows(\argument, "true or false", { Matrix.newHadamard(4, 1) });
	}

	test_rotations {
		this.assertNear(Matrix.newRotation(0.5pi), [0, -1, 1, 0]);
		this.assertNear(Matrix.newRotation(0.7, 3, 2, 0), Matrix.newAxisRotation([0, 1e-200, 0], 0.7));
		this.assertNear(Matrix.newAxisRotation([1, 1, 1], 2pi / 3), [0, 0, 1, 1, 0, 0, 0, 1, 0]);
		this.assertThrows(\argument, "two different axes", { Matrix.newRotation(1, 3, 1, 1) });
		this.assertThrows(\index, "out of range", { Matrix.newRotation(1, 2, 0, 2) });
		[nil, 0 / 0, inf, [1, 2], Complex(0, 1)].do { |angle| this.assertThrows(\argument, "finite real", { Matrix.newRotation(angle) }) };
		this.assertThrows(\argument, "no direction", { Matrix.newAxisRotation([0, 0, 0], 1) });
		this.assertThrows(\shape, "3 elements", { Matrix.newAxisRotation([0, 1], 1) });
	}

	test_aUGenTurnsARotation {
		var rates;
		SynthDef(\turning, {
			rates = [Matrix.newRotation(LFSaw.kr(1)), Matrix.newAxisRotation([SinOsc.ar(1), 1, 0], LFSaw.kr(1))].collect(_.rate)
		});
		this.assertEquals(rates, [\control, \audio]);
	}
}
