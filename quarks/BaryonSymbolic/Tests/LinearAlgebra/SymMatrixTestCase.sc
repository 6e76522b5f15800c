// Assertions and random inputs for the tests of exact matrices. A String stands for the matrix that it spells.
SymMatrixTestCase : SymTestCase {
	m { |thing| ^if(thing.isString) { Matrix.fromString(thing) } { thing } }

	assertMatrix { |actual, expected, label = ""|
		var holds = actual.isKindOf(Matrix) and: { actual.flat.every(_.isKindOf(SymExpr)) } and: { actual.normalize == this.m(expected).asSym.normalize };
		this.assertThat(holds, "%: got %, expected %", label, actual, expected);
	}

	assertMatrices { |actual, expected|
		this.assertEquals(actual.size, expected.size, "the number of matrices", false);
		actual.do { |matrix, k| this.assertMatrix(matrix, expected[k]) }
	}

	// In floating point, which owes nothing to the exact test for zero.
	assertNear { |actual, expected, label = ""|
		var point = (a: 0.3, b: 1.7, c: -0.6, d: 2.2, t: 0.9);
		this.assertThat(actual.valueWith(point).within(1e-8, this.m(expected).valueWith(point)), "%: got %, expected %", label, actual, expected);
	}

	assertFails { |function, kind, selector|
		var error = this.errorOf(function);
		var found = error.isKindOf(MatrixError) and: { error.kind == kind } and: { error.selector == selector };
		this.assert(found, "expected a % error from %, got %".format(kind, selector, error !? (_.errorString)), false);
	}

	identity { |size| ^Matrix.newIdentity(size).asSym }
	fractions { |rows, cols| ^Matrix.fill(rows, cols, { SymRational(rrand(-9, 9), rrand(1, 5)) }) }
	drawnFrom { |rows, cols, texts| ^Matrix.fill(rows, cols, { texts.choose.asSym }) }

	// Of any rank, with complex elements now and then.
	anyShape {
		var inner = rrand(1, 3), texts = if(0.3.coin) { #["0", "1", "i", "1 - i", "2"] } { #["0", "1", "-1", "2", "1/2", "-3"] };
		^(this.drawnFrom(rrand(1, 4), inner, texts) * this.drawnFrom(inner, rrand(1, 4), texts)).normalize
	}
}
