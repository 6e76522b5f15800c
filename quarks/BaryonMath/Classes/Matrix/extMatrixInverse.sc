// Determinants, inverses and square systems.
+ Matrix {
	det {
		MatrixCheck.square(\det, this);
		^this.prDispatch(\det, [], {
			case
			{ MatrixElements.areNumbers(this).not } { MatrixBerkowitz(this).det }
			{ this.rows == 0 } { 1 }
			{ this.rows == 1 } { MatrixElements.floatRows(\det, this); this[0, 0] }
			{ MatrixElements.finite(\det, [this.prNumericDet]).first }
		})
	}

	cofactor { |row, col|
		var minor;
		MatrixCheck.square(\cofactor, this);
		minor = this.prWithout(\cofactor, row, col).det;
		^if((row.asInteger + col.asInteger).odd) { minor.neg } { minor }
	}

	adjoint {
		MatrixCheck.square(\adjoint, this);
		^this.prDispatch(\adjoint, [], {
			if(MatrixElements.areNumbers(this)) { this.prNumericAdjoint } { MatrixBerkowitz(this).adjugate }
		})
	}

	inverse {
		MatrixCheck.square(\inverse, this);
		^this.prDispatch(\inverse, [], { this.prSolve(\inverse) })
	}

	solve { |b, method|
		MatrixCheck.square(\solve, this);
		if(#[nil, \gauss, \crout, \croutPivot, \doolittle, \doolittlePivot, \choleski].includes(method).not) {
			MatrixCheck.fail(\argument, \solve,
				"unknown method %; use gauss, crout, croutPivot, doolittle, doolittlePivot or choleski", method.cs)
		};
		^this.prDispatch(\solve, [b], {
			if(method === \choleski) { this.choleski.choleskiSolve(b) } {
				MatrixCheck.withRightSide(\solve, this, b, { |sides| this.prSolve(\solve, sides) })
			}
		})
	}

	gauss { |b| ^this.solve(b) }

	isSingular {
		MatrixCheck.square(\isSingular, this);
		^this.prDispatch(\isSingular, [], {
			var rows;
			if(MatrixElements.areNumbers(this).not) { this.det == 0 } {
				rows = MatrixElements.floatRows(\isSingular, this);
				MatrixBareiss(rows) !? { |exact| exact.det == 0 } ?? { MatrixSolver(rows).isSingular }
			}
		})
	}

	isRegular { ^this.isSingular.not }

	prNumericDet {
		var rows = MatrixElements.floatRows(\det, this), exact = MatrixBareiss(rows), solver, det;
		if(exact.notNil) { ^exact.det };
		if(MatrixBareiss.areWhole(rows).not) { ^MatrixProgram.det(rows) ?? { MatrixSolver(rows).det } };
		solver = MatrixSolver(rows.collect(_.copy));
		det = solver.det;
		// A larger determinant has no exact Float, unless it is only the rounding error of a small one.
		if(det.abs < MatrixScalar.exactLimit or: { solver.isSingular }) { ^MatrixModularDet.of(rows) ? det };
		^det
	}

	// Without sides, the inverse.
	prSolve { |selector, sides|
		var n = this.rows, width = sides !? (_.cols) ? n, rows, right, exact, solver;
		if(MatrixElements.areNumbers(this).not) { ^this.prSolveByAdjugate(selector, sides) };
		if(sides.notNil and: { MatrixElements.areNumbers(sides).not }) { ^this.prSolve(selector) * sides };
		rows = MatrixElements.floatRows(selector, this);
		right = if(sides.isNil) { MatrixKernel.identity(n, n) } { MatrixElements.floatRows(selector, sides) };
		exact = MatrixBareiss(rows, right);
		if(exact.notNil) {
			if(exact.det == 0) { MatrixCheck.singular(selector, this) };
			^Matrix.prAdopt(exact.solution, width)
		};
		MatrixProgram.solve(rows, right) !? { |solution| ^MatrixElements.result(selector, solution, width) };
		solver = MatrixSolver(rows);
		if(solver.isSingular) { MatrixCheck.singular(selector, this) };
		right = if(sides.isNil) { solver.inverseColumns } { solver.solveAll(MatrixKernel.transpose(right, width)) };
		^MatrixElements.result(selector, MatrixKernel.transpose(right, n), width)
	}

	prSolveByAdjugate { |selector, sides|
		var expansion = MatrixBerkowitz(this), det = expansion.det, adjugate = expansion.adjugate;
		if((det == 0) === true) { MatrixCheck.singular(selector, this) };
		^(sides !? { adjugate * sides } ? adjugate).collect { |x| x / det }
	}

	prNumericAdjoint {
		var n = this.rows, rows = MatrixElements.floatRows(\adjoint, this);
		var exact = MatrixBareiss(rows, MatrixKernel.identity(n, n));
		if(exact.notNil and: { exact.det != 0 }) { ^Matrix.prAdopt(exact.adjugate) };
		if(n <= 6) { ^Matrix.fill(n, n, { |i, j| this.cofactor(j, i) * 1.0 }) };
		^this.prAdjointBySVD
	}

	// Unlike det * inverse, this holds for a singular matrix too.
	prAdjointBySVD {
		var u, s, vt, values;
		#u, s, vt = this.svd;
		values = s.getDiagonal;
		values = values.collect { |value, i| values.copy.put(i, 1.0).product };
		^vt.conjugateFlop * Matrix.newDiagonal(values) * u.conjugateFlop * (u.det * vt.det)
	}
}
