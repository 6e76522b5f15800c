// A square system in floating point. Rows and columns are first scaled by powers of two,
// so that a matrix is not taken for singular merely because its units differ.
MatrixSolver {
	var scaled, rowExponents, colExponents, norm, lu, magnitudes, completeLU;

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

	solveAll { |columns| ^this.prInOriginalUnits(columns, { |b| this.prCheckedSolution(b) }) }

	// A residual for each column would triple the work. The bound on the growth of the factors limits it already.
	inverseColumns { ^this.prInOriginalUnits(MatrixKernel.identity(lu.cols, lu.cols), { |b| lu.solve(b) }) }

	prInOriginalUnits { |columns, solve|
		var rowFactors = 2 ** rowExponents.neg, colFactors = 2 ** colExponents.neg;
		^columns.collect { |b| this.prMultiply(solve.value(this.prMultiply(b, rowFactors)), colFactors) }
	}

	prCheckedSolution { |b|
		var best = this.prRefined(lu, b), other;
		if(best.key > (1000 * lu.cols * MatrixScalar.epsilon)) {
			completeLU = completeLU ?? { MatrixLU.complete(scaled) };
			other = this.prRefined(completeLU, b);
			if(other.key < best.key) { best = other };
		};
		^best.value
	}

	// Solves for the residual and corrects, for as long as that halves the error. Answers error -> solution.
	prRefined { |factors, b|
		var x = factors.solve(b.copy), best, residual, error;
		5.do {
			residual = scaled.collect { |row, i| b[i] - MatrixKernel.dot(row, x, 0, x.size) };
			error = this.prBackwardError(x, b, residual);
			if(best.notNil and: { (error < (best.key / 2)).not }) { ^best };
			best = error -> x;
			if((error > (x.size + 2 * MatrixScalar.epsilon)).not) { ^best };
			x = x + factors.solve(residual);
		};
		^best
	}

	// The least relative change to the elements that makes x exact, after Oettli and Prager.
	prBackwardError { |x, b, residual|
		var sizes = x.abs;
		magnitudes = magnitudes ?? { scaled.abs };
		^residual.maxValue { |r, i| if(r == 0) { 0.0 } { r.abs / (MatrixKernel.dot(magnitudes[i], sizes, 0, x.size) + b[i].abs) } } ? 0.0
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
		scaled = rows.do { |row| this.prMultiply(row, colFactors) };
		lu = MatrixLU.stable(scaled);
	}

	prMultiply { |values, factors|
		var i = values.size;
		while { (i = i - 1) >= 0 } { values[i] = values[i] * factors[i] };
		^values
	}
}
