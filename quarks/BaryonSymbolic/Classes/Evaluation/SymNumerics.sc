// Principal values for Floats and Complex numbers, and the same operations on UGens.
SymNumerics {
	*isComplex { |value| ^value.class === Complex }
	*isNought { |value| ^value.real.isNumber and: { value.imag.isNumber } and: { value.real == 0 } and: { value.imag == 0 } }
	*isFinite { |value| ^value.real.isNumber and: { value.imag.isNumber } and: { value.real.abs + value.imag.abs < inf } }
	*simplest { |value| ^if(this.isComplex(value) and: { this.isNought(value.imag) }) { value.real } { value } }

	// A part of a Complex that cancels down to its rounding error is zero. Left as it is, its chance
	// sign would pick the side of a branch cut, and so the sign of a later root or logarithm.
	*withoutNoise { |part, bulk| ^if(part.isFloat and: { bulk.isFloat } and: { part.abs < (bulk * 1e-15) } and: { bulk < inf }) { 0.0 } { part } }

	*cancel { |a, b| ^if(a.isFloat and: { b.isFloat }) { this.withoutNoise(a + b, a.abs + b.abs) } { a + b } }

	*plus { |a, b|
		^if(this.isComplex(a) or: { this.isComplex(b) }) { Complex(this.cancel(a.real, b.real), this.cancel(a.imag, b.imag)) } { a + b }
	}

	*times { |a, b|
		if(this.isComplex(a).not or: { this.isComplex(b).not }) { ^a * b };
		^Complex(this.cancel(a.real * b.real, (a.imag * b.imag).neg), this.cancel(a.real * b.imag, a.imag * b.real))
	}

	*over { |a, b|
		var size;
		if(this.isComplex(b).not) { ^MatrixScalar.divide(a, b) };
		size = hypot(b.real, b.imag);
		^this.over(this.times(a, Complex(b.real / size, b.imag.neg / size)), size)
	}

	*exponential { |value|
		var angle = value.imag;
		if(this.isComplex(value).not or: { angle.isFloat.not } or: { angle.abs > 1e6 }) { ^value.exp };
		^Complex(this.withoutNoise(angle.cos, angle.abs), this.withoutNoise(angle.sin, angle.abs)) * value.real.exp
	}

	*power { |base, exponent|
		var isWhole = exponent.isFloat and: { exponent.frac == 0 };
		if(base.isFloat and: { exponent.isFloat } and: { isWhole or: { base >= 0 } }) { ^base ** exponent };
		// The server's pow keeps the sign of its base, so it would make (-2)**2 negative.
		if(isWhole and: { exponent.abs < 1e9 }) { ^this.wholePower(base, exponent.asInteger) };
		if(exponent.isFloat and: { (exponent * 2).frac == 0 } and: { exponent.abs < 1e8 }) {
			^this.wholePower(this.squareRoot(base), (exponent * 2).asInteger)
		};
		if(this.isNought(base)) { ^if(exponent.isNumber) { 0.0 } { base ** exponent } };
		if(this.isComplex(base) or: { this.isComplex(exponent) } or: { base.isFloat and: { base < 0 } }) {
			^this.exponential(this.times(this.logarithm(base), exponent))
		};
		^base ** exponent
	}

	*wholePower { |base, count|
		var result = 1.0;
		if(count < 0) { ^this.over(1.0, this.wholePower(base, count.neg)) };
		while { count > 0 } {
			if(count.odd) { result = this.times(result, base) };
			count = count >> 1;
			if(count > 0) { base = this.times(base, base) };
		};
		^result
	}

	*squareRoot { |value|
		if(this.isComplex(value)) { ^(this.logarithm(value) * 0.5).exp };
		^if(value.isFloat and: { value < 0 }) { Complex(0.0, value.neg.sqrt) } { value.sqrt }
	}

	*logarithm { |value|
		if(this.isComplex(value)) { ^Complex(this.withoutNoise(hypot(value.real, value.imag).log, 1.0), atan2(value.imag, value.real)) };
		^if(value.isFloat and: { value < 0 }) { Complex(value.neg.log, pi) } { value.log }
	}

	// nil when the function must be worked out from its definition.
	*apply { |name, value|
		if(name == \ln) { ^if(this.isNought(value)) { 0 / 0 } { this.logarithm(value) } };
		if(this.isComplex(value)) {
			^switch(name,
				\abs, { hypot(value.real, value.imag) },
				\sign, { value / hypot(value.real, value.imag) },
				\conj, { value.conjugate }
			)
		};
		if(#[\asin, \acos].includes(name) and: { value.isFloat } and: { value.abs > 1 }) { ^nil };
		if(#[\sin, \cos, \tan, \asin, \acos, \atan, \sinh, \cosh, \tanh, \abs, \sign].includes(name)) { ^value.perform(name) };
		^switch(name,
			\conj, { value },
			\asinh, { if(this.isFinite(value)) { value.asinh } { (value.abs + (value.squared + 1).sqrt).log * value.sign } },
			\acosh, { if(this.isFinite(value) and: { value >= 1 }) { value.acosh } },
			\atanh, { if(this.isFinite(value) and: { value.abs < 1 }) { value.atanh } },
			\acot, { if(this.isNought(value)) { 0.5pi } },
			\fact, { if(value.isFloat) { this.factorialOf(value) } }
		)
	}

	*factorialOf { |value|
		^case
		{ value.isNaN or: { value < 0 and: { value.frac == 0 } } } { 0 / 0 }
		{ value > 170 } { inf }
		{ value < -170 } { 0.0 }
		{ (value + 1).tgamma }
	}
}
