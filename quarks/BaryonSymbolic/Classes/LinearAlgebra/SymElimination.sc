// Bareiss's fraction-free elimination. The rows are cleared of denominators, and from then on each
// entry is a minor of the matrix: a whole, or a polynomial with whole coefficients (see SymRing).
SymElimination {
	var field, width, clearsAbove, ring, isFree, rows, scales;
	var <pivots, minors, open, sign = 1;

	*new { |matrix, field, clearsAbove = true|
		^super.newCopyArgs(field, matrix.cols, clearsAbove).load(matrix).eliminate
	}

	det {
		var scale;
		if(pivots.size < rows.size) { ^SymRational.zero };
		scale = Sym.product(scales.collect { |each| this.expressionOf(each) });
		^field.simplify(this.minor(pivots.size) * sign / scale)
	}

	// Up to a factor, the determinant of the first count pivot rows and columns.
	minor { |count| ^this.expressionOf(minors[count]) }

	reduced {
		var divide = this.divider;
		^Matrix.fill(rows.size, width, { |i, j|
			case
			{ j == pivots[i] } { SymRational.one }
			{ i >= pivots.size or: { j < pivots[i] } or: { pivots.includes(j) } } { SymRational.zero }
			{ divide.value(rows[i][j]) }
		})
	}

	divider {
		var reciprocal;
		if(ring.isNil) { ^{ |whole| SymRational.prReduce(whole, minors.last) } };
		^{ |polynomial|
			reciprocal = reciprocal ?? { field.reciprocal(this.minor(pivots.size)) };
			field.simplify(this.expressionOf(polynomial) * reciprocal)
		}
	}

	load { |matrix|
		var elements = matrix.flat;
		if(elements.any { |x| x.isRational.not }) { ring = SymRing(elements) };
		isFree = ring.isNil or: { elements.every { |x| field.isFree(x) } };
		scales = [];
		rows = matrix.prRows.collect { |row| this.withoutDenominators(row) };
	}

	withoutDenominators { |row|
		var fractions = row.collect { |x| if(x.isRational) { [x.num, x.den] } { ring.fractionOf(x) } };
		var scale = fractions.inject(1.0) { |common, each| common.symTimes(each[1].symExactDiv(each[1].symGcd(common))) };
		scales = scales.add(scale);
		^fractions.collect { |each| each[0].symTimes(scale.symExactDiv(each[1])) }
	}

	eliminate {
		pivots = [];
		minors = [1.0];
		open = Array.series(width);
		width.do { |col|
			var row = this.pivotRow(col);
			if(row.notNil) { this.pivotOn(row, col) }
		}
	}

	// A number makes a better pivot than a polynomial, which may be zero for some values.
	pivotRow { |col|
		var candidates = Array.series(rows.size - pivots.size, pivots.size).reject { |i| rows[i][col] == 0.0 };
		var number = candidates.detect { |i| rows[i][col].symLevel < 0 };
		^number ?? { candidates.detect { |i| isFree or: { field.vanishes(this.expressionOf(rows[i][col])).not } } }
	}

	pivotOn { |found, col|
		var top = pivots.size;
		if(found != top) {
			rows.swap(found, top);
			sign = sign.neg;
		};
		open.remove(col);
		rows.do { |row, i| if(i > top or: { clearsAbove and: { i < top } }) { this.combine(row, rows[top], col) } };
		pivots = pivots.add(col);
		minors = minors.add(rows[top][col]);
	}

	combine { |row, source, col|
		var pivot = source[col], factor = row[col].neg, divisor = minors.last, k = open.size, j, value;
		while { (k = k - 1) >= 0 } {
			j = open[k];
			value = if(row[j] == 0.0) { 0.0 } { row[j].symTimes(pivot) };
			if(factor != 0.0 and: { source[j] != 0.0 }) { value = source[j].symTimes(factor).symPlus(value) };
			row[j] = value.symExactDiv(divisor);
		}
	}

	expressionOf { |value| ^if(value.symLevel < 0) { SymRational.prNew(value) } { ring.expressionOf(value) } }
}
