// Reads the words of a formula, skipping the space before each.
SymScanner {
	var <source, <text, <>position = 0;

	*new { |source| ^super.newCopyArgs(source, this.withPlainSigns(source)) }

	// Signs pasted from a document. Each stand-in has the same length in bytes, so positions hold.
	*withPlainSigns { |text|
		if(text.every { |char| char.ascii > 0 }) { ^text };
		#[
			[0xEF, 0xBB, 0xBF], "   ", [0xC2, 0xA0], "  ", [0xE2, 0x88, 0x92], "-  ", [0xC3, 0x97], "* ",
			[0xC2, 0xB7], "* ", [0xC3, 0xB7], "/ ", [0xCF, 0x80], "pi", [0xE2, 0x88, 0xA7], "^  "
		].pairsDo { |bytes, plain| text = text.replace(bytes.collectAs(_.asAscii, String), plain) };
		^text
	}

	// The next character that is not a space, or nil.
	peek {
		while { position < text.size and: { text[position].isSpace } } { position = position + 1 };
		^text[position]
	}

	atEnd { ^this.peek.isNil }
	accept { |word| ^this.peek === word[0] and: { this.acceptHere(word) } }

	acceptHere { |word|
		var found = word.every { |char, i| text[position + i] === char };
		if(found) { position = position + word.size };
		^found
	}

	expect { |word| if(this.accept(word).not) { this.failExpecting("'" ++ word ++ "'") } }

	name { ^if(this.isLetter(this.peek)) { this.word.asSymbol } }

	word {
		var start = position;
		while { this.isLetter(text[position]) or: { this.isDigitAt(position) } } { position = position + 1 };
		if(position - start > 100) { this.fail("a name is longer than 100 characters", start) };
		^if(position > start) { text.copyRange(start, position - 1) }
	}

	atNumber { ^this.peek.notNil and: { this.isDigitAt(if(text[position] === $.) { position + 1 } { position }) } }

	number {
		var start = position, after;
		this.skipDigits;
		if(text[position] === $.) { position = position + 1; this.skipDigits };
		if(text[position] === $e or: { text[position] === $E }) {
			after = position + if(text[position + 1] === $- or: { text[position + 1] === $+ }) { 2 } { 1 };
			if(this.isDigitAt(after)) { position = after; this.skipDigits };
		};
		^SymDecimal.read(text.copyRange(start, position - 1))
	}

	skipDigits { while { this.isDigitAt(position) } { position = position + 1 } }
	isDigitAt { |index| ^index < text.size and: { text[index].ascii.inclusivelyBetween(48, 57) } }
	isLetter { |char| ^char.notNil and: { char === $_ or: { (char.ascii | 32).inclusivelyBetween(97, 122) } } }

	fail { |problem, index| SymParseError.at(source, index ? position, problem).throw }

	failExpecting { |wanted|
		var char = this.peek;
		var found = case
		{ char.isNil } { "the end" }
		{ char.ascii.inclusivelyBetween(33, 126) } { "'" ++ char ++ "'" }
		{ "a character that formulas do not use" };
		this.fail("expected % but found %".format(wanted, found))
	}
}
