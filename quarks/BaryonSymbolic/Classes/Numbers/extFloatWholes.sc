// The small half of the wholes; see SymBigInteger. 4503599627370496 is 2^52.
+ Float {
	symPlus { |that|
		var sum;
		if(that.isFloat.not) { ^that.symPlus(this) };
		sum = this + that;
		^if(sum.abs < 4503599627370496.0) { sum } { SymBigInteger.sum(this, that) }
	}

	symMinus { |that| ^this.symPlus(that.neg) }

	symTimes { |that|
		var product;
		if(that.isFloat.not) { ^if(this == 1.0) { that } { that.symTimes(this) } };
		product = this * that;
		^if(product.abs < 4503599627370496.0) { product } { SymBigInteger.product(this, that) }
	}

	symDiv { |that| ^if(that.isFloat) { (this / that).floor } { SymBigInteger.divMod(this, that)[0] } }

	symMod { |that|
		^if(that.isFloat) { this - ((this / that).floor * that) } { SymBigInteger.divMod(this, that)[1] }
	}

	symExactDiv { |that|
		var quotient;
		if(that.isFloat.not) { ^if(this == 0.0) { this } };
		quotient = (this / that).floor;
		^if(quotient * that == this) { quotient }
	}

	symGcd { |that|
		var a = this.abs, b, rest;
		if(that.isFloat.not) { ^that.symGcd(this) };
		b = that.abs;
		while { b > 2147483647.0 or: { a > 2147483647.0 and: { b > 0.0 } } } {
			rest = a - ((a / b).floor * b);
			a = b;
			b = rest;
		};
		^if(b == 0.0) { a } { gcd(a.asInteger, b.asInteger).asFloat }
	}

	symCompare { |that| ^if(that.isFloat) { (this - that).sign } { that.sign.neg } }
	symLevel { ^-1 }
	symLimbs { ^SymLimbs.fromFloat(this.abs) }
	symLog10 { ^this.abs.max(1.0).log10 }
	symDigits { ^(this + 0.0).asStringPrec(17) }
}
