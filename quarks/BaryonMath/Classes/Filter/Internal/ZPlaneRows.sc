// Tells what an Array of rows stands for: \sections, \coefs for [a, b], or nil for no design.
// Two rows of six have both shapes, and then their numbers must decide.
ZPlaneRows {
	// What asSOS and calc have answered, in the few cases where the numbers do not show it.
	classvar known;

	*kindOf { |method, rows|
		if(rows.isKindOf(Array).not or: { rows.size == 0 } or: { rows.every(this.isRow(_)).not }) { ^nil };
		if(this.hasBothShapes(rows).not) { ^case { rows.every { |row| row.size == 6 } } { \sections } { rows.size == 2 } { \coefs } };
		rows.do { |row, i| SignalCheck.numbers(method, "row " ++ i, row) };
		^(known !? { known[this.keyOf(rows)] }) ?? { this.evidentKind(rows) } ?? {
			if(rows.isKindOf(Matrix)) { \sections } {
				SignalCheck.fail(method, "% could be two sections, or the [a, b] of a filter of order 5: "
					"say which, with FilterCoef.fromSOS(sections) or FilterCoef.fromCoefs(a, b)", rows)
			}
		}
	}

	// Answers the rows.
	*remember { |rows, kind|
		if(this.hasBothShapes(rows) and: { this.evidentKind(rows) != kind }) {
			known = (known ?? { Dictionary.new }).put(this.keyOf(rows), kind)
		};
		^rows
	}

	// Rows of six Floats, each divided by its a0.
	*sections { |method, rows|
		^Array.fill(rows.size, { |i|
			var section = SignalCheck.samples(method, "section " ++ i, rows[i]);
			if(section[3] == 0) { SignalCheck.fail(method, "a0 must not be 0: section % is %", i, section) };
			section / section[3]
		})
	}

	*isRow { |row| ^row.isSequenceableCollection and: { row.isString.not } and: { row.first.size == 0 } }

	*hasBothShapes { |rows| ^rows.size == 2 and: { rows[0].size == 6 } and: { rows[1].size == 6 } }

	*keyOf { |rows| ^rows[0].as(Array) ++ rows[1].as(Array) }

	// A reading counts when its feedback starts with 1, as asSOS and calc write it, or when it alone is stable.
	*evidentKind { |rows|
		var feedbacks = (sections: [rows[0].drop(3), rows[1].drop(3)], coefs: [rows[1]]), possible, normal, stable;
		if(this.keyOf(rows).any { |x| x.isKindOf(SimpleNumber).not }) { ^\coefs };
		possible = #[\sections, \coefs].select { |kind| feedbacks[kind].every { |b| b[0] != 0 } };
		if(possible.size < 2) { ^possible.first ? \sections };
		normal = possible.select { |kind| feedbacks[kind].every { |b| b[0] == 1 } };
		stable = possible.select { |kind| feedbacks[kind].every(this.isStable(_)) };
		if(normal.size == 1) { ^if(stable.isEmpty or: { stable.includes(normal[0]) }) { normal[0] } };
		^if(stable.size == 1) { stable[0] }
	}

	// Schur and Cohn's test.
	*isStable { |feedback|
		var b = feedback.as(Array);
		while { b.size > 1 } {
			if(b.last.abs >= b[0].abs) { ^false };
			b = (b - (b.reverse * (b.last / b[0]))).drop(-1)
		};
		^true
	}
}
