SymRational : SymExpr {
	classvar <zero, <one, <minusOne, <half;
	// Coprime wholes (see SymBigInteger), with den positive.
	var <num, <den;

	*initClass {
		zero = this.prNew(0.0, 1.0);
		one = this.prNew(1.0, 1.0);
		minusOne = this.prNew(-1.0, 1.0);
		half = this.prNew(1.0, 2.0);
	}

	*new { |numerator = 0, denominator = 1|
		var result = numerator.asSym / denominator.asSym;
		if(result.isKindOf(SymRational).not) { SymError("SymRational: % is not a fraction", result).throw };
		^result
	}

	// Adding 0.0 turns a negative zero into zero.
	*prNew { |num, den = 1.0| ^super.newCopyArgs(nil, if(num.isFloat) { num + 0.0 } { num }, den) }

	*prReduce { |num, den|
		var common = num.symGcd(den);
		if(den.sign < 0) { common = common.neg };
		^this.prNew(num.symDiv(common), den.symDiv(common))
	}

	isRational { ^true }
	isWhole { ^den == 1.0 }
	isZero { ^num == 0.0 }
	isConstant { ^true }
	numerator { ^SymRational.prNew(num) }
	denominator { ^SymRational.prNew(den) }
	coefficient { ^this }
	factors { ^#[] }
	normalize { ^this }
	expand { ^this }
	conjugate { ^this }

	+ { |that, adverb| ^if(that.class === SymRational) { this.prAdd(that.num, that.den) } { this.prOperate('+', that, adverb) } }
	- { |that, adverb| ^if(that.class === SymRational) { this.prAdd(that.num.neg, that.den) } { this.prOperate('-', that, adverb) } }
	* { |that, adverb| ^if(that.class === SymRational) { this.prMultiply(that.num, that.den) } { this.prOperate('*', that, adverb) } }

	/ { |that, adverb|
		var quotient;
		if(that.class !== SymRational) { ^this.prOperate('/', that, adverb) };
		if(that.num == 0.0) { SymError("division by zero: % / 0", this).throw };
		if(den == 1.0 and: { that.den == 1.0 } and: { (quotient = num.symExactDiv(that.num)).notNil }) {
			^SymRational.prNew(quotient)
		};
		^if(that.num.sign < 0) { this.prMultiply(that.den.neg, that.num.neg) } { this.prMultiply(that.den, that.num) }
	}

	neg { ^SymRational.prNew(num.neg, den) }
	abs { ^if(num.sign < 0) { this.neg } { this } }
	reciprocal { ^one / this }
	floor { ^SymRational.prNew(num.symDiv(den)) }
	ceil { ^this.neg.floor.neg }
	frac { ^SymRational.prNew(num.symMod(den), den) }
	round { |quantum = 1| ^(this / quantum + half).floor * quantum }
	div { |that| ^(this / this.prFraction(that, \div)).floor }
	mod { |that| ^this - (this.div(that) * that) }
	even { ^den == 1.0 and: { num.symMod(2.0) == 0.0 } }
	odd { ^den == 1.0 and: { num.symMod(2.0) == 1.0 } }

	gcd { |that|
		that = that.asSym;
		if(that.isRational.not) { ^super.gcd(that) };
		^SymRational.prNew(num.symGcd(that.num), SymWholes.lcm(den, that.den))
	}

	asFloat {
		var shift;
		if(num.isFloat and: { den.isFloat }) { ^num / den };
		// Either part may be too large for a Float although the quotient is not.
		shift = (25 + den.symLog10 - num.symLog10).max(0).asInteger;
		^(num.symTimes(SymWholes.power(10.0, shift)).symDiv(den).symDigits ++ "e-" ++ shift).asFloat
	}

	asInteger {
		var whole = num.abs.symDiv(den).symTimes(num.sign);
		if(whole.isFloat.not or: { whole > 2147483647.0 } or: { whole < -2147483648.0 }) {
			SymError("asInteger: % does not fit in 32 bits", this).throw
		};
		^whole.asInteger
	}

	== { |that|
		if(that.class === SymRational) { ^num == that.num and: { den == that.den } };
		if(that.isInteger) { ^den == 1.0 and: { num == that } };
		^super == that
	}

	// Equal to the hash of the Integer or Float that this equals.
	hash { ^hashValue ?? { hashValue = this.asFloat.hash } }

	prAdd { |n, d|
		var common, sum, shared;
		if(den == 1.0 and: { d == 1.0 }) { ^SymRational.prNew(num.symPlus(n), 1.0) };
		common = den.symGcd(d);
		sum = num.symTimes(d.symDiv(common)).symPlus(n.symTimes(den.symDiv(common)));
		if(sum == 0.0) { ^zero };
		shared = sum.symGcd(common);
		^SymRational.prNew(sum.symDiv(shared), den.symDiv(common).symTimes(d.symDiv(shared)))
	}

	prMultiply { |n, d|
		var left, right;
		if(den == 1.0 and: { d == 1.0 }) { ^SymRational.prNew(num.symTimes(n), 1.0) };
		left = num.symGcd(d);
		right = n.symGcd(den);
		^SymRational.prNew(num.symDiv(left).symTimes(n.symDiv(right)), den.symDiv(right).symTimes(d.symDiv(left)))
	}

	prRaise { |exponent|
		var count;
		if(exponent.num.sign < 0) { ^this.reciprocal.prRaise(exponent.neg) };
		if(den == 1.0 and: { num.abs == 1.0 }) { ^if(exponent.even) { one } { this } };
		SymBigInteger.checkDigits(max(num.symLog10, den.symLog10) * exponent.asFloat);
		count = exponent.asInteger;
		^SymRational.prNew(SymWholes.power(num, count), SymWholes.power(den, count))
	}

	prFraction { |that, selector|
		that = that.asSym;
		if(that.isRational.not) { SymError("%: % is not a fraction", selector, that).throw };
		^that
	}

	prIsOne { ^num == 1.0 and: { den == 1.0 } }
	prIsNought { ^num == 0.0 }
	prSign { ^num.sign.asInteger }
	prDepth { ^0 }
	prOrder { ^9 }
	prWithCoefficient { |value| ^value }

	prCompareSame { |that|
		^if(den == that.den) { num.symCompare(that.num) } { num.symTimes(that.den).symCompare(that.num.symTimes(den)) }
	}
}
