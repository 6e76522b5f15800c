// Array's methods see a list of rows. These would otherwise make a matrix that is ragged,
// that shares its rows with another, or that holds no rows at all.
+ Matrix {
	// Matrix[...] compiles to a chain of these.
	add { |item|
		var row = MatrixCheck.vector(\add, item);
		if(this.size == 0 and: { this.cols == 0 }) { ^this.prAppend(row) };
		MatrixCheck.rowFits(\add, row, this.size, this.cols);
		^if(this.size == 0) { Matrix.prAdopt([row]) } { this.prAppend(row) }
	}

	addAll { |aCollection| ^this ++ aCollection }

	addFirst { |item| ^this.prWithRow(\addFirst, 0, item) }

	insert { |index, item| ^this.prWithRow(\insert, index, item) }

	++ { |anArray| ^Matrix.prStack('++', [this, anArray ? Matrix.new], false) }

	copyRange { |start, end| ^this.prRearranged(this.prRows.copyRange(start, end)) }

	copySeries { |first, second, last| ^this.prRearranged(this.prRows.copySeries(first, second, last)) }

	keep { |n| ^this.prRearranged(this.prRows.keep(n)) }

	drop { |n| ^this.prRearranged(this.prRows.drop(n)) }

	reverse { ^this.prRearranged(this.prRows.reverse) }

	rotate { |n = 1| ^this.prRearranged(this.prRows.rotate(n)) }

	scramble { ^this.prRearranged(this.prRows.scramble) }

	lace { |length| ^this.asArray.lace(length) }

	// Reading an archive adds the rows before it has filled them.
	setSlots { |array| array.do { |row| this.prAppend(row) } }

	asUGenInput { |for| ^this.asArray.asUGenInput(for) }

	asControlInput { ^this.asArray.asControlInput }

	prRearranged { |rows| ^Matrix.prAdopt(rows.collect(_.copy), this.cols) }
}
