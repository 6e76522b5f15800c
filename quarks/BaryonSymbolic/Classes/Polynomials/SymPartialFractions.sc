// A rational function of x as a polynomial plus parts, each [numerator, irreducible factor, power].
SymPartialFractions {
	var <polynomial, <parts;

	// nil when the factors, taken over the integers, turn out to share a root.
	*of { |expression, x|
		var fraction = SymNormalForm.fractionOf(expression), below = SymUnivariate.of(fraction[1], x), parts = [];
		var division = SymUnivariate.of(fraction[0], x).divMod(below);
		fraction[1].factorList.select { |pair| pair[0].prHas(x) }.do { |pair|
			var factor = SymUnivariate.of(pair[0], x), power = SymUnivariate.of(pair[0] ** pair[1], x);
			var inverse = below.div(power).inverseModulo(power), rest, digit;
			if(inverse.isNil) { ^nil };
			rest = (division[1] * inverse).mod(power);
			pair[1].asInteger.reverseDo { |k|
				#rest, digit = rest.divMod(factor);
				if(digit.isZero.not) { parts = parts.add([digit, factor, k + 1]) };
			};
		};
		^super.newCopyArgs(division[0], parts)
	}

	at { |x| ^polynomial.at(x) + Sym.sum(parts.collect { |part| part[0].at(x) / (part[1].at(x) ** part[2]) }) }
}
