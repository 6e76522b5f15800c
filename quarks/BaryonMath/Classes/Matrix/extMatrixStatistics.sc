// Sums, means and covariances. Rows are observations and columns are variables.
+ Matrix {
	sum { |function| ^this.prSumOf(this.flat, function) }

	sumRow { |row| ^MatrixScalar.sum(this.prRow(this.prRowIndex(\sumRow, row))) }

	sumCol { |col| ^MatrixScalar.sum(this.getCol(this.prColIndex(\sumCol, col))) }

	sumRows { |function| ^this.prRows.collect { |row| this.prSumOf(row, function) } }

	sumCols { |function| ^this.flop.sumRows(function) }

	mean {
		this.prCheckObservations(\mean, 1);
		^this.sumCols.collect { |sum| sum / this.rows }
	}

	center { |mean|
		mean = MatrixCheck.vector(\center, mean ?? { this.mean }, this.cols);
		if(mean.every(_.isFloat) and: { this.prRows.every(BaryonMathArrays.areFiniteReals(_)) }) { ^Matrix.prAdopt(this.prRows.collect(_ - mean), this.cols) };
		^this.collect { |x, i, j| MatrixScalar.apply('-', x, mean[j]) }
	}

	cov { |mean|
		this.prCheckObservations(\cov, 2);
		^this.prScatter(mean) / (this.rows - 1)
	}

	covML { |mean|
		this.prCheckObservations(\covML, 1);
		^this.prScatter(mean) / this.rows
	}

	prSumOf { |values, function|
		^MatrixScalar.sum(if(function.isNil) { values } { values.collect(function) })
	}

	prScatter { |mean|
		var centered = this.center(mean);
		^centered.flop * centered.conjugate
	}

	prCheckObservations { |selector, least|
		if(this.rows < least) {
			MatrixCheck.fail(\shape, selector, "needs % or more rows, but the matrix is %", least, this.prShapeString)
		}
	}
}
