// Argument checks. Each returns its argument in the form that Matrix works with, or throws.
MatrixCheck {
	*fail { |kind, selector, message ... values|
		MatrixError(kind, selector, message.format(*values)).throw
	}

	*isList { |object|
		^object.isSequenceableCollection and: { object.isString.not }
	}

	*isNested { |object|
		^object.isKindOf(Matrix) or: { this.isList(object) and: { this.isList(object.first) } }
	}

	*isWhole { |number|
		^number.isInteger or: { number.isFloat and: { number.frac == 0 } and: { number.abs < 2147483648.0 } }
	}

	*count { |selector, n|
		if(this.isWhole(n).not or: { n < 0 }) {
			this.fail(\argument, selector, "expected a whole number from 0 up, got %", n)
		};
		^n.asInteger
	}

	*index { |selector, index, size, noun|
		if(index.isKindOf(SimpleNumber).not or: { (index >= 0 and: { index < size }).not }) {
			this.fail(\index, selector, "% index % is out of range for % %s", noun, index, size, noun)
		};
		^index.asInteger
	}

	// An index that is allowed to lie outside the matrix.
	*position { |selector, index|
		if(index.isKindOf(SimpleNumber).not or: { index.isNaN }) { this.fail(\argument, selector, "expected an index, got %", index) };
		^index.clip(-1, 2147483647).asInteger
	}

	*tolerance { |selector, tolerance|
		if(tolerance.isKindOf(SimpleNumber).not or: { (tolerance >= 0).not }) {
			this.fail(\argument, selector, "the tolerance must be a number from 0 up, got %", tolerance)
		};
		^tolerance
	}

	*element { |selector, element|
		if(element.isNil or: { element.class === Array } or: { element.class === Matrix }) {
			this.fail(\element, selector, "% cannot be an element of a matrix", element)
		};
		^element
	}

	// A fresh Array from any list, or from a matrix of one row or one column.
	*vector { |selector, values, size|
		if(values.isKindOf(Matrix)) {
			if(values.rows != 1 and: { values.cols != 1 }) {
				this.fail(\shape, selector, "expected one row or one column, got a % matrix", values.prShapeString)
			};
			values = values.flat
		};
		if(this.isList(values).not) { this.fail(\argument, selector, "expected an Array of elements, got %", values) };
		if(size.notNil and: { values.size != size }) {
			this.fail(\shape, selector, "expected % elements, got %", size, values.size)
		};
		^values.collectAs({ |element| this.element(selector, element) }, Array)
	}

	*rows { |selector, rows|
		var result;
		if(this.isList(rows).not) { this.fail(\argument, selector, "expected an Array of rows, got %", rows) };
		result = rows.collectAs({ |row| this.vector(selector, row) }, Array);
		result.do { |row, i| this.rowFits(selector, row, i, result[0].size) };
		^result
	}

	*rowFits { |selector, row, index, cols|
		if(row.size != cols) {
			this.fail(\shape, selector, "ragged rows: row % has % elements, not %", index, row.size, cols)
		};
		^row
	}

	*matrix { |selector, object|
		^if(object.isKindOf(Matrix)) { object } { Matrix.prFrom(selector, object) }
	}

	*square { |selector, matrix|
		if(matrix.isSquare.not) { this.fail(\shape, selector, "the % matrix is not square", matrix.prShapeString) };
		^matrix
	}

	// Allows for the rounding of a product such as a * d * a.flop, and mirrors the upper triangle.
	*hermitianRows { |selector, rows|
		var slack = (rows.maxValue { |row| MatrixKernel.maxAbs(row) } ? 0) * 1e-10;
		^rows.do { |row, i|
			(i + 1).do { |j|
				var mirrored = MatrixScalar.conjugate(rows[j][i]);
				if((row[j] - mirrored).abs > slack) {
					this.fail(\notSymmetric, selector, "the matrix is not symmetric or Hermitian: [%, %] is % and [%, %] is %",
						i, j, row[j], j, i, rows[j][i])
				};
				row[j] = mirrored;
			}
		}
	}

	*mismatch { |selector, a, b|
		this.fail(\shape, selector, "the shapes % and % do not match", a.prShapeString, b.prShapeString)
	}

	*sameShape { |selector, matrix, other|
		other = this.matrix(selector, other);
		if(matrix.rows != other.rows or: { matrix.cols != other.cols }) { this.mismatch(selector, matrix, other) };
		^other
	}

	*singular { |selector, matrix|
		this.fail(\singular, selector, "the % matrix is singular to working precision", matrix.prShapeString)
	}

	// Calls the function with b as a matrix, and answers its result in the form that b came in.
	*withRightSide { |selector, matrix, b, function|
		var nested = this.isNested(b);
		var sides = if(nested) { this.matrix(selector, b) } { Matrix.newCol(this.vector(selector, b)) };
		var result;
		if(sides.rows != matrix.rows) { this.mismatch(selector, matrix, sides) };
		result = function.value(sides);
		^if(nested) { result } { result.flat }
	}
}
