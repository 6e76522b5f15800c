// The inner loops, on plain Arrays of Floats or Complex numbers.
// sclang inlines while and if, but only when their functions declare no variables.
MatrixKernel {
	// The sum of a[i] * b[i] for from <= i < to.
	*dot { |a, b, from, to|
		var sum = 0.0, blocked = to - 3;
		while { from < blocked } {
			sum = sum + (a[from] * b[from]) + (a[from + 1] * b[from + 1])
			+ (a[from + 2] * b[from + 2]) + (a[from + 3] * b[from + 3]);
			from = from + 4;
		};
		while { from < to } {
			sum = sum + (a[from] * b[from]);
			from = from + 1;
		};
		^sum
	}

	// Adds factor * source[i] to target[i] for from <= i < to.
	*addScaled { |target, source, factor, from, to|
		var blocked = to - 3;
		if(factor == 0) { ^this };
		while { from < blocked } {
			target[from] = source[from] * factor + target[from]; from = from + 1;
			target[from] = source[from] * factor + target[from]; from = from + 1;
			target[from] = source[from] * factor + target[from]; from = from + 1;
			target[from] = source[from] * factor + target[from]; from = from + 1;
		};
		while { from < to } {
			target[from] = source[from] * factor + target[from];
			from = from + 1;
		}
	}

	*scale { |values, factor|
		var i = values.size;
		while { (i = i - 1) >= 0 } { values[i] = values[i] * factor };
		^values
	}

	*maxAbs { |values, from = 0|
		var largest = 0.0, i = values.size;
		while { (i = i - 1) >= from } { largest = max(largest, values[i].abs) };
		^largest
	}

	*sumAbs { |values|
		var sum = 0.0, i = values.size;
		while { (i = i - 1) >= 0 } { sum = sum + values[i].abs };
		^sum
	}

	// The Euclidean length of values[from..], scaled so that no square overflows or vanishes.
	*length { |values, from = 0|
		var largest = this.maxAbs(values, from), sum = 0.0, i = values.size, unit;
		if(largest == 0) { ^0.0 };
		unit = 2 ** MatrixScalar.exponentOf(largest);
		while { (i = i - 1) >= from } { sum = sum + (values[i].abs / unit).squared };
		^sum.sqrt * unit
	}

	// Brings the largest element between 1 and 2 ** 300, where it is safe to square,
	// and answers the power of two that undoes that.
	*normalize { |rows|
		var exponent = MatrixScalar.exponentOf(rows.maxValue { |row| this.maxAbs(row) } ? 0);
		var unit = 2 ** (exponent - exponent.clip(0, 300));
		if(unit != 1) { rows.do { |row| this.scale(row, unit.reciprocal) } };
		^unit
	}

	// The indices of the values from the largest down, with equal ones left in their order.
	*descendingOrder { |values|
		^Array.series(values.size).sort { |i, j| if(values[i] == values[j]) { i <= j } { values[i] > values[j] } }
	}

	*isComplex { |values|
		var i = values.size;
		while { (i = i - 1) >= 0 } { if(values[i].class === Complex) { ^true } };
		^false
	}

	// Real values are answered as they are, not copied.
	*conjugate { |values|
		^if(this.isComplex(values)) { values.collect { |x| if(x.class === Complex) { x.conjugate } { x } } } { values }
	}

	*column { |rows, index|
		var i = rows.size, column = Array.newClear(i);
		while { (i = i - 1) >= 0 } { column[i] = rows[i][index] };
		^column
	}

	*transpose { |rows, cols|
		if(cols > 0 and: { rows.size > 0 } and: { rows[0].size == cols }) { ^rows.flop };
		^Array.fill(cols, { |j| this.column(rows, j) })
	}

	*conjugateTranspose { |rows, cols|
		^Array.fill(cols, { |j| this.conjugate(this.column(rows, j)) })
	}

	*zeros { |size| ^Array.newClear(size).fill(0.0) }

	*identity { |rows, cols|
		^Array.fill(rows, { |i| if(i < cols) { this.zeros(cols).put(i, 1.0) } { this.zeros(cols) } })
	}
}
