// Finds out what a matrix holds, and makes the working copies that the algorithms overwrite.
MatrixElements {
	// \integer, \real, \complex or \other: the narrowest that covers every element.
	*kindOf { |matrix|
		var kind = \integer, i = matrix.size, j, row, class;
		while { (i = i - 1) >= 0 } {
			row = matrix.prRow(i);
			j = row.size;
			// Once there is a Float, a row of real numbers changes nothing.
			if(kind !== \integer and: { j >= 12 } and: { BaryonMathArrays.areFiniteReals(row) }) { j = 0 };
			while { (j = j - 1) >= 0 } {
				class = row[j].class;
				if(class === Float) {
					if(kind === \integer) { kind = \real }
				} {
					if(class !== Integer) {
						if(this.isComplexNumber(row[j])) { kind = \complex } { ^\other }
					}
				}
			}
		};
		^kind
	}

	*isComplexNumber { |x|
		^(x.class === Complex or: { x.class === Polar })
		and: { x.real.isKindOf(SimpleNumber) } and: { x.imag.isKindOf(SimpleNumber) }
	}

	*areNumbers { |matrix| ^this.kindOf(matrix) !== \other }

	*algebraIn { |object|
		var i, item;
		if(MatrixCheck.isList(object).not) {
			^if(object.respondsTo(\matrixAlgebra)) { object.matrixAlgebra }
		};
		i = object.size;
		if(i >= 12 and: { BaryonMathArrays.areFiniteReals(object) }) { ^nil };
		while { (i = i - 1) >= 0 } {
			item = object[i];
			if(item.class !== Float and: { item.class !== Integer }) {
				item = this.algebraIn(item);
				if(item.notNil) { ^item }
			}
		};
		^nil
	}

	// Fresh rows of finite Floats, with a Complex of Floats wherever there is an imaginary part.
	*floatRows { |selector, matrix|
		^matrix.prRows.collect { |source, i|
			var row = source.copy, j = row.size, x;
			if(j >= 12 and: { BaryonMathArrays.areFiniteReals(row) }) { row = BaryonMathArrays.unpack(BaryonMathArrays.pack(DoubleArray, row)); j = 0 };
			while { (j = j - 1) >= 0 } {
				x = row[j];
				if(x.class === Integer) { row[j] = x.asFloat } {
					if(x.class !== Float or: { x - x != 0 }) { row[j] = this.prFloat(selector, x, i, j) }
				}
			};
			row
		}
	}

	// The columns of the matrix in the form of floatRows.
	*floatCols { |selector, matrix|
		^MatrixKernel.transpose(this.floatRows(selector, matrix), matrix.cols)
	}

	// Computed values, which must not have overflowed on the way.
	*finite { |selector, values|
		var i = values.size, x;
		if(i >= 12 and: { BaryonMathArrays.areFiniteReals(values) }) { ^values };
		while { (i = i - 1) >= 0 } {
			x = values[i];
			if(x - x != 0) { MatrixCheck.fail(\notFinite, selector, "the result is too large for a Float") }
		};
		^values
	}

	*result { |selector, rows, cols|
		^Matrix.prAdopt(rows.do { |row| this.finite(selector, row) }, cols)
	}

	*prFloat { |selector, x, row, col|
		// A fraction, such as the Rational quark's.
		if(x.isNumber and: { x.respondsTo(\denominator) }) { x = x.asFloat };
		if(x.isFloat.not and: { this.isComplexNumber(x).not }) {
			MatrixCheck.fail(\element, selector, "needs real or Complex numbers, but element [%, %] is % (class %)",
				row, col, x, x.class)
		};
		if(MatrixScalar.isFinite(x).not) {
			MatrixCheck.fail(\notFinite, selector, "element [%, %] is %", row, col,
				if(x.real.isNaN or: { x.imag.isNaN }) { "NaN" } { "infinite" })
		};
		^if(x.imag == 0) { x.real.asFloat } { Complex(x.real.asFloat, x.imag.asFloat) }
	}
}
