// Arithmetic on single elements, where the core's would wrap, overflow or lose digits.
MatrixScalar {
	const <epsilon = 2.220446049250313e-16;
	const <exactLimit = 9007199254740992.0;

	// Integers wrap at 32 bits, so a result that would is given as a Float.
	*apply { |selector, a, b|
		if(a.class === Float and: { b.class === Float }) { ^a.perform(selector, b) };
		a = this.operand(selector, a);
		b = this.operand(selector, b);
		if(selector === '/' and: { b.isKindOf(SimpleNumber) or: { b.class === Complex } }) { ^this.divide(a, b) };
		if(selector !== '*' and: { selector !== '+' } and: { selector !== '-' }) {
			if(a.isInteger and: { b.isInteger }) { ^MatrixInteger.apply(selector, a, b) };
			^this.widenComplex(a).perform(selector, this.widenComplex(b))
		};
		if(a.isInteger and: { b.isInteger }) { ^this.narrow(a.asFloat.perform(selector, b)) };
		if(a.class === Complex or: { b.class === Complex }) { ^this.widen(a).perform(selector, this.widen(b)) };
		^a.perform(selector, b)
	}

	// The core answers arithmetic on a Symbol with that Symbol, and joins Strings.
	*operand { |selector, x|
		if(x.class !== Symbol and: { x.class !== String }) { ^x };
		if(x.respondsTo(\matrixAlgebra)) { ^x.matrixAlgebra.fromText(x) };
		MatrixCheck.fail(\element, selector, "% is text; calculating with formulas needs BaryonSymbolic", x.cs)
	}

	*narrow { |whole|
		^if(whole <= 2147483647.0 and: { whole >= -2147483648.0 }) { whole.asInteger } { whole }
	}

	// Below this size, no sum of two products of parts passes 32 bits.
	*widen { |x|
		if(x.isInteger) { ^if(x.asFloat.abs < 32768) { x } { x.asFloat } };
		^if(x.class === Complex) { Complex(this.widen(x.real), this.widen(x.imag)) } { x }
	}

	*widenComplex { |x| ^if(x.class === Complex) { this.widen(x) } { x } }

	// Starts from the first value, since a length or a UGen need not know how to add 0.
	*sum { |values|
		var sum;
		if(values.size >= 12 and: { values[0].isFloat } and: { BaryonMathArrays.areFiniteReals(values) }) { ^values.sum };
		values.do { |value, i| sum = if(i == 0) { value } { this.apply('+', sum, value) } };
		^sum ? 0
	}

	*dot { |a, b|
		^this.sum(a.collect { |x, i| this.apply('*', x, b[i]) })
	}

	*conjugate { |x|
		if(x.class === Polar) { ^x.asComplex.conjugate };
		^if(x.class !== Float and: { x.respondsTo(\conjugate) }) { x.conjugate } { x }
	}

	// The core squares a Complex divisor, which overflows from 1e154 and vanishes below 1e-162.
	*divide { |a, b|
		var size;
		if(b.class !== Complex) { ^if(a.class === Complex) { Complex(a.real / b, a.imag / b) } { a / b } };
		size = b.abs;
		^this.divide(a * Complex(b.real / size, b.imag.neg / size), size)
	}

	// x scaled to a magnitude of 1, and 1 for 0.
	*phaseOf { |x|
		if(x.class !== Complex) { ^if(x < 0) { -1.0 } { 1.0 } };
		x = x * (2 ** this.exponentOf(x.abs).neg);
		^if(x == 0) { 1.0 } { this.divide(x, x.abs) }
	}

	// The core's Complex:sqrt cancels near the real axis.
	*complexSqrt { |z|
		var root = sqrt((z.abs + z.real.abs) * 0.5);
		if(root == 0) { ^Complex(0.0, 0.0) };
		if(z.real >= 0) { ^Complex(root, z.imag / (2 * root)) };
		^Complex(z.imag.abs / (2 * root), if(z.imag < 0) { root.neg } { root })
	}

	// Multiplying by 2 ** exponentOf(x).neg brings x near 1 and rounds nothing.
	*exponentOf { |magnitude|
		^if(magnitude == 0) { 0 } { magnitude.log2.floor.clip(-1022, 1022).asInteger }
	}

	*timesTwoTo { |x, exponent|
		var step;
		while { exponent != 0 } {
			step = exponent.clip(-1000, 1000);
			x = x * (2 ** step);
			exponent = exponent - step;
		};
		^x
	}

	*isFinite { |x|
		^(x.real - x.real) + (x.imag - x.imag) == 0
	}

	// 1, 1.0 and Complex(1, 0) are equal, as are 0.0 and -0.0, so they must hash alike.
	*hashOf { |x|
		if(x.isKindOf(SimpleNumber)) { ^(x.asFloat + 0.0).hash };
		if(x.class !== Complex) { ^x.hash };
		^if(x.imag == 0) { this.hashOf(x.real) } { this.hashOf(x.real) * 31 + this.hashOf(x.imag) }
	}
}
