// Works out a real constant to many digits, for a sum whose terms cancel beyond what Floats can hold.
// A value is a whole: the number times a power of ten.
SymFixedPoint {
	var one, known;

	// A Float on which two precisions agree. nil for zero, and where a part is not real.
	*valueOf { |constant|
		^SymEffort.within(5e6) { SymLimit.attempt { this.settle(constant) } }
	}

	*settle { |constant|
		var previous;
		#[35, 70, 140, 280].do { |digits|
			var arithmetic = super.newCopyArgs(SymWholes.power(10.0, digits), Dictionary.new);
			var value = arithmetic.floatOf(arithmetic.valueOf(constant));
			if(previous.notNil and: { (value - previous).abs < (value.abs * 1e-14) }) { ^value };
			previous = value;
		};
		^nil
	}

	valueOf { |expression|
		^known[expression] ?? { var value = this.workOut(expression); known[expression] = value; value }
	}

	workOut { |expression|
		if(expression.isRational) { ^this.over(expression.num, expression.den) };
		if(expression === SymConstant.e) { ^this.exp(one) };
		if(expression === SymConstant.prPi) { ^this.refine(pi) { |y| this.wave(y, true) } };
		^switch(expression.class.name,
			\SymSum, { expression.terms.collect { |term| this.valueOf(term) }.reduce(\symPlus) },
			\SymProduct, { this.product(expression) },
			\SymPower, { this.power(expression.base, expression.exponent) },
			\SymCall, { this.call(expression) },
			{ this.giveUp }
		)
	}

	product { |product|
		var value = product.factors.collect { |factor| this.valueOf(factor) }.reduce { |a, b| this.times(a, b) };
		^value.symTimes(product.coefficient.num).symDiv(product.coefficient.den)
	}

	power { |base, exponent|
		var value;
		if(base === SymConstant.e) { ^this.exp(this.valueOf(exponent)) };
		value = this.valueOf(base);
		if(exponent.isWhole.not or: { exponent.abs > 100 }) { ^this.exp(this.times(this.ln(value), this.valueOf(exponent))) };
		value = value.dup(exponent.abs.asInteger).reduce { |a, b| this.times(a, b) };
		^if(exponent < 0) { this.over(one, value) } { value }
	}

	call { |call|
		var argument = call.operands[0], x = this.valueOf(argument);
		^switch(call.name,
			\abs, { x.abs },
			\ln, { this.ln(x) },
			\sin, { this.wave(this.angle(x), true) },
			\cos, { this.wave(this.angle(x), false) },
			\atan, { this.atan(x) },
			\asin, { this.valueOf((argument / (1 - argument.squared).sqrt).atan) },
			{ this.valueOf((call.prFunction !? (_.prDefinition) ?? { this.giveUp }).prPutX(argument)) }
		)
	}

	exp { |x|
		var size = this.floatOf(x).abs, halvings, term = one, sum = one, k = 0.0;
		if(size > 700) { ^if(x.sign < 0) { 0.0 } { this.giveUp } };
		halvings = (size + 1).log2.ceil + 6;
		x = x.symDiv(2 ** halvings);
		while { term.symLog10 > 1 } {
			k = k + 1;
			term = this.times(term, x).symDiv(k);
			sum = sum.symPlus(term);
		};
		halvings.asInteger.do { sum = this.times(sum, sum) };
		^sum
	}

	wave { |x, isSine|
		var term = if(isSine) { x } { one }, sum = term, k = isSine.binaryValue.asFloat, step = this.times(x, x).neg;
		while { term.symLog10 > 1 } {
			k = k + 2;
			term = this.times(term, step).symDiv(k * (k - 1));
			sum = sum.symPlus(term);
		};
		^sum
	}

	angle { |x| ^if(this.floatOf(x).abs < 7) { x } { x.symMod(this.valueOf(SymConstant.prPi).symTimes(2.0)) } }

	ln { |x|
		if(x.sign <= 0) { this.giveUp };
		^this.refine(this.floatOf(x).log) { |y| this.over(x, this.exp(y)).symMinus(one) }
	}

	atan { |x|
		^this.refine(this.floatOf(x).atan) { |y|
			var sine = this.wave(y, true), cosine = this.wave(y, false);
			this.over(this.times(x, cosine).symMinus(sine), this.times(x, sine).symPlus(cosine))
		}
	}

	// Newton's method, which doubles the digits of a Float at each step.
	refine { |estimate, correction|
		var y;
		if(SymNumerics.isFinite(estimate).not) { this.giveUp };
		y = this.over((estimate * 1e12).round, 1e12);
		(one.symLog10 / 11).log2.ceil.asInteger.do { y = y.symPlus(correction.value(y)) };
		^y
	}

	times { |a, b| ^a.symTimes(b).symDiv(one) }

	over { |a, b| ^if(b == 0.0) { this.giveUp } { a.symTimes(one).symDiv(b) } }

	floatOf { |value| ^(SymRational.prNew(value) / SymRational.prNew(one)).asFloat }

	giveUp { SymError("this constant cannot be worked out in fixed point").throw }
}
