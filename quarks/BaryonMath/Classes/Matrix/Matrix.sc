// Creation and identity. Each family of operations extends this class from a file of its own.
Matrix[slot] : Array {
	// An Array cannot have instance variables, so a matrix without rows has nowhere to keep its
	// width. There is one frozen instance for each width instead, recognised by identity.
	classvar rowlessByWidth, widthOfRowless;
	classvar <iterationLimit = 300;
	classvar hasWarnedOfMul = false;

	*iterationLimit_ { |steps|
		iterationLimit = MatrixCheck.count(\iterationLimit, steps)
	}

	*newClear { |rows = 1, cols = 1|
		^this.prFill(\newClear, rows, cols, 0)
	}

	*fill { |rows, cols, func|
		^this.prFill(\fill, rows, cols, func)
	}

	*fill2D { |rows, cols, function|
		^this.prFill(\fill2D, rows, cols, function)
	}

	*rand { |rows, cols, minVal = -1.0, maxVal = 1.0|
		^this.prFill(\rand, rows, cols, { rrand(minVal, maxVal) })
	}

	*with { |array|
		^this.prFrom(\with, array)
	}

	*newFrom { |aCollection|
		^this.prFrom(\newFrom, aCollection)
	}

	*withCols { |array|
		^this.prFrom(\withCols, array).flop
	}

	*withFlatArray { |rows, cols, array|
		var width = MatrixCheck.count(\withFlatArray, cols);
		var elements = MatrixCheck.vector(\withFlatArray, array, MatrixCheck.count(\withFlatArray, rows) * width);
		^this.prFill(\withFlatArray, rows, cols, { |i, j| elements[i * width + j] })
	}

	*newRow { |array|
		^this.prAdopt([MatrixCheck.vector(\newRow, array)])
	}

	*newCol { |array|
		^this.prAdopt(MatrixCheck.vector(\newCol, array).collect([_]), 1)
	}

	*newIdentity { |n|
		^this.prFill(\newIdentity, n, n, { |i, j| if(i == j) { 1 } { 0 } })
	}

	*newScalar { |n, value|
		^this.newDiagonal(Array.fill(MatrixCheck.count(\newScalar, n), { value }))
	}

	*newDiagonal { |diagonal|
		var values = MatrixCheck.vector(\newDiagonal, diagonal);
		var zero = if(values.any(_.isFloat)) { 0.0 } { 0 };
		^this.fill(values.size, values.size, { |i, j| if(i == j) { values[i] } { zero } })
	}

	*newDFT { |n|
		^this.prFourier(\newDFT, n, -2pi)
	}

	*newIDFT { |n|
		^this.prFourier(\newIDFT, n, 2pi)
	}

	rows { ^this.size }

	cols {
		if(this.size > 0) { ^this.prRow(0).size };
		^widthOfRowless !? { widthOfRowless[this] } ? 0
	}

	shape { ^[this.rows, this.cols] }

	isEmpty { ^this.size == 0 or: { this.cols == 0 } }

	notEmpty { ^this.isEmpty.not }

	copy { ^this.class.prAdopt(this.asArray, this.cols) }

	deepCopy { ^this.class.prAdopt(this.prRows.deepCopy, this.cols) }

	== { |matrix2|
		if(matrix2.isKindOf(Matrix)) { ^this.cols == matrix2.cols and: { this.prRows == matrix2.prRows } };
		^this.prRows == matrix2
	}

	hash {
		var hash = this.shape.hash;
		this.doMatrix { |element| hash = (hash * 31 + MatrixScalar.hashOf(element)).hash };
		^hash
	}

	// Takes the rows as they are: the caller has checked them and keeps no other reference.
	*prAdopt { |rows, cols|
		var matrix;
		if(rows.size == 0 and: { (cols ? 0) > 0 }) { ^Matrix.prRowless(cols) };
		matrix = this.new(rows.size);
		rows.do { |row| matrix.prAppend(row) };
		^matrix
	}

	*prRowless { |cols|
		if(rowlessByWidth.isNil) {
			rowlessByWidth = IdentityDictionary.new;
			widthOfRowless = IdentityDictionary.new;
		};
		^rowlessByWidth[cols] ?? {
			var matrix = this.new.freeze;
			rowlessByWidth[cols] = matrix;
			widthOfRowless[matrix] = cols;
			matrix
		}
	}

	*prFrom { |selector, rows|
		if(rows.isKindOf(Matrix)) { ^this.prAdopt(rows.asArray, rows.cols) };
		^this.prAdopt(MatrixCheck.rows(selector, rows))
	}

	*prFill { |selector, rows, cols, func|
		rows = MatrixCheck.count(selector, rows);
		cols = MatrixCheck.count(selector, cols);
		^this.prAdopt(
			Array.fill(rows, { |i| Array.fill(cols, { |j| MatrixCheck.element(selector, func.value(i, j)) }) }),
			cols
		)
	}

	*prFourier { |selector, n, turn|
		var size = MatrixCheck.count(selector, n);
		var roots = Array.fill(size, { |k| Polar(size.sqrt.reciprocal, turn * k / size).asComplex });
		^this.fill(size, size, { |i, j| roots[i * j % size].copy })
	}

	*prWarnOfMul {
		if(hasWarnedOfMul) { ^this };
		hasWarnedOfMul = true;
		"Matrix:mul: a.mul(b) is a * b here, but b * a in MathLib. Write the product with * to say which you mean.".warn
	}

	prAppend { |row| ^super.add(row) }

	prRow { |index| ^super.at(index) }

	prSetRow { |index, row| super.put(index, row) }

	// The rows themselves in a plain Array, whose indexing is a primitive.
	prRows { ^Array.newFrom(this) }

	prShapeString { ^"%x%".format(this.rows, this.cols) }

	// Gives the operation to the algebra that an element names, or else evaluates the function.
	prDispatch { |selector, args, function|
		var algebra = MatrixElements.algebraIn(this) ?? { MatrixElements.algebraIn(args) };
		^if(algebra.notNil and: { algebra.respondsTo(selector) }) {
			algebra.performList(selector, [this] ++ args)
		} {
			function.value
		}
	}
}
