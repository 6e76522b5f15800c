TestBaryonMatrixElements : TestBaryonMatrixCase {
	test_sumsStartFromAnElement {
		var a = this.inMetres(Matrix[[1, 2], [3, 4]]);
		this.assertEquals((a * [1, 1]).collect(_.asString), ["3 m^1", "7 m^1"]);
		this.assertEquals(
			[a.sum, a.trace, a.sumCol(0), a.mean[1], (a + a)[0, 0], (2 * a)[0, 1], a.matrixPower(3)[0, 0]].collect(_.asString),
			["10 m^1", "5 m^1", "4 m^1", "3.0 m^1", "2 m^1", "4 m^1", "37 m^3"]
		);
	}

	test_determinantsAndInversesNeedNoPivot {
		(1..5).do { |n|
			var plain = Matrix.rand(n, n, -9, 9).put(0, 0, if(n == 1) { 3 } { 0 }), a = this.inMetres(plain), inverse = a.inverse;
			this.assertEquals([a.det.size, a.det.power], [plain.det, n], "det");
			this.assertNear(inverse.collect(_.size), plain.inverse, message: "inverse");
			this.assertEquals(inverse.flat.collect(_.power).asSet, Set[-1], "its units");
			this.assertNear(a.solve(a.getCol(0)).collect(_.size), [1].extend(n, 0), message: "solve");
		};
		this.assertNear(this.inMetres(this.tall).fit([1, 2, 3, 4]).collect(_.size), this.tall.fit([1, 2, 3, 4]), 1e-10);
		this.assertNear(this.inMetres(this.tall.flop).pseudoInverse.collect(_.size), this.tall.flop.pseudoInverse, 1e-10);
		this.assertThrows(\singular, "singular", { this.inMetres(Matrix[[1, 2], [2, 4]]).inverse });
	}

	test_aRightSideCanHoldOtherElements {
		var x = Matrix[[0, 2], [4, 1]].solve(this.inMetres(Matrix[[2], [9]]));
		this.assertEquals(x.flat.collect(_.asString), ["2.0 m^1", "1.0 m^1"]);
	}

	test_ugens {
		var outputs, scaled, def = SynthDef(\baryonMatrixTest, {
			var angle = SinOsc.ar(1), turn = Matrix[[angle.cos, angle.sin.neg], [angle.sin, angle.cos]];
			outputs = turn * WhiteNoise.ar([1, 1]) ++ turn.solve([1, 0]) ++ turn.det;
			scaled = angle * Matrix[[2, 3]];
			Out.ar(0, outputs);
		});
		this.assertEquals(outputs.collect(_.rate), \audio ! 5);
		this.assertEquals(def.children.detect(_.isKindOf(Out)).inputs.size, 6);
		this.assertEquals(scaled.flat.collect { |ugen| ugen.inputs[1] }, [2, 3], "a UGen expands over a matrix");
	}

	test_decompositionsNeedNumbers {
		this.assertThrows(\element, "Matrix:svd: needs real or Complex numbers", { this.inMetres(this.tall).svd });
		this.assertNear(Matrix[[Polar(2, 0.5pi)]].inverse, Complex(0, -0.5), message: "a Polar is a number");
	}

	test_anElementCanTakeOver {
		var element = TestBaryonMatrixAlgebra.new, a = Matrix[[1, 2], [3, element]], plain = Matrix.newIdentity(2);
		this.assertEquals([a.det, a.nullspace(0.5), a.solve([1, 2], \gauss)], [[\det, a], [\nullspace, a, 0.5], [\solve, a, [1, 2]]]);
		this.assertEquals(plain.solve([1, element]), [\solve, plain, [1, element]], "from the right side too");
		this.assertThrows(\element, "Matrix:schur", { a.schur });
		this.assertThrows(\shape, "not square", { a.keep(1).det });
	}

	inMetres { |matrix| ^matrix.collect { |x| TestBaryonMatrixLength(x, 1) } }
}

// A power of a length, which refuses to be added to anything of another dimension, 0 included.
TestBaryonMatrixLength {
	var <size, <power;

	*new { |size, power| ^super.newCopyArgs(size, power) }

	*from { |x| ^if(x.isNumber) { this.new(x, 0) } { x } }

	+ { |that|
		if(that.class != this.class or: { that.power != power }) { Error("cannot add % to %".format(that, this)).throw };
		^this.class.new(size + that.size, power)
	}

	* { |that| that = this.class.from(that); ^this.class.new(size * that.size, power + that.power) }

	/ { |that| that = this.class.from(that); ^this.class.new(size / that.size, power - that.power) }

	neg { ^this * -1 }

	== { |that| ^size == 0 and: { that == 0 } }

	performBinaryOpOnSimpleNumber { |selector, number| ^this.class.from(number).perform(selector, this) }

	printOn { |stream| stream << size << " m^" << power }
}

// An element whose algebra answers with what it was sent.
TestBaryonMatrixAlgebra {
	*det { |matrix| ^[\det, matrix] }

	*solve { |matrix, b| ^[\solve, matrix, b] }

	*nullspace { |matrix, tolerance| ^[\nullspace, matrix, tolerance] }

	matrixAlgebra { ^this.class }
}
