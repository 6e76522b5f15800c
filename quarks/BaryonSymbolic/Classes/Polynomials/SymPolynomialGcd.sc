// The greatest common divisor of two polynomials, with a positive sign. Cheap tests come first.
SymPolynomialGcd {
	*of { |a, b|
		var common, contentA, contentB;
		if(b == 0.0) { ^a.abs };
		if(a.symLevel < b.symLevel) { ^b.gcdWithCoefficients(a) };
		if(b.symLevel < a.symLevel) { ^a.gcdWithCoefficients(b) };
		if(this.shareNoHighestVariable(a, b)) { ^a.gcdWithCoefficients(b.content.abs) };
		contentA = a.content;
		contentB = b.content;
		common = contentA.symGcd(contentB);
		a = a.symExactDiv(contentA);
		b = b.symExactDiv(contentB);
		^(if(a.degree < b.degree) { this.ofPrimitives(b, a) } { this.ofPrimitives(a, b) }).symTimes(common)
	}

	// A common factor would survive in an image that keeps its degree.
	*shareNoHighestVariable { |a, b|
		var field = SymModular(46337), image = field.imageOf(a);
		^image.size == a.coefficients.size and: { field.gcd(image, field.imageOf(b)).size == 1 }
	}

	*ofPrimitives { |a, b|
		if(a.symExactDiv(b).notNil) { ^b };
		^this.byEvaluation(a, b) ?? { this.byRemainders(a, b) }
	}

	// The heuristic of Char, Geddes and Gonnet: the gcd at one large point spells out the answer.
	// At such a point, a candidate that divides both is the gcd.
	*byEvaluation { |a, b|
		var digits = min(a.symLog10, b.symLog10).ceil + 1, level = a.symLevel, point, candidate;
		if(max(a.degrees, b.degrees).product { |degree| degree + 1.0 } * digits > 4000) { ^nil };
		point = SymWholes.power(10.0, digits.asInteger).symPlus(29.0);
		4.do {
			candidate = SymPolynomial.evaluate(a, level, point).symGcd(SymPolynomial.evaluate(b, level, point));
			candidate = SymPolynomial.interpolate(candidate, level, point);
			if(candidate.symLevel == level) {
				candidate = candidate.primitive;
				if(a.symExactDiv(candidate).notNil and: { b.symExactDiv(candidate).notNil }) { ^candidate };
			};
			point = point.symTimes(73.0).symPlus(4.0);
		};
		^nil
	}

	*byRemainders { |a, b|
		var rest;
		while { rest = a.pseudoRemainder(b); rest.symLevel == b.symLevel } {
			a = b;
			b = rest.primitive;
		};
		^if(rest == 0.0) { b } { 1.0 }
	}
}
