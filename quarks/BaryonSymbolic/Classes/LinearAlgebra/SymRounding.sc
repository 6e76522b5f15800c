// Makes Floats exact without taking their rounding for exact. A column or row that depends on the earlier ones as far as
// matrixRank can tell is made to depend on them exactly, which moves its elements by no more than that rounding.
SymRounding {
	// The simple number that a Float is the rounding of, or nil. The scale is that of the numbers it was worked out among.
	*simple { |x, scale|
		var slack, guess;
		if(x.class === Complex) { ^this.simple(x.real, scale) !? { |real| this.simple(x.imag, scale) !? { |imag| imag * SymConstant.i + real } } };
		if(x.isFloat.not) { ^x.asSym };
		if(x < 0) { ^this.simple(x.neg, scale) !? (_.neg) };
		if(x.frac == 0 and: { x < MatrixScalar.exactLimit }) { ^x.asSym };
		slack = min(scale / x * 8 * MatrixScalar.epsilon, 1e-13);
		guess = SymDecimal.withDigits(x, 12) ?? { SymDecimal.simpleFraction(x, 1e4, slack) };
		if(guess.isNil and: { (x.asStringPrec(9).asFloat - x).abs <= (x * slack) }) { guess = SymDecimal.read(x.asStringPrec(9)) };
		^guess ?? { if(x < 1e6) { SymDecimal.simpleFraction(x / pi, 100, slack) !? (_ * SymConstant.prPi) } }
	}

	*exact { |x, scale| ^this.simple(x, scale) ?? { x.asSym } }

	// The matrix as Floats, or nil if it has variables.
	*numbersOf { |selector, matrix|
		var exact = matrix.prExact(selector);
		if(MatrixElements.areNumbers(matrix)) { ^Matrix.prAdopt(MatrixElements.floatRows(selector, matrix), matrix.cols) };
		^if(exact.flat.every { |x| x.isConstant and: { SymEvaluator.estimate(x).notNil } }) { exact.valueWith }
	}

	// The exact matrix if its elements are simple numbers, or those times one factor. Otherwise nil.
	*simpleMatrix { |matrix|
		var scale = matrix.prLargestNumber, noise = scale * MatrixScalar.epsilon * matrix.shape.maxItem, unit;
		var attempt = { |numbers, size|
			var exact = numbers.collect { |x| if(x.isNumber.not) { x.asSym } { this.simple(x, size) ?? { if(x.abs / size * scale <= noise) { SymRational.zero } } } };
			if(exact.flat.includes(nil).not) { exact }
		};
		^attempt.value(matrix, scale) ?? {
			if(MatrixElements.areNumbers(matrix)) {
				unit = matrix.flat.select { |x| x.abs > (scale * 1e-3) }.minItem(_.abs);
				attempt.value(matrix / unit, scale / unit.abs) !? (_ * this.exact(unit, scale))
			}
		}
	}

	*keepingRank { |selector, matrix|
		var numbers = if(matrix.prIsRounded) { this.numbersOf(selector, matrix) }, exact, cols, rows;
		if(numbers.isNil) { ^matrix.prExact(selector) };
		cols = SymDependence(numbers);
		rows = SymDependence(numbers.flop, cols.pivots.size);
		exact = this.simpleMatrix(matrix);
		if(exact.notNil and: { cols.holdsIn(exact) } and: { rows.holdsIn(exact.flop) }) { ^exact };
		^cols.imposeOn(rows.imposeOn((exact ?? { matrix.prExact(selector) }).flop).flop)
	}

	// Both matrices, with a column of the second exactly in the span of the columns before it if it is so to within rounding.
	*keepingSpans { |selector, first, second|
		var both = [first, second], exact = both.collect { |each| this.keepingRank(selector, each) }, numbers, reduction, independent;
		if(both.any(_.prIsRounded).not) { ^exact };
		numbers = both.collect { |each| this.numbersOf(selector, each) };
		if(numbers.includes(nil)) { ^exact };
		reduction = SymElimination(exact[1], SymField.new);
		independent = this.placed(exact[0], numbers[0], exact[1].slice(nil, reduction.pivots), numbers[1].slice(nil, reduction.pivots));
		^[exact[0], SymField.new.product(independent, reduction.reduced.getBlock(0, 0, independent.cols))]
	}

	*placed { |space, spaceNumbers, columns, columnNumbers|
		var pivots = SymElimination(space, SymField.new, false).pivots, basis = space.slice(nil, pivots), values = spaceNumbers.slice(nil, pivots);
		^Matrix.prAdopt(columns.flop.prRows.collect { |column, j|
			var weights = SymDependence.weightsIfIn(values, columnNumbers.getCol(j)), wider = basis.addCol(column);
			case
			{ weights.isNil } { basis = wider; values = values.addCol(columnNumbers.getCol(j)); column }
			{ SymVerdict.rankOf(wider) == basis.cols and: { weights.any { |x| x.denominator > 1e4 } } } { column }
			{ basis * weights }
		}, columns.rows).flop
	}

	// Elements that are only rounding become 0.
	*withoutNoise { |selector, matrix|
		var noise = matrix.prRounding;
		^matrix.prExact(selector).collect { |x, i, j| if(matrix[i, j].isNumber and: { matrix[i, j].abs <= noise }) { SymRational.zero } { x } }
	}
}
