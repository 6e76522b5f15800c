// A square system in floating point. Rows and columns are first scaled by powers of two,
// so that a matrix is not taken for singular merely because its units differ.
MatrixSolver {
	var rowExponents, colExponents, norm, lu;

	// Overwrites the rows.
	*new { |rows| ^super.new.prFactor(rows) }

	// Rounding leaves a singular matrix with a condition number near 1 / epsilon or above.
	// The 1-norm overstates it more as the size grows, so the limit grows a little too.
	isSingular {
		var limit = (lu.cols / 3).clip(0.5, 4) / MatrixScalar.epsilon;
		^(lu.estimateInverseNorm * norm < limit).not
	}

	// The exponent is kept apart, since a partial product can overflow where the whole does not.
	det {
		var exponent = rowExponents.sum + colExponents.sum, product = lu.sign;
		if(lu.hasZeroPivot) { ^0.0 };
		lu.rows.do { |row, k|
			var step;
			product = product * row[k];
			step = MatrixScalar.exponentOf(product.abs);
			product = product * (2 ** step.neg);
			exponent = exponent + step;
		};
		^MatrixScalar.timesTwoTo(product, exponent)
	}

	// Overwrites the columns with their solutions.
	solveAll { |columns|
		var rowFactors = 2 ** rowExponents.neg, colFactors = 2 ** colExponents.neg;
		^columns.do { |x| this.prMultiply(lu.solve(this.prMultiply(x, rowFactors)), colFactors) }
	}

	prFactor { |rows|
		var n = rows.size, colFactors;
		rowExponents = rows.collect { |row| MatrixScalar.exponentOf(MatrixKernel.maxAbs(row)) };
		rows.do { |row, i| MatrixKernel.scale(row, 2 ** rowExponents[i].neg) };
		norm = 0.0;
		colExponents = MatrixKernel.transpose(rows, n).collect { |col|
			var exponent = MatrixScalar.exponentOf(MatrixKernel.maxAbs(col));
			norm = max(norm, MatrixKernel.sumAbs(col) * (2 ** exponent.neg));
			exponent
		};
		colFactors = 2 ** colExponents.neg;
		lu = MatrixLU(rows.do { |row| this.prMultiply(row, colFactors) }, n);
	}

	prMultiply { |values, factors|
		var i = values.size;
		while { (i = i - 1) >= 0 } { values[i] = values[i] * factors[i] };
		^values
	}
}
