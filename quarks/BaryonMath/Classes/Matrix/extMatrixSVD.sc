// The singular value decomposition and what follows from it.
// A tolerance is relative to the largest singular value.
+ Matrix {
	svd { |thin = false|
		^this.prDispatch(\svd, [thin], {
			var svd = MatrixSVD(\svd, this, if(thin) { \thin } { \full }), vt = svd.vt, s = MatrixKernel.identity(svd.u.cols, vt.rows);
			svd.values.do { |value, k| s[k][k] = value };
			[svd.u, Matrix.prAdopt(s, vt.rows), vt]
		})
	}

	singularValues { ^this.prDispatch(\singularValues, [], { MatrixSVD(\singularValues, this).values }) }

	bidiagonal {
		^this.prDispatch(\bidiagonal, [], {
			var rows = MatrixElements.floatRows(\bidiagonal, this), unit = MatrixKernel.normalize(rows);
			var form = MatrixBidiagonal(rows, this.cols), bands = [form.diagonal, form.superdiagonal];
			var b = this.collect { |x, i, j| bands[j - i] !? { |band| band[i] * unit } ? 0.0 };
			[
				Matrix.prAdopt(form.uRows(this.rows)),
				MatrixElements.result(\bidiagonal, b.prRows, this.cols),
				Matrix.prAdopt(form.vRows).conjugateFlop
			]
		})
	}

	matrixRank { |tolerance| ^this.prWithRank(\matrixRank, tolerance, nil, { |svd, rank| rank }) }

	nullity { |tolerance|
		^this.prDispatch(\nullity, [tolerance], { this.cols - this.matrixRank(tolerance) })
	}

	nullspace { |tolerance|
		var vectors = if(this.rows < this.cols) { \full } { \thin };
		^this.prWithRank(\nullspace, tolerance, vectors, { |svd, rank| svd.v.getBlock(0, rank) })
	}

	rankspace { |tolerance|
		^this.prWithRank(\rankspace, tolerance, \thin, { |svd, rank| svd.u.getBlock(0, 0, nil, rank) })
	}

	cond { |tolerance = 0|
		^this.prWithRank(\cond, tolerance, nil, { |svd, rank|
			case
			{ this.isEmpty } { 0.0 }
			{ rank < svd.values.size } { inf }
			{ svd.values.first / svd.values.last }
		})
	}

	pseudoInverse { |tolerance|
		^this.prDispatch(\pseudoInverse, [tolerance], {
			case
			{ MatrixElements.areNumbers(this) } { this.prShortestFit(\pseudoInverse, nil, tolerance) }
			{ this.rows >= this.cols } { (this.conjugateFlop * this).solve(this.conjugateFlop) }
			{ this.conjugateFlop * (this * this.conjugateFlop).inverse }
		})
	}

	prWithRank { |selector, tolerance, vectors, function|
		^this.prDispatch(selector, [tolerance], {
			var limit = this.prRankTolerance(selector, tolerance), svd = MatrixSVD(selector, this, vectors);
			function.value(svd, svd.rank(limit))
		})
	}

	prRankTolerance { |selector, tolerance|
		^MatrixCheck.tolerance(selector, tolerance ?? { this.shape.maxItem * MatrixScalar.epsilon })
	}

	// The shortest least-squares solution. Without sides, the pseudo-inverse.
	prShortestFit { |selector, sides, tolerance|
		var limit = this.prRankTolerance(selector, tolerance), svd = MatrixSVD(selector, this, \thin);
		var rank = svd.rank(limit), parts = svd.u.getBlock(0, 0, nil, rank).conjugateFlop;
		if(sides.notNil) { parts = parts * sides };
		parts = svd.v.getBlock(0, 0, nil, rank) * parts.collect { |x, i| MatrixScalar.divide(x, svd.values[i]) };
		^MatrixElements.result(selector, parts.prRows * 1.0, parts.cols)
	}
}
