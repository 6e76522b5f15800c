// Held as first + second * j, where both are complex scalars and j * z is z.conjugate * j.
// So the unit i is the imaginary unit, and a quaternion with no j or k is an ordinary scalar.
SymQuaternion : SymCompound {
	var first, second;

	*new { |w = 0, x = 0, y = 0, z = 0|
		#w, x, y, z = [w, x, y, z].collect { |part| part.asSym.prScalar(\SymQuaternion) };
		^this.prNew(w + (x * SymConstant.i), y + (z * SymConstant.i))
	}

	*j { ^this.prNew(SymRational.zero, SymRational.one) }
	*k { ^this.prNew(SymRational.zero, SymConstant.i) }
	*parse { |text| ^SymParser(text, IdentityDictionary[\j -> this.j, \k -> this.k]).parse }

	*prNew { |first, second|
		second = second.expand;
		^if(second.prIsNought) { first.expand } { super.new.prInit(first.expand, second) }
	}

	prInit { |a, b|
		first = a;
		second = b;
		this.prMeasure([a, b]);
	}

	components { ^[first.real, first.imag, second.real, second.imag] }
	real { ^first.real }
	imag { ^this - this.real }
	conjugate { ^SymQuaternion.prNew(first.conjugate, second.neg) }
	reciprocal { ^(this.conjugate / this.prSquaredNorm).normalize }
	log { ^this.abs.log + (this.imag * ((this.real / this.abs).acos / this.imag.abs)) }
	operands { ^[first, second] }
	isScalar { ^false }

	prSquaredNorm { ^(first * first.conjugate + (second * second.conjugate)).normalize }
	prNorm { ^this.prSquaredNorm.sqrt }
	prOrder { ^12 }
	prCoefficientsVanish { ^first.isZero and: { second.isZero } }
	prWithOperands { |operands| ^operands[0] + (operands[1] * SymQuaternion.j) }
	prTimesOnLeft { |scalar| ^SymQuaternion.prNew(scalar * first, scalar * second) }

	prPlus { |that|
		var other = this.prPairOf(that);
		^SymQuaternion.prNew(first + other[0], second + other[1])
	}

	prTimes { |that|
		var other = this.prPairOf(that);
		^SymQuaternion.prNew(first * other[0] - (second * other[1].conjugate), first * other[1] + (second * other[0].conjugate))
	}

	prPower { |exponent|
		if(exponent.isWhole) { ^this.prWholePower(exponent) };
		if(exponent.isReal.not) { SymError("pow: a quaternion cannot be raised to %", exponent).throw };
		^(this.log * exponent).exp.normalize
	}

	prAsExponentOf { |base|
		var angle;
		if(base.prSign != 1) { SymError("pow: only a positive number can be raised to the quaternion %", this).throw };
		if(base !== SymConstant.e) { ^(this * base.log).exp };
		angle = this.imag.abs;
		^this.real.exp * (angle.cos + (this.imag * (angle.sin / angle)))
	}

	prPairOf { |that|
		if(that.isScalar) { ^[that, SymRational.zero] };
		if(that.class !== SymQuaternion) { SymError("the quaternion % cannot be combined with %", this, that).throw };
		^that.operands
	}

	prPrintWith { |printer|
		var texts = if(first.prIsNought) { [] } { [printer.print(first)] };
		var forK = second.terms.select { |term| term.factors.includes(SymConstant.i) };
		var parts = [second - Sym.sum(forK), Sym.sum(forK.collect { |term| term / SymConstant.i })];
		parts.do { |part, n| if(part.prIsNought.not) { texts = texts.add(printer.scaled(part, printer.quaternionUnit(["j", "k"][n]))) } };
		^printer.signedSum(texts)
	}
}
