// Turns decimal text and Floats into exact numbers.
SymDecimal {
	// Reads digits with an optional point and exponent, such as "12.5e-3".
	*read { |text|
		var parts = text.toLower.split($e), mantissa = parts[0].split($.), decimals = mantissa[1] ? "";
		var shift = (parts[1] ? "0").asFloat - decimals.size;
		var digits = SymRational.prNew(SymBigInteger.fromDigits(mantissa[0] ++ decimals));
		SymBigInteger.checkDigits(shift.abs);
		^if(shift == 0) { digits } { digits * SymRational.prNew(10.0).prRaise(SymRational.prNew(shift)) }
	}

	// sclang has already rounded 0.1, 1/3 and 2pi by the time they arrive, so look for what was
	// typed. Whatever is chosen rounds to the same Float, give or take the last bit for pi.
	*fromFloat { |value|
		var turns;
		if(value.isNaN) { SymError("asSym: nan is not a number").throw };
		if(value < 0) { ^this.fromFloat(value.neg).neg };
		if(value == inf) { ^SymInfinity.positive };
		if(value.frac == 0 and: { value < 4503599627370496.0 }) { ^SymRational.prNew(value) };
		^this.withDigits(value, 12) ?? { this.simpleFraction(value, 1e5, 0) } ?? {
			turns = if(value < 1e6) { this.simpleFraction(value / pi, 1000, 3e-16) };
			turns !? { turns * SymConstant.prPi }
		} ?? { this.withDigits(value, 15) } ?? { this.withDigits(value, 16) } ?? { this.withDigits(value, 17) }
	}

	*withDigits { |value, count|
		var text = value.asStringPrec(count);
		^if(text.asFloat == value) { this.read(text) }
	}

	*simpleFraction { |value, maxDenominator, tolerance|
		var num = value.floor, den = 1.0, lastNum = 1.0, lastDen = 0.0, rest = value.frac, whole;
		while { den <= maxDenominator and: { num < 1e10 } } {
			if((num / den - value).abs <= (tolerance * value)) { ^SymRational.prNew(num, den) };
			if(rest < 1e-12) { ^nil };
			whole = rest.reciprocal.floor;
			rest = rest.reciprocal - whole;
			#num, lastNum, den, lastDen = [whole * num + lastNum, num, whole * den + lastDen, den];
		};
		^nil
	}
}
