// Row operations, echelon forms and linear systems. Each answers a new, exact matrix.
+ Matrix {
	scaleRow { |row, factor| ^this.prScaleRow(row, factor) }
	swapRows { |row, other| ^this.prSwapRows(row, other) }
	reduceRow { |row, factor, source| ^this.prReduceRow(row, factor, source) }

	ref { |prefersNumbers = true| ^this.prRef(prefersNumbers) }
	rref { ^SymEchelon(this.prExactInRank(\rref)).matrix }
	pivotCols { ^SymEchelon.pivotsOf(this.prExactInRank(\pivotCols)) }

	pivotRow { |col, fromRow = 0, prefersNumbers = true|
		^SymRowReduction(SymRounding.withoutNoise(\pivotRow, this), SymField.new)
		.pivotRow(this.prColIndex(\pivotRow, col), MatrixCheck.count(\pivotRow, fromRow), prefersNumbers)
	}

	// Each row may start at any of several columns, depending on its variables. It is yes if the rows are in order
	// wherever they start, and no if two of them never are.
	isEchelon {
		var rows = SymRounding.withoutNoise(\isEchelon, this).prRows, first = this.prRowStarts(\isEchelon);
		var last = rows.collect { |row| (0..row.size).detect { |j| j == row.size or: { SymVerdict.areZero(row.keep(j + 1)) == false } } };
		^SymVerdict.require(\isEchelon, [this], SymVerdict.all(Array.fill(max(rows.size - 1, 0), { |i|
			case { first[i + 1] == this.cols or: { first[i + 1] > last[i] } } { true } { last[i + 1] < this.cols and: { last[i + 1] <= first[i] } } { false }
		})))
	}

	pivotPositions {
		var starts = this.prRowStarts(\pivotPositions);
		if(starts.any { |col, i| i > 0 and: { col < this.cols } and: { col <= starts[i - 1] } }) {
			MatrixCheck.fail(\argument, \pivotPositions, "the % matrix is not in echelon form; use ref or rref first", this.prShapeString)
		};
		^starts.collect { |col, row| [row, col] }.select { |position| position[1] < this.cols }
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
		var a, sides;
		#a, sides = this.prExactWith(\cases, b ?? { Matrix.newClear(this.rows, 1) });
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
		^SymLinearSystem.fromLeft(\leftInverse, this.prExactInRank(\leftInverse), this.flop.prIdentity, name,
			"the % matrix has dependent columns, so it has no left inverse; use pseudoInverse")
	}

	rightInverse { |name|
		^SymLinearSystem(this.prExactInRank(\rightInverse), this.prIdentity)
		.require(\rightInverse, "the % matrix has dependent rows, so it has no right inverse; use pseudoInverse")
		.generalNamed(\rightInverse, name)
	}

	colConstraints { |name = \x, reduced = true|
		var a = this.prExactInRank(\colConstraints), unknowns = SymUnknowns.besides(\colConstraints, [a], a.rows, 1, name);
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
		var a, b, examples;
		#a, b = this.flop.prExactWith(\standardMatrix, Matrix.prColumnsFrom(\standardMatrix, outputs).prSameWidth(this).flop).collect(_.flop);
		examples = a ++ b;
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
		var a = this.prExactAcross(\ref, bars);
		SymSteps.prNote(["Reduce"], { SymAugmentedMatrix.prWith(a, bars) });
		^SymRowReduction(a, SymField.new, bars).passingOver(this.prRounding).toEchelon(prefersNumbers, prefersNumbers).matrix
	}

	// The sides of the first bar may differ in scale, so each is measured by itself.
	prExactAcross { |selector, bars|
		var bar = bars.asArray.detect { |each| each > 0 and: { each < this.cols } };
		^if(bar.isNil) { this.prExactInRank(selector) } { Matrix.joinCols(this.getBlock(0, 0, nil, bar).prExactWith(selector, this.getBlock(0, bar))) }
	}

	// The first column that is not zero in each row, or the width if there is none.
	prRowStarts { |selector|
		^SymRounding.withoutNoise(selector, this).prRows.collect { |row| row.detectIndex { |x| SymField.new.vanishes(x).not } ? this.cols }
	}

	prWithExactSides { |selector, b, function|
		^MatrixCheck.withRightSide(selector, this, b, { |sides| function.valueArray(this.prExactWith(selector, sides)) })
	}
}
