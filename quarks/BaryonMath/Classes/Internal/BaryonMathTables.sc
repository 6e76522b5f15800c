// The files that BaryonMathProgram and the program exchange. Signals travel as they are, and Arrays as doubles.
BaryonMathTables {
	// Answers whether the file could be made. The program notices if a full disk cuts it short.
	*write { |path, tables|
		var file = File(path, "wb");
		if(file.isOpen.not) { ^false };
		protect {
			tables.do { |table| this.writeRows(file, if(table.isKindOf(Array) and: { table.first.isArray }) { table } { [table] }) };
			file.writeLE(Int32Array[0, 0, 0])
		} {
			file.close
		};
		^true
	}

	*writeRows { |file, rows|
		var size = rows.first.size, areSignals = rows.first.isKindOf(Signal);
		file.writeLE(Int32Array[if(areSignals) { 4 } { 8 }, rows.size, size]);
		rows.do { |row| file.writeLE(if(areSignals) { row } { BaryonMathArrays.pack(DoubleArray, row) }) }
	}

	// nil unless the file is whole.
	*read { |path|
		var file = File(path, "rb"), tables;
		if(file.isOpen.not) { ^nil };
		protect { tables = this.readTables(file) } { file.close };
		^tables
	}

	*readTables { |file|
		var left = file.length, tables = [], head;
		while { left >= 12 } {
			head = Int32Array.newClear(3);
			file.readLE(head);
			if(head.every(_ == 0)) { ^if(left == 12) { tables } };
			left = left - 12 - (head[0].asFloat * head[1] * head[2]);
			if(left < 12 or: { head.any(_ < 0) } or: { #[4, 8].includes(head[0]).not }) { ^nil };
			tables = tables.add(Array.fill(head[1], { this.readRow(file, head[0] == 4, head[2]) }))
		};
		^nil
	}

	*readRow { |file, isSignal, size|
		var row = if(isSignal) { Signal } { DoubleArray }.newClear(size);
		file.readLE(row);
		^if(isSignal) { row } { BaryonMathArrays.unpack(row) }
	}
}
