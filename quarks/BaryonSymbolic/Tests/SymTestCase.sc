// Assertions shared by the package's tests.
SymTestCase : UnitTest {
	// Thousands of passes go unreported, but a failure never does.
	assert { |boolean, message, report = true, onFailure, details|
		^super.assert(boolean, message, report or: { boolean.not }, onFailure, details)
	}

	// Printing a formula can take longer than checking it, so the message is made only for a failure.
	assertThat { |boolean, template ... values| this.assert(boolean, if(boolean) { template } { template.format(*values) }, false) }

	assertPrints { |thing, text|
		var printed = thing.asSym.asString;
		this.assertThat(printed == text, "% prints as %, expected %", thing, printed, text);
	}

	assertSame { |a, b|
		var left = a.asSym, right = b.asSym;
		this.assertThat(left == right and: { left.hash == right.hash }, "% is %, expected %", a, left, right);
	}

	assertEquivalent { |a, b|
		this.assertThat(a.asSym.isEquivalent(b), "% is not equivalent to %", a, b);
	}

	assertEquals { |a, b, message = "", report = true, onFailure|
		if(report.not and: { a == b }) { this.assert(true, message, false) } { super.assertEquals(a, b, message, report, onFailure) }
	}

	assertClose { |a, b, tolerance = 1e-9, label = ""|
		this.assertThat((a - b).abs <= (tolerance * (1 + b.abs)), "%: got %, expected %", label, a, b);
	}

	assertRefused { |function, fragment|
		var error = this.errorOf(if(function.isString) { { function.asSym } } { function });
		var found = error.isKindOf(SymError) and: { error.errorString.contains(fragment) };
		this.assert(found, "expected an error about \"%\", got %".format(fragment, error !? (_.errorString)), false);
	}

	// A caught error leaves operands on sclang's stack, so each one gets a Routine of its own.
	// That Routine has the usual small stack.
	errorOf { |function|
		var caught;
		Routine { function.try { |error| caught = error } }.next;
		^caught
	}
}

// Random formulas, from the seed of the current thread.
SymTestFormulas {
	*text { |depth, leaves, functions|
		var inner = { this.text(depth - 1, leaves, functions) };
		leaves = leaves ? #["x", "x", "y", "1", "2", "3", "1/2", "pi", "sqrt(2)", "sqrt(6)", "i"];
		functions = functions ? #["sin", "cos", "exp", "sqrt", "ln", "tanh", "atan", "tan", "sinh", "asinh", "abs"];
		if(depth <= 0 or: { 0.1.coin }) { ^"(" ++ leaves.choose ++ ")" };
		^switch(8.rand,
			0, { "(%**%)".format(inner.value, #["2", "3", "(-1)", "(-2)", "(1/2)", "(-3/2)", "(1/3)", "y"].choose) },
			1, { "%(%)".format(functions.choose, inner.value) },
			2, { "%(%)".format(functions.choose, inner.value) },
			{ "(% % %)".format(inner.value, "+-*/+*".choose, inner.value) }
		)
	}

	// Skips the formulas that divide by zero.
	*expression { |depth, leaves, functions|
		var result;
		while { result.isNil } { result = SymLimit.attempt { this.text(depth, leaves, functions).asSym } };
		^result
	}

	*polynomial { |names, degree, terms|
		^Sym.sum(terms.collect { Sym.product(rrand(1, degree).collect { (names ++ [1]).choose } ++ [rrand(1, 9) * [1, -1].choose]) })
	}

	*whole { |digits|
		var alphabet = #["0123456789", "09", "9", "0001"].choose;
		^(["", "-"].choose ++ "19".choose ++ String.fill(digits.rand, { alphabet.choose })).asSym
	}
}
