+ SymExpr {
	sin { ^this.prCall(\sin) }
	cos { ^this.prCall(\cos) }
	tan { ^this.prCall(\tan) }
	sec { ^this.prCall(\sec) }
	csc { ^this.prCall(\csc) }
	cot { ^this.prCall(\cot) }
	asin { ^this.prCall(\asin) }
	acos { ^this.prCall(\acos) }
	atan { ^this.prCall(\atan) }
	asec { ^this.prCall(\asec) }
	acsc { ^this.prCall(\acsc) }
	acot { ^this.prCall(\acot) }
	sinh { ^this.prCall(\sinh) }
	cosh { ^this.prCall(\cosh) }
	tanh { ^this.prCall(\tanh) }
	sech { ^this.prCall(\sech) }
	csch { ^this.prCall(\csch) }
	coth { ^this.prCall(\coth) }
	asinh { ^this.prCall(\asinh) }
	acosh { ^this.prCall(\acosh) }
	atanh { ^this.prCall(\atanh) }
	asech { ^this.prCall(\asech) }
	acsch { ^this.prCall(\acsch) }
	acoth { ^this.prCall(\acoth) }
	log { ^this.prCall(\ln) }
	log2 { ^this.log / 2.asSym.log }
	log10 { ^this.log / 10.asSym.log }
	abs { ^this.prCall(\abs) }
	sign { ^this.prCall(\sign) }
	factorial { ^this.prCall(\fact) }
	digamma { ^this.prCall(\digamma) }

	conjugate { ^SymConjugation.of(this) }
	isReal { ^this.isScalar and: { this.imag.prIsNought } }

	real {
		var mirror = this.conjugate;
		^if(mirror == this) { this } { (this + mirror / 2).normalize }
	}

	imag {
		var mirror = this.conjugate;
		^if(mirror == this) { SymRational.zero } { (mirror - this * SymConstant.i / 2).normalize }
	}

	// Puts in the bodies of the functions that the user has defined.
	evaluate { ^this.prMap(_.evaluate) }

	prCall { |name| ^SymCall.prOf(name, [this]) }
	prNorm { SymError("abs: % is not a scalar", this).throw }
}

+ SymCall {
	evaluate {
		var function = this.prFunction, body;
		if(function.isNil or: { function.isBuiltIn }) { ^super.evaluate };
		function.prCheckCount(operands.size);
		body = function.body.evaluate;
		orders.do { |count, i| body = body.diff(function.parameters[i], count) };
		^SymLambda(body, function.parameters).valueArray(operands.collect(_.evaluate))
	}
}
