// Row operations, echelon forms and linear systems. Each answers a new, exact matrix.
+ Matrix {
	scaleRow { |row, factor| ^this.prScaleRow(row, factor) }
	swapRows { |row, other| ^this.prSwapRows(row, other) }
	reduceRow { |row, factor, source| ^this.prReduceRow(row, factor, source) }

	ref { |prefersNumbers = true| ^this.prRef(prefersNumbers) }
	rref { ^SymEchelon(this.prExact(\rref)).matrix }
	pivotCols { ^SymEchelon.pivotsOf(this.prExact(\pivotCols)) }

	pivotRow { |col, fromRow = 0, prefersNumbers = true|
		^this.prReduction(\pivotRow).pivotRow(this.prColIndex(\pivotRow, col), MatrixCheck.count(\pivotRow, fromRow), prefersNumbers)
	}

	isEchelon {
		var starts = this.prRowStarts(\isEchelon);
		^starts.every { |col, i| i == 0 or: { col == this.cols } or: { col > starts[i - 1] } }
	}

	pivotPositions {
		if(this.isEchelon.not) {
			MatrixCheck.fail(\argument, \pivotPositions, "the % matrix is not in echelon form; use ref or rref first", this.prShapeString)
		};
		^this.prRowStarts(\pivotPositions).collect { |col, row| [row, col] }.select { |position| position[1] < this.cols }
	}

	pivotElements { ^this.pivotPositions.collect { |position| this.at(*position).asSym } }

	generalSolution { |b, name|
		^this.prWithExactSides(\generalSolution, b, { |a, sides|
			var hint = if(a.variables.isEmpty and: { sides.variables.isEmpty }) { "; fit finds the nearest" } { " in general; see cases" };
			SymLinearSystem(a, sides).require(\generalSolution, "the % system has no solution" ++ hint).generalNamed(\generalSolution, name)
		})
	}

	generalFit { |b, name|
		^this.prWithExactSides(\generalFit, b, { |a, sides| SymLinearSystem.normal(a, sides).generalNamed(\generalFit, name) })
	}

	cases { |b, name|
		var a = this.prExact(\cases), sides = a.prSameHeight(\cases, b ?? { Matrix.newClear(this.rows, 1) });
		^SymCaseSplit.of(a, sides, SymUnknowns.besides(\cases, [a, sides], a.cols, sides.cols, name))
	}

	cramer { |b|
		^MatrixCheck.square(\cramer, this).prWithExactSides(\cramer, b, { |a, sides|
			var field = SymField.new, det = SymElimination(a, field, false).det;
			if(det.prIsNought) { MatrixCheck.fail(\singular, \cramer, "the % matrix has the determinant 0", a.prShapeString) };
			SymSteps.prNote(["The determinant is ", det]);
			sides.collect { |x, i, j|
				var changed = a.copy.putCol(i, sides.getCol(j)), above = SymElimination(changed, field, false).det;
				SymSteps.prNote(["With the right side for column ", i + 1, " it is ", above], changed);
				field.over(above, det)
			}
		})
	}

	leftInverse { |name|
		^SymLinearSystem.fromLeft(\leftInverse, this.prExact(\leftInverse), this.flop.prIdentity, name,
			"the % matrix has dependent columns, so it has no left inverse; use pseudoInverse")
	}

	rightInverse { |name|
		^SymLinearSystem(this.prExact(\rightInverse), this.prIdentity)
		.require(\rightInverse, "the % matrix has dependent rows, so it has no right inverse; use pseudoInverse")
		.generalNamed(\rightInverse, name)
	}

	colConstraints { |name = \x, reduced = true|
		var a = this.prExact(\colConstraints), unknowns = SymUnknowns.besides(\colConstraints, [a], a.rows, 1, name);
		var both = a.augment(a.prIdentity), left, right;
		#left, right = if(reduced) { both.rref } { both.ref }.parts;
		right = SymField.new.product(right, unknowns);
		left.prRowStarts(\colConstraints).do { |col, i|
			if(col == a.cols) { SymSteps.prNote(["There is a solution only if ", right[i, 0], " = 0" -> " = 0"]) }
		};
		^left.augment(right)
	}

	// The map must hold for all values of the variables in the inputs, so each of their terms is an example.
	standardMatrix { |outputs, name|
		var a = this.prExact(\standardMatrix), b = Matrix.prExactFrom(\standardMatrix, outputs), examples = a ++ b.prSameWidth(a);
		if(a.variables.notEmpty) { examples = Matrix.joinCols(examples.prByMonomial(a.variables).collect(_.value)) };
		^SymLinearSystem.fromLeft(\standardMatrix, examples.keep(a.rows), examples.drop(a.rows), name,
			"no linear map takes the columns of the % matrix to those outputs")
	}

	prSameWidth { |inputs| if(this.cols != inputs.cols) { MatrixCheck.mismatch(\standardMatrix, inputs, this) } }
	prReduction { |selector, bars| ^SymRowReduction(this.prExact(selector), SymField.new, bars) }
	prExactScalar { |selector, x| ^Matrix.prExactFrom(selector, [x])[0, 0] }

	prScaleRow { |row, factor, bars|
		factor = this.prExactScalar(\scaleRow, factor);
		if(factor.isZero) { MatrixCheck.fail(\argument, \scaleRow, "scaling row % by 0 is not a row operation", row) };
		^this.prReduction(\scaleRow, bars).scale(this.prRowIndex(\scaleRow, row), factor).matrix
	}

	prSwapRows { |row, other, bars|
		^this.prReduction(\swapRows, bars).swap(this.prRowIndex(\swapRows, row), this.prRowIndex(\swapRows, other)).matrix
	}

	prReduceRow { |row, factor, source, bars|
		#row, source = [row, source].collect { |index| this.prRowIndex(\reduceRow, index) };
		if(row == source) { MatrixCheck.fail(\argument, \reduceRow, "row % cannot be reduced by itself; use scaleRow", row) };
		^this.prReduction(\reduceRow, bars).subtract(row, this.prExactScalar(\reduceRow, factor), source).matrix
	}

	prRef { |prefersNumbers, bars|
		SymSteps.prNote(["Reduce"], { SymAugmentedMatrix.prWith(this.prExact(\ref), bars) });
		^this.prReduction(\ref, bars).toEchelon(prefersNumbers, prefersNumbers).matrix
	}

	// The first column that is not zero in each row, or the width if there is none.
	prRowStarts { |selector|
		^this.prExact(selector).prRows.collect { |row| row.detectIndex { |x| SymField.new.vanishes(x).not } ? this.cols }
	}

	prWithExactSides { |selector, b, function|
		^MatrixCheck.withRightSide(selector, this, b, { |sides| function.value(this.prExact(selector), sides.prExact(selector)) })
	}
}
