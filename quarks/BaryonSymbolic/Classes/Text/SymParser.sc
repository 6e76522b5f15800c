// Recursive descent, with the precedence of written mathematics. The text is never run as sclang.
// Each result goes into a variable before it is used, so that little waits on the interpreter's stack.
SymParser {
	var scanner, scope, depth = 0, exteriorCount = 0;

	*new { |text, scope| ^super.newCopyArgs(SymScanner(text), scope ?? { IdentityDictionary.new }) }

	parse {
		var result = this.sum;
		if(scanner.atEnd.not) { scanner.failExpecting("an operator") };
		^result
	}

	sum {
		var terms = [], term;
		this.descend;
		while { term = this.product; terms = terms.add(term); scanner.peek === $+ or: { scanner.peek === $- } };
		depth = depth - 1;
		^if(terms.size == 1) { term } { Sym.sum(terms) }
	}

	// Twice the limit of expressions, since printing adds parentheses that are not levels.
	descend {
		depth = depth + 1;
		if(depth > (SymExpr.maxDepth * 2 + 2)) { scanner.fail("nesting is past the limit of % levels".format(SymExpr.maxDepth)) };
	}

	product {
		var result, run, divides = false;
		while {
			run = this.juxtaposed;
			run.do { |factor, i|
				result = case { result.isNil } { factor } { divides and: { i == 0 } } { result / factor } { result * factor }
			};
			divides = scanner.accept("/");
			divides or: { scanner.accept("*") }
		};
		^result
	}

	// Factors with no sign between them, as in 2x or A B|c>.
	juxtaposed {
		var negative = this.signs, factor = this.wedge, run = [factor];
		while { this.atFactor } {
			factor = this.wedge;
			run = run.add(factor);
		};
		if(run.size > 1) { run = SymDirac.withOperators(run) };
		^if(negative) { run.put(0, run[0].neg) } { run }
	}

	atFactor { ^scanner.isLetter(scanner.peek) or: { scanner.peek.notNil and: { "(|<".includes(scanner.peek) } } }

	signs {
		var negative = false;
		while { scanner.peek === $+ or: { scanner.peek === $- } } {
			if(scanner.accept("-")) { negative = negative.not } { scanner.accept("+") }
		};
		^negative
	}

	// ^ is the wedge product when a form or a vector takes part, and a power otherwise.
	wedge {
		var parts = [], negated = [false], isWedge = false, before, part;
		while {
			before = exteriorCount;
			part = this.power;
			isWedge = isWedge or: { part.prIsExterior } or: { part.prIsNought and: { exteriorCount > before } };
			if(part.prIsExterior) { exteriorCount = exteriorCount + 1 };
			parts = parts.add(part);
			scanner.accept("^")
		} { negated = negated.add(this.signs) };
		if(parts.size == 1) { ^part };
		if(isWedge) { ^parts.reduce(\wedge) * (-1 ** negated.count { |flag| flag }) };
		part = nil;
		parts.reverseDo { |base|
			part = if(part.isNil) { base } { base ** part };
			if(negated.pop) { part = part.neg };
		};
		^part
	}

	power {
		var base = this.postfix, negative, exponent;
		if(scanner.accept("**").not) { ^base };
		negative = this.signs;
		this.descend;
		exponent = this.power;
		depth = depth - 1;
		^base ** if(negative) { exponent.neg } { exponent }
	}

	postfix {
		var result = this.primary, arguments;
		if(result.class === SymLambda and: { scanner.accept(".(") or: { scanner.accept("(") } }) {
			arguments = this.arguments;
			result = result.valueArray(arguments);
		};
		if(scanner.accept("!")) { result = result.factorial };
		^result
	}

	primary {
		var result;
		if(scanner.atNumber) { ^scanner.number };
		if(scanner.isLetter(scanner.peek)) { ^this.named };
		if(scanner.peek === $| or: { scanner.peek === $< }) { ^SymDirac.read(scanner) };
		if(scanner.accept("(").not) { scanner.failExpecting("a number, a name or '('") };
		result = this.sum;
		scanner.expect(")");
		^result
	}

	named {
		var start = scanner.position, name = scanner.name, known = scope[name] ?? { SymNames.reserved(name) }, orders;
		if(known.notNil) { ^known };
		orders = this.primes;
		if(scanner.acceptHere("(")) { ^this.call(name, start, orders) };
		if(SymFunction.at(name).notNil and: { SymFunction.at(name).isBuiltIn }) {
			scanner.expect("(");
			^this.call(name, start)
		};
		if(scanner.acceptHere(Sym.setting(\vectorSymbol))) { ^SymVectorSpace.default.vector(SymSymbol.prNamed(name)) };
		^SymSymbol.prNamed(name)
	}

	// The marks of a derivative: f''(x), or f'[1, 0](x, y).
	primes {
		var start = scanner.position, count = 0, orders;
		while { scanner.acceptHere("'") } { count = count + 1 };
		if(count == 1 and: { scanner.acceptHere("[") }) {
			while { orders = orders.add(this.order); scanner.accept(",") };
			scanner.expect("]");
		} {
			if(count > 0) { orders = [count] }
		};
		if(scanner.text[scanner.position] === $() { ^orders };
		scanner.position = start;
		^nil
	}

	order {
		var start = scanner.position, count = if(scanner.atNumber) { scanner.number };
		if(count.isNil or: { count.isWhole.not } or: { count > 1000 }) { scanner.fail("expected the order of a derivative", start) };
		^count.asInteger
	}

	call { |name, start, orders|
		var arguments = this.arguments, operator = SymOperator.at(name), function = SymFunction.at(name);
		var fits = case
		{ operator.notNil } { orders.isNil and: { operator.prAccepts(arguments.size) } }
		{ orders.notNil and: { orders.size != arguments.size } } { false }
		{ function.isNil or: { function.parameters.size == arguments.size } };
		if(fits.not) { scanner.fail("% cannot take % argument(s)".format(operator ? function ? name, arguments.size), start) };
		if(operator.notNil) { ^operator.valueArray(arguments) };
		name = SymNames.aliases[name] ? name;
		^if(orders.isNil) { SymCall.prOf(name, arguments) } { SymDerivative.ofFunction(name, arguments, orders) }
	}

	arguments {
		var list = [], argument;
		while { argument = this.sum; list = list.add(argument); scanner.accept(",") };
		scanner.expect(")");
		^list
	}
}
