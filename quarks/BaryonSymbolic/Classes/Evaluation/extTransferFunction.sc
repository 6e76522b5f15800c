+ FilterCoef {
	transferFunction { |variable = \z, norm|
		var delay = SymSymbol.prFrom(variable, \transferFunction).reciprocal, coefs = this.calc(norm);
		var polynomial = { |list| Sym.sum(list.collect { |coef, n| coef.asSym * (delay ** n) }) };
		var quotient = { |a, b| polynomial.(a) / polynomial.(b) };
		var ofRoots = { |roots| Sym.product(roots.collect { |root| polynomial.([1, root.asComplex.neg]) }) };
		if(coefs[1].size <= 3 or: { coefs[1].every { |coef| coef.isNumber and: { coef.asSym.denominator < 1e9 } } }) { ^quotient.(*coefs) };
		// Once rounded, the coefficients of a long feedback polynomial no longer have the same poles.
		^if(this.real) {
			Sym.product(this.asSOS(norm).collect { |section| quotient.(section.keep(3), section.drop(3)) })
		} {
			ofRoots.(this.zeros) / ofRoots.(this.poles) * coefs[0][this.delay] * (delay ** this.delay)
		}
	}

	asSym { ^this.transferFunction }
}

+ ZPlane {
	transferFunction { |variable = \z, norm| ^this.asFilterCoef.transferFunction(variable, norm) }
	asSym { ^this.transferFunction }
}
