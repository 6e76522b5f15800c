// Elimination as it is done on paper, one row operation at a time, each of which is a step.
SymRowReduction {
	var field, bars, rows, width, <pivots, order, multipliers, noise = 0;

	*new { |matrix, field, bars|
		var height = matrix.rows;
		^super.newCopyArgs(field, bars, field.tidy(matrix).prRows, matrix.cols, [], Array.series(height), Array.fill(height, { [] }))
	}

	matrix { ^Matrix.prAdopt(rows.collect(_.copy), width) }

	// Elements this small are the rounding of Floats, and make a pivot only if no other element can.
	passingOver { |size| noise = size }

	swap { |i, j|
		if(i == j) { ^this };
		[rows, order, multipliers].do { |list| list.swap(i, j) };
		this.note { [SymStep.prRow(i), " <-> " -> " \\leftrightarrow ", SymStep.prRow(j)] };
	}

	scale { |i, factor|
		if(factor.prIsOne) { ^this };
		rows[i] = rows[i].collect { |x| field.simplify(x * factor) };
		this.note { SymStep.prMultiple(factor, SymStep.prRow(i), true) ++ this.into(i) ++ this.proviso(factor) };
	}

	subtract { |i, factor, source|
		if(factor.prIsNought) { ^this };
		rows[i] = rows[i].collect { |x, j| field.simplify(x - (factor * rows[source][j])) };
		this.note { [SymStep.prRow(i)] ++ SymStep.prMultiple(factor.neg, SymStep.prRow(source)) ++ this.into(i) ++ this.proviso(factor) };
	}

	pivotRow { |col, top, prefersNumbers|
		var candidates = this.nonZeroRows(col, top), isNoise = { |i| noise > 0 and: { rows[i][col].isConstant } and: { rows[i][col].valueWith.abs <= noise } };
		if(candidates.every(isNoise).not) { candidates = candidates.reject(isNoise) };
		^if(prefersNumbers) { candidates.detect { |i| rows[i][col].isConstant } } ? candidates.first
	}

	toEchelon { |prefersNumbers = true, avoidsDivision = false|
		width.do { |col|
			var top = pivots.size, found;
			if(avoidsDivision) { this.lowerDegrees(col, top) };
			found = this.pivotRow(col, top, prefersNumbers);
			if(found.notNil) {
				this.swap(top, found);
				this.clearBelow(top, col);
				pivots = pivots.add(col);
			}
		}
	}

	toReduced {
		this.toEchelon;
		pivots.size.reverseDo { |top|
			var col = pivots[top];
			this.scale(top, field.reciprocal(rows[top][col]));
			top.do { |i| this.subtract(i, rows[i][col], top) };
		}
	}

	// [p, l, u] after toEchelon, without the columns of l that meet only zero rows of u.
	factors {
		var height = rows.size, count = min(height, width);
		^[
			Matrix.fill(height, height, { |i, j| (order[j] == i).binaryValue.asSym }),
			Matrix.fill(height, count, { |i, j| multipliers[i][j] ?? { (i == j).binaryValue.asSym } }),
			this.matrix.getBlock(0, 0, count)
		]
	}

	clearBelow { |top, col|
		this.rowsFrom(top + 1).do { |i|
			var factor = field.quotient(rows[i][col], rows[top][col]);
			multipliers[i] = multipliers[i].add(factor);
			this.subtract(i, factor, top);
		}
	}

	// Euclid's algorithm on a column of polynomials in one variable. It divides by numbers only,
	// so the rows stay equivalent for every value of the variable.
	lowerDegrees { |col, top|
		var candidates, polynomials, x, lowest;
		while {
			candidates = this.nonZeroRows(col, top);
			x = candidates.collect { |i| rows[i][col].variables }.flatten(1).as(Set).asArray;
			candidates.size > 1 and: { x.size == 1 } and: {
				x = SymSymbol.prNamed(x[0]);
				polynomials = candidates.collect { |i| SymUnivariate.of(rows[i][col], x) };
				polynomials.every { |each| each.notNil and: { each.degree > 0 } }
			}
		} {
			lowest = polynomials.minIndex(_.degree);
			candidates.do { |i, k|
				if(k != lowest) { this.subtract(i, polynomials[k].div(polynomials[lowest]).at(x), candidates[lowest]) }
			}
		}
	}

	rowsFrom { |top| ^Array.series(max(rows.size - top, 0), top) }
	nonZeroRows { |col, top| ^this.rowsFrom(top).reject { |i| field.vanishes(rows[i][col]) } }
	into { |i| ^[" -> " -> " \\rightarrow ", SymStep.prRow(i)] }

	proviso { |factor|
		var below = factor.denominator;
		^if(below.isConstant) { [] } { [", if ", below, " != 0" -> " \\neq 0"] }
	}

	note { |parts| SymSteps.prNote(parts, { SymAugmentedMatrix.prWith(this.matrix, bars) }) }
}
