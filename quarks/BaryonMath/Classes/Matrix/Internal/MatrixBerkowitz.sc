// Determinant and adjugate by +, -, * and neg alone, for elements that cannot be compared
// or pivoted on: units, fractions, UGens. No 0 or 1 is ever mixed in with them.
MatrixBerkowitz {
	var matrix, coefficients;

	*new { |matrix| ^super.newCopyArgs(matrix).prExpand }

	det { ^if(matrix.rows.odd) { coefficients.last.neg } { coefficients.last } }

	// By the Cayley-Hamilton theorem.
	adjugate {
		var sum = matrix;
		if(matrix.rows == 1) { ^Matrix.newIdentity(1) };
		coefficients.drop(-1).do { |coefficient, k|
			if(k > 0) { sum = matrix * sum };
			sum = sum.collect { |x, i, j| if(i == j) { MatrixScalar.apply('+', x, coefficient) } { x } };
		};
		^if(matrix.rows.even) { sum.neg } { sum }
	}

	// The characteristic polynomial of each leading block in turn, without its leading 1.
	prExpand {
		var rows = matrix.prRows;
		coefficients = [];
		rows.size.do { |k|
			var terms = this.prBorderTerms(rows, k), earlier = coefficients;
			coefficients = terms.collect { |term, i|
				MatrixScalar.sum(
					[term] ++ earlier.drop(i).keep(1)
					++ Array.fill(i, { |j| MatrixScalar.apply('*', terms[i - 1 - j], earlier[j]) })
				)
			}
		}
	}

	prBorderTerms { |rows, k|
		var block = rows.keep(k), column = MatrixKernel.column(block, k), row = rows[k].keep(k);
		^[rows[k][k].neg] ++ Array.fill(k, { |power|
			if(power > 0) { column = block.collect { |each| MatrixScalar.dot(each.keep(k), column) } };
			MatrixScalar.dot(row, column).neg
		})
	}
}
