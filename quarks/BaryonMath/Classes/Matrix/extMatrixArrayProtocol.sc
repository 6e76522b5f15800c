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

	mirror { ^this.prRearranged(this.prRows.mirror) }

	mirror1 { ^this.prRearranged(this.prRows.mirror1) }

	mirror2 { ^this.prRearranged(this.prRows.mirror2) }

	stutter { |n = 2| ^this.dupEach(n) }

	dupEach { |n = 2| ^this.prRearranged(this.prRows.dupEach(n)) }

	pyramid { |patternType = 1| ^this.prRearranged(this.prRows.pyramid(patternType)) }

	permute { |nthPermutation| ^this.prRearranged(this.prRows.permute(nthPermutation)) }

	perfectShuffle { ^this.prRearranged(this.prRows.perfectShuffle) }

	wrapExtend { |length| ^this.prRearranged(this.prRows.wrapExtend(length)) }

	foldExtend { |length| ^this.prRearranged(this.prRows.foldExtend(length)) }

	clipExtend { |length| ^this.prRearranged(this.prRows.clipExtend(length)) }

	extend { |size, item = 0|
		^this.prRearranged(this.prRows.extend(MatrixCheck.count(\extend, size), this.prFiller(\extend, item)))
	}

	growClear { |sizeIncrease| ^this.extend(this.rows + sizeIncrease) }

	shift { |n, filler = 0|
		var row = this.prFiller(\shift, filler);
		^this.prRearranged(Array.fill(this.rows, { |i| this.prRow(i - n) ? row }))
	}

	move { |fromIndex, toIndex|
		var rows = this.prRows, row = rows.removeAt(this.prRowIndex(\move, fromIndex));
		this.prBecome(\move, rows.insert(this.prRowIndex(\move, toIndex), row))
	}

	putSeries { |first, second, last, value|
		var row = this.prFiller(\putSeries, value);
		Array.series(this.rows).copySeries(first, second, last).do { |i| this.putRow(i, row) }
	}

	overWrite { |aCollection, pos = 0| ^Matrix.prFrom(\overWrite, this.prRows.overWrite(MatrixCheck.rows(\overWrite, aCollection), pos)) }

	// removeAt shifts the rows without telling the garbage collector, which may then free one. Putting them back tells it.
	remove { |item|
		var rows = this.prRows, index = rows.indexOfEqual(item) ?? { ^nil };
		super.removeAt(index);
		rows.drop(index + 1).do { |row, k| this.prSetRow(index + k, row) };
		^rows[index]
	}

	+++ { |aCollection, adverb| ^this.asArray.perform('+++', aCollection.asArray, adverb) }

	allTuples { |maxTuples = 16384| ^this.asArray.allTuples(maxTuples) }

	unlace { |numlists = 2, clumpSize = 1, clip = false| ^this.asArray.unlace(numlists, clumpSize, clip) }

	flopWith { |func| ^this.asArray.flopWith(func) }

	asFraction { |denominator = 100, fasterBetter = true| ^this.asArray.asFraction(denominator, fasterBetter) }

	rate { ^this.flat.rate }

	lace { |length| ^this.asArray.lace(length) }

	// Reading an archive adds the rows before it has filled them.
	setSlots { |array| array.do { |row| this.prAppend(row) } }

	asUGenInput { |for| ^this.asArray.asUGenInput(for) }

	asControlInput { ^this.asArray.asControlInput }

	prFiller { |selector, item|
		^MatrixCheck.vector(selector, if(MatrixCheck.isList(item)) { item } { Array.fill(this.cols, { item }) }, this.cols)
	}

	prRearranged { |rows| ^Matrix.prAdopt(rows.collect(_.copy), this.cols) }
}
