// Writes an expression as text that SymParser reads back. This class decides what goes where;
// SymLaTeXPrinter changes only how each piece is spelt.
SymPrinter {
	print { |expression|
		^switch(expression.class.name,
			\SymSymbol, { this.name(expression.name) },
			\SymConstant, { this.name(expression.name) },
			\SymSum, { this.sum(expression) },
			\SymRational, { this.term(expression) },
			\SymProduct, { this.term(expression) },
			\SymPower, { this.term(expression) },
			\SymCall, { this.call(expression) },
			{ expression.prPrintWith(this) }
		)
	}

	sum { |sum|
		var texts;
		if(sum.prShowsContent and: { sum.prContent.abs.prIsOne.not }) { ^this.product(sum.prContent, [sum.prPrimitive]) };
		texts = this.each(this.inReadingOrder(sum), \term);
		^this.signedSum(texts)
	}

	// 1 - x rather than -x + 1, and a real part before an imaginary one.
	inReadingOrder { |sum|
		var terms = sum.terms, isImaginary = { |term| term.factors.includes(SymConstant.i) };
		if(sum.isConstant) {
			terms = terms.select(_.isRational) ++ terms.reject(_.isRational);
			^terms.reject(isImaginary) ++ terms.select(isImaginary)
		};
		^if(terms.size == 2 and: { terms[0].prLooksNegative } and: { terms[1].prLooksNegative.not }) { terms.reverse } { terms }
	}

	signedSum { |texts|
		var text = texts.collect { |each, i|
			case { i == 0 } { each } { each[0] == $- } { " - " ++ each.drop(1) } { " + " ++ each }
		}.join;
		^this.explicit(text)
	}

	term { |term| ^this.product(term.coefficient, term.factors) }

	product { |coefficient, factors|
		var above, below, text;
		factors = this.inWritingOrder(factors);
		above = this.each(factors.reject { |factor| this.goesBelow(factor) }, \factor);
		below = this.each(factors.select { |factor| this.goesBelow(factor) }, \divisor);
		if(coefficient.num.abs != 1.0 or: { above.isEmpty }) { above = [coefficient.num.abs.symDigits] ++ above };
		if(coefficient.isWhole.not) {
			if(factors.notEmpty and: { Sym.setting(\fractionsAsPowers) }) {
				above = above.add(this.raised(coefficient.den.symDigits, SymRational.minusOne))
			} {
				below = [coefficient.den.symDigits] ++ below
			}
		};
		text = if(below.isEmpty) { this.times(above) } { this.fraction(above, below) };
		if(factors.notEmpty and: { above.size + below.size > 1 }) { text = this.explicit(text) };
		^if(coefficient.prSign < 0) { "-" ++ text } { text }
	}

	// Roots of numbers, then other constants, then variables, sums and functions.
	inWritingOrder { |factors|
		var groups;
		if(factors.size < 2) { ^factors };
		groups = Array.newClear(6);
		factors.do { |factor|
			var group = case
			{ factor.isConstant } { if(factor.base.isRational) { 0 } { 1 } }
			{ factor.base.class === SymSymbol } { 2 }
			{ factor.base.class === SymSum } { 3 }
			{ factor.base.isConstant } { 4 }
			{ 5 };
			groups[group] = groups[group].add(factor);
		};
		groups[3] !? { |sums| sums.sort { |a, b| this.comesFirst(a.base, b.base) } };
		^groups.inject([]) { |all, group| all ++ group }
	}

	comesFirst { |a, b|
		var gap = this.degreeOf(a) - this.degreeOf(b);
		^if(gap == 0) { a.prCompare(b) } { gap } <= 0
	}

	degreeOf { |sum| ^sum.terms[0].factors.sum { |factor| if(factor.exponent.isRational) { factor.exponent.asFloat } { 1 } } }

	goesBelow { |factor|
		^factor.exponent.isRational and: { factor.exponent.prSign < 0 } and: { Sym.setting(\fractionsAsPowers).not }
	}

	factor { |factor| ^this.power(factor.base, factor.exponent) }
	divisor { |factor| ^this.power(factor.base, factor.exponent.neg) }

	power { |base, exponent|
		var text;
		if(base === SymConstant.e and: { exponent.isWhole.not }) { ^this.exponential(exponent) };
		text = this.print(base);
		if(exponent == SymRational.half and: { Sym.setting(\rootsAsPowers).not }) { ^this.root(text) };
		if(exponent.prIsOne) { ^if(base.class === SymSum) { this.grouped(text) } { text } };
		^this.raised(if(this.standsAlone(base)) { text } { this.grouped(text) }, exponent)
	}

	standsAlone { |expression|
		if(expression.isRational) { ^expression.isWhole and: { expression.prSign >= 0 } };
		^#[\SymSum, \SymProduct, \SymPower, \SymBracket].includes(expression.class.name).not
	}

	explicit { |text| ^if(Sym.setting(\explicitParentheses)) { this.grouped(text) } { text } }

	// A plain loop leaves nothing on the interpreter's stack while it recurses.
	each { |expressions, selector = \print|
		var texts = Array(expressions.size), text;
		while { texts.size < expressions.size } {
			text = this.perform(selector, expressions[texts.size]);
			texts.add(text);
		};
		^texts
	}

	// A coefficient times something that is not a scalar.
	scaled { |coefficient, text|
		var factor;
		if(coefficient.prIsOne) { ^text };
		if(coefficient.neg.prIsOne) { ^"-" ++ text };
		factor = this.print(coefficient);
		^this.times([if(coefficient.class === SymSum) { this.grouped(factor) } { factor }, text])
	}

	// Spelling

	name { |name| ^name.asString }
	grouped { |text| ^"(" ++ text ++ ")" }
	times { |texts| ^texts.join("*") }
	root { |text| ^"sqrt(" ++ text ++ ")" }
	exponential { |exponent| ^this.applied("exp", [exponent]) }
	infinity { |direction| ^if(direction > 0) { "oo" } { "-oo" } }
	lambda { |body, parameters| ^this.applied("lmd", [body] ++ parameters) }
	held { |held| ^this.applied(held.name.asString, held.operands) }

	fraction { |above, below|
		^this.times(above) ++ "/" ++ if(below.size > 1) { this.grouped(this.times(below)) } { below[0] }
	}

	raised { |text, exponent|
		var power = this.print(exponent);
		^text ++ "**" ++ if(this.standsAlone(exponent)) { power } { this.grouped(power) }
	}

	call { |call|
		var orders = call.orders;
		var marks = case { orders.isNil } { "" } { orders.size == 1 } { "".padLeft(orders[0], "'") } { "'[" ++ orders.join(", ") ++ "]" };
		^this.applied(call.name.asString ++ marks, call.operands)
	}

	applied { |head, operands|
		var texts = this.each(operands);
		^head ++ this.grouped(texts.join(", "))
	}

	quaternionUnit { |letter| ^"q" ++ letter }
	gate { |name| ^name.asString }
	differential { |name, isBare| ^if(isBare) { "d" ++ name } { "d(" ++ name ++ ")" } }
	vector { |name| ^name.asString ++ Sym.setting(\vectorSymbol) }
	declared { |kind, arguments| ^"%(%)".format(kind, arguments.join(", ")) }
	adjoint { |text| ^"adjoint(" ++ text ++ ")" }
	wedge { |texts| ^texts.join("^") }
	tensor { |texts| ^texts.join("*") }
	ket { |labels| ^"|" ++ labels.join(",") ++ ">" }
	bra { |labels| ^"<" ++ labels.join(",") ++ "|" }
}
