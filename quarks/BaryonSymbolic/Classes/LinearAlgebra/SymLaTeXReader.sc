// Reads LaTeX whose value is a matrix: an environment, arithmetic on matrices, or a list of vectors.
// Each result goes into a variable before it is used, so that little waits on the interpreter's stack.
SymLaTeXReader {
	const environments = #["matrix", "pmatrix", "bmatrix", "Bmatrix", "smallmatrix", "vmatrix", "array"];
	const closers = #["+", "-", "&", ",", ")", "]", "}", "\\}", "\\\\", "\\end", "=", "^", "_", "!"];
	const greek = #[
		"alpha", "beta", "gamma", "delta", "epsilon", "varepsilon", "zeta", "eta", "theta", "vartheta", "iota", "kappa", "lambda",
		"mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "varphi", "chi", "psi", "omega",
		"Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega"
	];
	var scanner, bars, depth = 0, isInsideAbs = false;

	*new { |text|
		if(text.isString.not) { MatrixCheck.fail(\argument, \fromLaTeX, "expected a String, got %", text) };
		^super.newCopyArgs(SymLaTeXScanner(text), IdentityDictionary.new)
	}

	read { |listAsRows|
		var isSet = scanner.take("\\{"), items = this.list;
		if(isSet) { scanner.need("\\}") };
		if(scanner.token.notNil) { scanner.failExpecting("an operator") };
		if(items.every { |item| item.isKindOf(Matrix) }.not) { scanner.fail("expected a matrix but found a scalar", 0) };
		if(isSet.not and: { items.size == 1 }) { ^items[0] };
		items = Matrix.prStack(\fromLaTeX, items.collect { |item| if(item.rows == 1) { item.flop } { item } }, true);
		^if(listAsRows) { items.flop } { items }
	}

	barsOf { |matrix| ^bars[matrix] }

	list {
		var items = [], item;
		while { item = this.sum; items = items.add(item); scanner.take(",") };
		^items
	}

	sum {
		var total = this.product, start, term;
		while { #["+", "-"].includesEqual(scanner.token) } {
			start = scanner.position;
			term = this.product;
			if(term.isKindOf(Matrix) != total.isKindOf(Matrix)) { scanner.fail("a matrix and a scalar cannot be added", start) };
			total = total + term;
		};
		^total
	}

	product {
		var result = this.signed, factor;
		while { this.atFactor } {
			case
			{ scanner.take("/") or: { scanner.take("\\div") } } { factor = this.signed; factor = this.scalar(factor).reciprocal }
			{ scanner.take("\\cdot") or: { scanner.take("\\times") } or: { scanner.take("*") } } { factor = this.signed }
			{ factor = this.power };
			result = this.tidy(result * factor);
		};
		^result
	}

	atFactor {
		var token = scanner.token;
		^token.notNil and: { closers.includesEqual(token).not } and: { token != "|" or: { this.opensAbs } }
	}

	opensAbs { ^isInsideAbs.not or: { scanner.text.copyRange(max(scanner.position - 5, 0), scanner.position) == "\\left|" } }

	signed {
		var isNegative = false, value;
		while { #["+", "-"].includesEqual(scanner.token) } { isNegative = isNegative xor: (scanner.nextToken == "-") };
		value = this.power;
		^if(isNegative) { value.neg } { value }
	}

	power {
		var base = this.primary;
		if(scanner.take("!")) { base = this.scalar(base).factorial };
		while { scanner.take("^") } { base = if(base.isKindOf(Matrix)) { this.matrixPower(base) } { this.scalarPower(base) } };
		^base
	}

	scalarPower { |base|
		var exponent = this.argument;
		^base ** this.scalar(exponent)
	}

	matrixPower { |base|
		var start = scanner.position, mark = scanner.literal, exponent;
		if(#["T", "\\top", "\\intercal"].includesEqual(mark)) { ^base.flop };
		if(#["H", "*", "\\dagger"].includesEqual(mark)) { ^base.conjugateFlop };
		scanner.position = start;
		exponent = this.argument;
		if(this.scalar(exponent).isWhole.not or: { exponent.abs > 1000 }) { scanner.fail("expected a whole power of the matrix, up to 1000", start) };
		^this.tidy(base.matrixPower(exponent.asInteger))
	}

	// Without braces an argument is one character, as in \frac12.
	argument { ^if(scanner.token.size == 1 and: { scanner.isDigitAt(scanner.position) }) { scanner.nextToken.asSym } { this.primary(false) } }

	primary { |takesIndex = true|
		var result;
		depth = depth + 1;
		if(depth > SymExpr.maxDepth) { scanner.fail("nesting is past the limit of % levels".format(SymExpr.maxDepth)) };
		result = if(scanner.token.notNil and: { scanner.atNumber }) { scanner.number } { this.construct(takesIndex) };
		depth = depth - 1;
		^result
	}

	construct { |takesIndex|
		var start = scanner.position, token = scanner.nextToken ? "", name = token.drop(1);
		var closer = switch(token.asSymbol, '(', ")", '[', "]", '{', "}", '|', "|");
		if(closer.notNil) { ^this.group(closer) };
		if(scanner.isAlphabetic(token[0])) { ^this.named(token, takesIndex) };
		if(greek.includesEqual(name)) { ^this.named(name.replace("var", ""), takesIndex) };
		if(#["frac", "dfrac", "tfrac", "cfrac"].includesEqual(name)) { ^this.fraction };
		if(#["mathit", "mathrm", "mathbf", "text"].includesEqual(name)) { ^this.named(this.word, takesIndex) };
		if(name == "begin") { ^this.environment };
		if(name == "sqrt") { ^this.radical };
		if(name == "overline") { ^this.argument.conjugate };
		if(name == "operatorname") { ^this.call(this.word) };
		if(name.notEmpty and: { this.isFunction(name) }) { ^this.call(name) };
		scanner.position = start;
		scanner.failExpecting("a number, a name or a matrix")
	}

	group { |closer|
		var outer = isInsideAbs, value;
		isInsideAbs = closer == "|";
		value = this.sum;
		scanner.need(closer);
		isInsideAbs = outer;
		^case { closer != "|" } { value } { value.isKindOf(Matrix) } { value.det.asSym } { value.abs }
	}

	fraction {
		var above = this.argument, below = this.argument;
		^above / this.scalar(below)
	}

	radical {
		var index = if(scanner.take("[")) { this.group("]") } { 2.asSym }, radicand = this.argument;
		index = this.scalar(index);
		// On paper, the cube root of -8 is -2.
		if(index.isWhole and: { index.odd } and: { this.scalar(radicand).prSign == -1 }) { ^(radicand.neg ** index.reciprocal).neg };
		^this.scalar(radicand) ** index.reciprocal
	}

	word {
		var start = scanner.position, word = scanner.literal.replace("\\_", "_").replace(",", "_").replace("\\", "");
		if(word.isEmpty or: { word.every { |char| scanner.isLetter(char) or: { char.isDecDigit } }.not }) { scanner.fail("expected a name", start) };
		^word
	}

	named { |name, takesIndex|
		if(takesIndex and: { scanner.take("_") }) { name = name ++ "_" ++ this.word };
		if(scanner.isLetter(name[0]).not) { scanner.fail("% is not a name".format(name)) };
		^if(scanner.token == "(" and: { this.isFunction(name) }) { this.call(name) } { this.scalar(SymNames.meaningOf(name.asSymbol)) }
	}

	isFunction { |name|
		name = SymNames.aliases[name.asSymbol] ? name.asSymbol;
		^name == \exp or: { SymFunction.at(name).notNil }
	}

	call { |name|
		var base = if(name == "log" and: { scanner.take("_") }) { this.argument };
		var exponent = if(scanner.take("^")) { this.argument }, arguments = this.arguments, result;
		if(exponent == -1 and: { this.isFunction("a" ++ name) }) { #name, exponent = ["a" ++ name, nil] };
		result = Sym.call(name.asSymbol, *arguments.collect { |each| this.scalar(each) });
		if(base.notNil) { result = result / this.scalar(base).log };
		^if(exponent.isNil) { result } { result ** this.scalar(exponent) }
	}

	// Without parentheses, a function takes the numbers and names that follow: \sin 2x \cos x.
	arguments {
		var result, factor;
		if(scanner.take("(")) {
			result = this.list;
			scanner.need(")");
			^result
		};
		result = this.signed;
		while { scanner.token.notNil and: { scanner.isAlphabetic(scanner.peek) or: { greek.includesEqual(scanner.token.drop(1)) } } } {
			factor = this.power;
			result = result * factor;
		};
		^[result]
	}

	environment {
		var start = scanner.position, name = scanner.literal, layout, matrix;
		if(environments.includesEqual(name.replace("*", "")).not) { scanner.fail("% is not a matrix environment".format(name), start) };
		if(name.last === $* and: { scanner.take("[") }) { scanner.nextToken; scanner.need("]") };
		layout = if(name == "array" and: { scanner.token == "{" }) { scanner.literal } ? "";
		matrix = Matrix.prFrom(\fromLaTeX, this.rows);
		start = scanner.position;
		if(scanner.literal != name) { scanner.fail("expected the end of %".format(name), start) };
		bars[matrix] = layout.indicesOfEqual($|).asArray.collect { |index, k| index - k }.select { |bar| bar > 0 and: { bar < matrix.cols } };
		^if(name.beginsWith("vmatrix")) { matrix.det.asSym } { matrix }
	}

	rows {
		var rows = [], row, cell;
		while { scanner.take("\\end").not } {
			row = [];
			while { cell = this.cell; row = row.add(cell); scanner.take("&") };
			rows = rows.add(row);
			if(scanner.token != "\\end") { scanner.need("\\\\"); scanner.skipLength };
		};
		^rows
	}

	cell {
		var value = this.sum;
		^this.scalar(value)
	}

	scalar { |value|
		if(value.isKindOf(Matrix) or: { value.isScalar.not }) { scanner.fail("expected a scalar before this") };
		^value
	}

	tidy { |value| ^if(value.isKindOf(Matrix)) { SymField.new.tidy(value) } { value } }
}
