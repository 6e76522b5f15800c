SymError : Error {
	*new { |template ... values| ^super.new(if(values.isEmpty) { template } { template.format(*values) }) }
}

SymParseError : SymError {
	var <text, <position;

	*at { |text, position, problem|
		var start = (position - 40).max(0);
		var excerpt = text.drop(start).keep(80).collect { |char| if(char.ascii.inclusivelyBetween(0, 31)) { $  } { char } };
		// Bytes that continue a UTF-8 character take no column.
		var column = excerpt.keep(position - start).count { |char| char.ascii & 0xC0 != 0x80 };
		var message = "% at character %\n  %\n  %^".format(problem, position + 1, excerpt, "".padLeft(column));
		^this.new(message).prLocate(text, position)
	}

	prLocate { |source, index|
		text = source;
		position = index;
	}
}
