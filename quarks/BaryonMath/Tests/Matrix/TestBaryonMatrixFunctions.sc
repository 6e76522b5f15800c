TestBaryonMatrixFunctions : TestBaryonMatrixCase {
	test_theExponentialOfATurnIsARotation {
		[0, 0.3, 40].do { |angle| this.assertNear(Matrix[[0, angle.neg], [angle, 0]].matrixExp, Matrix.newRotation(angle)) };
		this.assertNear(Matrix[[1, 1], [0, 1]].matrixExp, Matrix[[1, 1], [0, 1]] * 1.exp);
		this.assertSame(Matrix.new.matrixExp, Matrix.new)
	}

	test_aFractionOfARotationIsARealRotation {
		var part = Matrix.newAxisRotation([1, 2, 3], 2.4).matrixPower(0.25);
		this.assertNear(part, Matrix.newAxisRotation([1, 2, 3], 0.6));
		this.assert(part.flat.every(_.isFloat), "real")
	}

	test_logarithmsAndRootsUndoExponentialsAndSquares {
		var negatives = Matrix[[1, 2], [0.5, 3]] * Matrix[[-1, 0], [0, -1]] * Matrix[[1, 2], [0.5, 3]].inverse;
		[this.general, this.complex, this.hilbert(4), this.cycle(4), Matrix.newRotation(pi), negatives, Matrix[[-4]], Matrix[[2, 1], [0, 2]]].do { |m|
			this.assertNear(m.matrixLog.matrixExp, m, 1e-11);
			this.assertNear(m.matrixPower(0.5).matrixPower(2), m, 1e-11)
		};
		this.assertNear(Matrix[[1, 1], [1, 1]].matrixPower(0.5), Matrix.fill(2, 2, 0.5.sqrt))
	}

	test_whatHasNoValueIsRefused {
		this.assertThrows(\singular, "matrixLog", { Matrix[[1, 1], [1, 1]].matrixLog });
		this.assertThrows(\singular, "matrixPower", { Matrix[[0, 1], [0, 0]].matrixPower(0.5) });
		this.assertThrows(\notFinite, "matrixExp", { Matrix[[800]].matrixExp });
		this.assertThrows(\shape, "matrixExp", { this.tall.matrixExp })
	}

	test_noOperatorWrapsAt32Bits {
		var m = Matrix[[2000000000]], lowest = Matrix[[-2147483648]];
		[
			m.sumsqr(1000000000) -> 5e18, m.difsqr(1999999999) -> 3999999999.0, m.sqrsum(0) -> 4e18, m.sqrdif(0) -> 4e18,
			m.ring1(2) -> 6e9, m.ring2(2) -> 6000000002.0, m.ring3(2) -> 8e18, m.ring4(1) -> (4e18 - 2e9),
			m.absdif(-2000000000) -> 4e9, m.lcm(3) -> 6e9, (m << 2) -> 8e9, m.amclip(3) -> 6e9, m.neg.scaleneg(3) -> -6e9,
			m.roundUp(1500000000) -> 3e9, m.round(1200000000) -> 2.4e9, m.wrap2(1500000000) -> -1000000001, m.fold2(1500000000) -> 1000000000,
			lowest.div(-1) -> 2147483648.0, lowest.gcd(0).abs -> 2147483648.0, 3.lcm(m) -> 6e9, ([3] * m) -> 6e9, ([[2000000000]] + m) -> 4e9,
			m.linlin(-2000000000, 2100000000, 0, 41) -> 40.0, m.wrap(-2000000000, 1000000000) -> -1000000001,
			(m ++ m).integrate.drop(1) -> 4e9, (m.neg ++ m).differentiate.drop(1) -> 4e9,
			Matrix[[Complex(0, 100000)]].reciprocal.imag -> -1e-5, Matrix[[40000]].sumsqr(3) -> 1600000009
		].do { |case, i|
			this.assert((case.key[0][0] / case.value - 1).abs < 1e-15 and: { case.key[0][0].class == case.value.class }, "% is %".format(i, case))
		}
	}
}
