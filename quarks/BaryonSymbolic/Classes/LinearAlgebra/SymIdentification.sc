// Guesses the exact numbers that Floats were rounded from. Elements that are exact already stay as they are.
SymIdentification {
	var selector, tolerance, constants;

	*new { |selector, tolerance, constants|
		constants = (constants !? { SymNames.listOf(constants) } ? []).collect(_.asSym) ++ [SymConstant.prPi, SymConstant.e];
		^super.newCopyArgs(selector, MatrixCheck.tolerance(selector, tolerance), constants)
	}

	fractions { |matrix| ^this.convert(matrix, { |x| this.fraction(x, 1e9, tolerance) ?? { x.asSym } }) }

	formulas { |matrix|
		^this.convert(matrix, { |x|
			this.formula(x) ?? {
				"Matrix:identify: no closed form was found for %, so it stays a decimal fraction".format(x).warn;
				x.asSym
			}
		})
	}

	convert { |matrix, function|
		var part = { |x| if(x.isFloat) { function.value(x) } { x.asSym } };
		^matrix.prExact(selector).collect { |exact, i, j|
			var x = matrix[i, j];
			if(x.isNumber) { part.value(x.imag) * SymConstant.i + part.value(x.real) } { exact }
		}
	}

	// The simplest kinds come first, and each is held to small numbers, which a random Float seldom fits.
	formula { |x|
		var slack = tolerance * max(x.abs, 1), limit = (0.003 / max(slack, 1e-15).sqrt).clip(12, 10000);
		var fits = { |guess| if(guess.notNil and: { (guess.asFloat - x).abs <= slack }) { ^guess } };
		if(x.frac == 0) { ^x.asSym };
		fits.value(this.fraction(x, limit, slack));
		fits.value(this.fraction(x.squared, limit, slack * 2 * x.abs) !? { |square| square.sqrt * x.sign });
		constants.do { |constant|
			var value = constant.asFloat;
			fits.value(this.fraction(x / value, limit / 4, slack / value.abs) !? (_ * constant));
			fits.value(this.fraction(x * value, limit / 4, slack * value.abs) !? (_ / constant));
		};
		fits.value(this.quadratic(x, slack, min(limit / 10, 40).asInteger));
		fits.value(this.fraction(x.abs.log, 12, slack / x.abs) !? { |power| power.exp * x.sign });
		if(x.abs < 10) { fits.value(this.fraction(x.exp, 12, slack * x.exp) !? { |value| if(value > 0) { value.log } }) };
		^nil
	}

	fraction { |x, maxDenominator, slack|
		if(x.abs <= slack) { ^SymRational.zero };
		^SymDecimal.simpleFraction(x.abs, maxDenominator, slack / x.abs) !? (_ * x.sign)
	}

	// A root of a*x*x + b*x + c, for small whole a and b.
	quadratic { |x, slack, limit|
		limit.do { |below|
			var a = below + 1;
			(limit * -2 .. limit * 2).do { |b|
				var c = (a * x + b * x).neg, slope = 2 * a * x + b, gap = b * b - (4 * a * c.round);
				if(gap > 0 and: { (c - c.round).abs <= (slack * slope.abs) }) { ^(gap.asSym.sqrt * slope.sign - b) / (2 * a) }
			}
		};
		^nil
	}
}
