// Operators on Integers whose result, or a step on the way to it, can pass 32 bits. Such a result is a Float.
MatrixInteger {
	// Below this size nothing but a shift wraps, not even a product of three.
	const safe = 1000;

	*areSafe { |values|
		var i = values.size, x;
		while { (i = i - 1) >= 0 } {
			x = values[i];
			if(x.class === Integer) { if(x >= safe or: { x < safe.neg }) { ^false } } {
				if(x.class === Complex or: { x.isKindOf(Array) and: { this.areSafe(x).not } }) { ^false }
			}
		};
		^true
	}

	*apply { |selector, a, b|
		var x = a.asFloat, y = b.asFloat, wide;
		if(x.abs < safe and: { y.abs < safe } and: { selector !== \leftShift }) { ^a.perform(selector, b) };
		// The differences are factored, so that a small result is exact.
		if(#[\ring1, \ring2, \ring3, \ring4, \difsqr, \sumsqr, \sqrsum, \sqrdif].includes(selector)) {
			wide = switch(selector, \difsqr, { x - y * (x + y) }, \ring4, { x - y * x * y }, { x.perform(selector, y) });
			^MatrixScalar.narrow(wide)
		};
		wide = switch(selector,
			\leftShift, { if(b >= 0) { if(a == 0) { 0.0 } { x * (2 ** y) } } },
			\div, { if(b != 0) { floor(x / y) } },
			\mod, { if(b == -1) { 0.0 } },
			\gcd, { if(this.isLowest(a, b)) { this.gcd(x, y) * if(x <= 0 and: { y <= 0 }) { -1 } { 1 } } },
			\lcm, { if(a == 0 or: { b == 0 }) { 0.0 } { x / this.gcd(x, y) * y * if(x < 0 and: { y < 0 }) { -1 } { 1 } } },
			\wrap2, { if(b >= 0) { x + y % (2 * y + 1) - y } { x.wrap2(y) } },
			\fold2, { x.fold2(y) },
			\round, { if(b != 0) { x.round(y) } },
			\roundUp, { if(b != 0) { x.roundUp(y) } },
			\trunc, { if(b != 0) { x.trunc(y) } },
			\scaleneg, { if(a < 0) { x * y } { x } },
			{ if(#[\absdif, \amclip, \excess].includes(selector)) { x.perform(selector, y) } }
		);
		if(wide.isNil) { ^a.perform(selector, b) };
		^if(1.perform(selector, 1).isInteger) { MatrixScalar.narrow(wide) } { wide }
	}

	// The core's operator on nested Arrays. Each element of the left one is boxed, to have the last word on its pairs.
	*withoutWrapping { |selector, left, right, adverb|
		^this.boxed(left).perform(selector, right, adverb)
	}

	*boxed { |x|
		^case { x.class === Array } { x.collect(this.boxed(_)) } { x.isInteger or: { x.class === Complex } } { MatrixBoxedElement(x) } { x }
	}

	// For wrap, linlin, blend and their like, which subtract or multiply their arguments.
	*applyList { |selector, a, args|
		var all = [a] ++ args, areIntegers, wide;
		if(this.areSafe(all) or: { a.isKindOf(SimpleNumber).not }) { ^a.performList(selector, args) };
		areIntegers = all.every(_.isInteger);
		all = all.collect { |x| if(x.isInteger) { x.asFloat } { x } };
		// An Integer wraps into a range that includes its upper end.
		if(selector === \wrap and: areIntegers) { all[2] = all[2] + 1 };
		wide = all[0].performList(selector, all.drop(1));
		^if(areIntegers and: { #[\clip, \wrap, \fold].includes(selector) }) { MatrixScalar.narrow(wide) } { wide }
	}

	*isLowest { |a, b| ^a == -2147483648 or: { b == -2147483648 } }

	*gcd { |x, y|
		var rest;
		x = x.abs;
		y = y.abs;
		while { y > 0 } { rest = x % y; x = y; y = rest };
		^x
	}
}

// AbstractFunction sends every operator to composeBinaryOp.
MatrixBoxedElement : AbstractFunction {
	var element;

	*new { |element| ^super.newCopyArgs(element) }

	composeBinaryOp { |selector, other, adverb|
		if(other.class === Array) { ^other.performBinaryOpOnSimpleNumber(selector, this, adverb) };
		^if(other.isNumber) { MatrixScalar.apply(selector, element, other) } { element.perform(selector, other, adverb) }
	}
}
