// Matrices that are far from singular, on which partial pivoting doubles the last column at every step.
TestBaryonMatrixGrowth : TestBaryonMatrixCase {
	growing { |n, unit = 1.1|
		^Matrix.fill(n, n, { |i, j| case { j == (n - 1) } { rrand(0.5, 1.0) } { i == j } { 1 } { i > j } { -1 } { 0 } * unit })
	}

	test_solveAndInverse {
		[this.growing(60), this.growing(30, 1e-200), this.growing(40, Complex(0.3, 1))].do { |a|
			var x = (1..a.rows).cos;
			this.assertNear(a.solve(a * x), x, 1e-12, "solve");
			this.assert((a.inverse * a).isIdentity(1e-12), "inverse");
		}
	}

	test_determinantAndCondition {
		var a = this.growing(60), q, r;
		#q, r = a.qr;
		this.assertNear(a.det / r.getDiagonal.product / q.det.sign, 1, 1e-12, "det");
		this.assert(a.isRegular and: { (a.condEstimate1 / (a.norm1 * a.inverse.norm1)).inclusivelyBetween(0.3, 1.001) }, "condition");
	}

	test_factorsTakeAnotherOrderOfRows {
		var a = this.growing(50), x = (1..50).cos, factors, pivot;
		[a, a.addCol(x), a.addRow(x * 0.01)].do { |each| this.assert(each.lu.reduce('*').within(1e-12, each), "lu of" + each.shape) };
		#[doolittlePivot, croutPivot].do { |selector|
			#factors, pivot = a.perform(selector);
			this.assertNear(factors.perform((selector ++ "Solve").asSymbol, a * x, pivot), x, 1e-12, selector.asString);
		};
		#factors, pivot = Matrix[[1, 1e20], [1, 1]].doolittlePivot;
		this.assertNear(factors.doolittlePivotSolve([1e20, 2], pivot), [1, 1], message: "rows of unlike sizes");
	}

	test_factorsWithoutPivotingRefuseToGrow {
		this.assertThrows(\unstable, "use doolittlePivot", { this.growing(50).doolittle });
		this.assertThrows(\unstable, "use croutPivot", { Matrix[[1e-20, 1], [1, 1]].crout });
	}

	test_eachEquationHoldsToItsOwnSize {
		var a = Matrix[[3, 2, 1], [2, 2e-9, 2e-9], [1, 2e-9, -1e-9]], x = [1e-9, 1, 1];
		this.assertNear(a.solve(a * x) / x, [1, 1, 1], 1e-13);
	}
}
