// Reads the tokens of LaTeX mathematics: a command or one character. What only affects the layout is skipped.
SymLaTeXScanner : SymScanner {
	const layout = #[
		"\\,", "\\;", "\\:", "\\!", "\\ ", "~", "$", "\\[", "\\]", "\\(", "\\)", "\\quad", "\\qquad", "\\hline", "\\displaystyle",
		"\\textstyle", "\\big", "\\Big", "\\bigg", "\\Bigg", "\\bigl", "\\bigr", "\\Bigl", "\\Bigr", "\\left", "\\right"
	];

	// The next token, or nil at the end.
	token {
		var token;
		while { token = this.rawToken; token == "%" or: { layout.includesEqual(token) } } {
			position = position + token.size;
			if(token == "%") { while { position < text.size and: { "\r\n".includes(text[position]).not } } { position = position + 1 } };
			if(#["\\left", "\\right"].includesEqual(token)) { this.acceptHere(".") };
		};
		^token
	}

	rawToken {
		var last;
		if(this.peek !== $\\) { ^this.peek !? (_.asString) };
		last = position + 1;
		if(this.isAlphabetic(text[last])) { while { this.isAlphabetic(text[last + 1]) } { last = last + 1 } };
		^text.copyRange(position, last)
	}

	nextToken {
		var token = this.token;
		position = position + token.size;
		^token
	}

	take { |token| ^this.token == token and: { this.nextToken; true } }
	need { |token| if(this.take(token).not) { this.failExpecting("'" ++ token ++ "'") } }
	isAlphabetic { |char| ^char !== $_ and: { this.isLetter(char) } }

	// In LaTeX, 2e3 is a product.
	number {
		var start = position;
		this.skipDigits;
		if(text[position] === $. and: { this.isDigitAt(position + 1) }) { position = position + 1; this.skipDigits };
		^SymDecimal.read(text.copyRange(start, position - 1))
	}

	// What stands between braces, or else one token.
	literal {
		var words = "";
		if(this.take("{").not) { ^this.nextToken ?? { this.failExpecting("'{'") } };
		while { this.take("}").not } { words = words ++ (this.nextToken ?? { this.failExpecting("'}'") }) };
		^words
	}

	// The [2pt] that may follow the end of a row.
	skipLength {
		if(text[position] === $[ and: { text.copyRange(position, position + 12).findRegexpAt("\\[-?[0-9.]+ ?(pt|ex|em|mm|cm|in)\\]", 0).notNil }) {
			position = text.find("]", offset: position) + 1
		}
	}

	failExpecting { |wanted|
		var token = this.token;
		if(token.size > 1) { this.fail("expected % but found '%'".format(wanted, token)) };
		super.failExpecting(wanted)
	}
}
