// QR decompositions and least squares.
+ Matrix {
	qr { |thin = false|
		^this.prDispatch(\qr, [thin], {
			var count = if(thin) { this.shape.minItem } { this.rows };
			var reply = MatrixProgram.qr(this.prRows, count), columns, unit, qr;
			if(reply.notNil) { [Matrix.prAdopt(reply[0]), MatrixElements.result(\qr, reply[1])] } {
				columns = MatrixElements.floatCols(\qr, this);
				unit = MatrixKernel.normalize(columns);
				qr = MatrixQR(columns, this.rows);
				[Matrix.prAdopt(qr.qColumns(count), this.rows).flop, MatrixElements.result(\qr, qr.rRows(count) * unit, this.cols)]
			}
		})
	}

	qrGivens {
		^this.prDispatch(\qrGivens, [], {
			var r = MatrixElements.floatRows(\qrGivens, this), m = this.rows, n = this.cols, q = MatrixKernel.identity(m, m);
			r.do { |row, i|
				min(i, n).do { |k|
					if(row[k] != 0) {
						MatrixRotation.clearing(r[k][k], row[k]).applyToRows(r[k], row, k, n).applyToCols(q, k, i, 0, i + 1)
					};
					row[k] = 0.0;
				}
			};
			[Matrix.prAdopt(q), MatrixElements.result(\qrGivens, r, n)]
		})
	}

	qrGramSchmidt {
		^this.prDispatch(\qrGramSchmidt, [], {
			var columns = MatrixElements.floatCols(\qrGramSchmidt, this), basis = [];
			var r = columns.collect { |column|
				var weights = this.prOrthonormalize(column, basis);
				basis = basis.add(MatrixKernel.conjugate(column) -> column);
				weights.extend(columns.size, 0.0)
			};
			[Matrix.prAdopt(columns, this.rows).flop, MatrixElements.result(\qrGramSchmidt, r).flop]
		})
	}

	fit { |b, tolerance|
		^this.prDispatch(\fit, [b, tolerance], {
			MatrixCheck.withRightSide(\fit, this, b, { |sides|
				if(MatrixElements.areNumbers(this) and: { MatrixElements.areNumbers(sides) }) {
					sides = Matrix.prAdopt(MatrixElements.floatRows(\fit, sides), sides.cols);
					if(tolerance.isNil) { this.prFitByQR(sides) } ?? { this.prShortestFit(\fit, sides, tolerance) }
				} {
					this.pseudoInverse(tolerance) * sides
				}
			})
		})
	}

	// Overwrites the column and answers its weights. One pass loses orthogonality in proportion
	// to the condition number, and a second restores it.
	prOrthonormalize { |column, basis|
		var m = column.size, weights = MatrixKernel.zeros(basis.size), before = MatrixKernel.length(column), length;
		2.do {
			basis.do { |direction, k|
				var weight = MatrixKernel.dot(direction.key, column, 0, m);
				MatrixKernel.addScaled(column, direction.value, weight.neg, 0, m);
				weights[k] = weights[k] + weight;
			}
		};
		length = MatrixKernel.length(column);
		if(length <= (before * m * MatrixScalar.epsilon)) {
			MatrixCheck.fail(\singular, \qrGramSchmidt, "column % of the % matrix depends on those before it; use qr",
				basis.size, this.prShapeString)
		};
		column.do { |x, i| column[i] = MatrixScalar.divide(x, length) };
		^weights.add(length)
	}

	// Answers nil unless the columns are clearly independent. Their scaling does not affect that.
	prFitByQR { |sides|
		var n = this.cols, isClear = { |cond| cond * this.prRankTolerance(\fit) <= 0.1 }, columns, units, qr, r, solutions;
		if(this.rows < n) { ^nil };
		MatrixProgram.fit(this.prRows, sides.prRows) !? { |reply| ^if(isClear.(reply[1])) { MatrixElements.result(\fit, reply[0]) } };
		columns = MatrixElements.floatCols(\fit, this);
		units = columns.collect { |column| 2 ** MatrixScalar.exponentOf(MatrixKernel.maxAbs(column)) };
		qr = MatrixQR(columns.do { |column, j| MatrixKernel.scale(column, units[j].reciprocal) }, this.rows);
		r = qr.rRows(n);
		if(isClear.(Matrix.prAdopt(r).prCondEstimate(\fit)).not) { ^nil };
		solutions = qr.project(sides.flop.prRows).collect { |x|
			MatrixTriangle.solveUpper(r, x.keep(n), false).collect { |y, j| y * units[j].reciprocal }
		};
		^MatrixElements.result(\fit, solutions, n).flop
	}
}
