// Rows of 1 and -1 that are orthogonal: Sylvester's doubling, from the order 1 or from one of Paley's two constructions.
MatrixHadamard {
	// nil for an order that these do not reach.
	*rows { |n|
		var start = this.startOf(n) ?? { ^nil }, rows = if(start == 1) { [[1]] } { this.paley(start) };
		while { rows.size < n } { rows = rows.collect { |row| row ++ row } ++ rows.collect { |row| row ++ row.neg } };
		^rows
	}

	*nextOrder { |n|
		while { this.startOf(n).isNil } { n = n + 1 };
		^n
	}

	// The least order that doubles to n and can be made directly.
	*startOf { |n|
		var start = n;
		if(n < 1) { ^nil };
		while { start.even } { start = start div: 2 };
		while { start > 1 and: { this.paleyPrime(start).isNil } } {
			if(start == n) { ^nil };
			start = start * 2;
		};
		^start
	}

	*paleyPrime { |n|
		^case { n % 4 != 0 } { nil } { (n - 1).isPrime } { n - 1 } { n % 8 == 4 and: { (n div: 2 - 1).isPrime } } { n div: 2 - 1 }
	}

	*paley { |n|
		var prime = this.paleyPrime(n), character = Array.fill(prime, -1).put(0, 0), rows;
		(1 .. prime - 1).do { |k| character[(k.asFloat.squared % prime).asInteger] = 1 };
		rows = [[0] ++ 1.dup(prime)] ++ Array.fill(prime, { |i| [character.last] ++ character.rotate(i) });
		rows = if(rows.size == n) { this.withDiagonal(rows, 1) } {
			this.withDiagonal(rows, 1).collect { |row, i| row ++ row.copy.put(i, -1) }
			++ this.withDiagonal(rows, -1).collect { |row, i| row ++ row.neg.put(i, -1) }
		};
		// Changing signs so that the first row and column are all ones keeps the rows orthogonal.
		^rows.collect { |row| row * rows[0] * (row[0] * rows[0][0]) }
	}

	*withDiagonal { |rows, value| ^rows.collect { |row, i| row.copy.put(i, value) } }
}
