// Inside this package a "whole" is a Float below 2^52 in size, or else a SymBigInteger.
// Both answer the sym… messages, as does SymPolynomial, so one algorithm serves all three.
SymBigInteger {
	var <sign, <limbs;

	*new { |sign, limbs|
		var small;
		if(limbs.size <= 3) {
			small = (limbs[2] ? 0.0) * 1e7 + (limbs[1] ? 0.0) * 1e7 + (limbs[0] ? 0.0);
			if(small < 4503599627370496.0) { ^small * sign };
		};
		^super.newCopyArgs(sign, limbs)
	}

	*fromDigits { |digits|
		var limbs;
		this.checkDigits(digits.size);
		limbs = digits.reverse.clump(7).collect { |chunk| chunk.reverse.asFloat };
		^this.new(1.0, SymLimbs.trim(limbs))
	}

	*checkDigits { |count|
		var maxDigits = Sym.setting(\maxDigits);
		if(count > maxDigits) {
			SymError("a number of about % digits is past the limit of % digits", count.ceil, maxDigits).throw
		}
	}

	*sum { |a, b|
		var x = a.symLimbs, y = b.symLimbs;
		if(a.sign == b.sign) { ^this.new(a.sign, SymLimbs.combine(x, 1.0, y, 1.0)) };
		if(SymLimbs.compare(x, y) >= 0) { ^this.new(a.sign, SymLimbs.combine(x, 1.0, y, -1.0)) };
		^this.new(b.sign, SymLimbs.combine(y, 1.0, x, -1.0))
	}

	*product { |a, b| ^this.new(a.sign * b.sign, SymLimbs.multiply(a.symLimbs, b.symLimbs)) }

	// [quotient, remainder], with the quotient rounded down.
	*divMod { |a, b|
		var parts = SymLimbs.divide(a.symLimbs, b.symLimbs);
		var quotient = this.new(a.sign * b.sign, parts[0]), rest = this.new(a.sign, parts[1]);
		if(rest == 0.0 or: { a.sign == b.sign }) { ^[quotient, rest] };
		^[quotient.symPlus(-1.0), rest.symPlus(b)]
	}

	symPlus { |that| ^if(that.symLevel < 0) { SymBigInteger.sum(this, that) } { that.symPlus(this) } }
	symMinus { |that| ^this.symPlus(that.neg) }
	symTimes { |that| ^if(that.symLevel < 0) { SymBigInteger.product(this, that) } { that.symTimes(this) } }
	symDiv { |that| ^if(that == 1.0) { this } { SymBigInteger.divMod(this, that)[0] } }
	symMod { |that| ^SymBigInteger.divMod(this, that)[1] }

	symExactDiv { |that|
		var parts;
		if(that.symLevel >= 0) { ^nil };
		parts = SymBigInteger.divMod(this, that);
		^if(parts[1] == 0.0) { parts[0] }
	}

	symGcd { |that|
		var pair;
		if(that.symLevel >= 0) { ^that.symGcd(this) };
		if(that == 0.0) { ^this.abs };
		if(that == 1.0) { ^that };
		if(that.isFloat) { ^that.symGcd(this.symMod(that)) };
		pair = if(SymLimbs.compare(limbs, that.limbs) < 0) { [that.limbs, limbs] } { [limbs, that.limbs] };
		while { pair[1].size > 2 } { pair = SymLimbs.euclidSteps(pair[0], pair[1]) };
		^SymBigInteger(1.0, pair[0]).symGcd(SymBigInteger(1.0, pair[1]))
	}

	symCompare { |that|
		if(that.isFloat or: { sign != that.sign }) { ^sign };
		^SymLimbs.compare(limbs, that.limbs) * sign
	}

	symLevel { ^-1 }
	symLimbs { ^limbs }
	symLog10 { ^this.leadingDigits.log10 + (limbs.size - 1 * 7) }

	symDigits {
		var chunks = limbs.reverse.collect { |limb, i|
			if(i == 0) { limb.asInteger.asString } { limb.asInteger.asString.padLeft(7, "0") }
		};
		^if(sign < 0) { "-" } { "" } ++ chunks.join
	}

	leadingDigits {
		var top = limbs.size - 1;
		^(limbs[top - 3] ? 0.0) / 1e7 + limbs[top - 2] / 1e7 + limbs[top - 1] / 1e7 + limbs[top]
	}

	neg { ^SymBigInteger(sign.neg, limbs) }
	abs { ^if(sign < 0) { this.neg } { this } }
	asFloat { ^this.symDigits.asFloat }
	== { |that| ^that.class === SymBigInteger and: { this.symCompare(that) == 0 } }
	hash { ^limbs[0].hash bitXor: limbs.last.hash }
	printOn { |stream| stream << this.symDigits }
}
