// Reads a matrix in the style of MATLAB: "[1 2; 3 4]". Each element is a formula.
SymMatrixReader {
	var source, text, rowSeparator, colSeparator, position, end, rows, row, start, depth = 0;

	*new { |source, rowSeparator, colSeparator|
		var separators = [rowSeparator, colSeparator ? " "].collect(_.asString);
		if(source.isString.not) { MatrixCheck.fail(\argument, \fromString, "expected a String, got %", source) };
		if(separators.any(_.isEmpty) or: { separators[0] == separators[1] }) {
			MatrixCheck.fail(\argument, \fromString, "the separators % must differ and not be empty", separators.cs)
		};
		^super.newCopyArgs(source, SymScanner(source).text, separators[0], if(separators[1] != " ") { separators[1] })
	}

	read {
		this.dropBrackets;
		#rows, row = [[], []];
		while { position < end } { this.step };
		this.endRow;
		^Matrix.prFrom(\fromString, rows).prExact(\fromString)
	}

	dropBrackets {
		position = text.detectIndex { |char| char.isSpace.not } ? 0;
		end = text.size - (text.reverse.detectIndex { |char| char.isSpace.not } ? text.size);
		if(text[position] !== $[) { ^this };
		if(text[end - 1] !== $] or: { end - position < 2 }) { SymParseError.at(source, end, "expected ']' but found the end").throw };
		position = position + 1;
		end = end - 1;
	}

	step {
		var char = text[position];
		case
		{ depth > 0 } { this.take(char) }
		{ this.accept(rowSeparator) or: { "\r\n".includes(char) and: { this.accept(char.asString) } } } { this.endRow }
		{ this.isAt(colSeparator ? ",") } { this.endCell(true); this.accept(colSeparator ? ",") }
		{ char.isSpace } { this.skipSpace }
		{ this.take(char) }
	}

	take { |char|
		start = start ? position;
		depth = depth + switch(char, $(, 1, $), -1, 0);
		position = position + 1;
	}

	// "1 -2" is two elements, but "1 - 2" is one.
	skipSpace {
		var last = text[position - 1], next;
		while { position < end and: { " \t".includes(text[position]) or: { text[position].ascii.inclusivelyBetween(11, 12) } } } {
			position = position + 1
		};
		next = text[position] ? $,;
		if(start.isNil or: { colSeparator.notNil } or: { "+-*/^".includes(last) } or: { ",*/^".includes(next) }) { ^this };
		if("+-".includes(next) and: { this.isOperatorSign }) { ^this };
		this.endCell
	}

	// A minus sign from a document is padded with spaces, so look at what was really typed after it.
	isOperatorSign { ^(source[position + if(source[position] === text[position]) { 1 } { 3 }] ? $ ).isSpace }

	isAt { |word| ^text.containsStringAt(position, word) }

	accept { |word|
		if(this.isAt(word).not) { ^false };
		this.endCell;
		position = position + word.size;
		^true
	}

	endCell { |isNeeded = false|
		if(start.isNil) { ^if(isNeeded) { SymParseError.at(source, position, "expected an element").throw } };
		row = row.add(this.parse(start, position - 1));
		start = nil;
	}

	endRow {
		this.endCell;
		if(row.notEmpty) { rows = rows.add(row) };
		row = [];
	}

	// An error must point into the whole text, not into the element.
	parse { |first, last|
		var result, failure;
		try { result = text.copyRange(first, last).asSym } { |error| failure = error };
		if(failure.isKindOf(SymParseError)) {
			failure = SymParseError.at(source, first + failure.position, failure.what.keep(failure.what.find(" at character")))
		};
		failure !? (_.throw);
		^result
	}
}
