// Real numbers from lo to hi, rounded outwards. An interval that reaches 0 can still be known to leave it out.
SymInterval {
	var <lo, <hi, <isNonZero;

	*new { |lo, hi, isNonZero = false| ^super.newCopyArgs(lo, hi, isNonZero or: { lo > 0 } or: { hi < 0 }) }

	*all { ^this.new(-inf, inf) }
	*positive { ^this.new(0.0, inf, true) }
	*around { |value, error = 1e-15| ^this.outward(value, value, value != 0, error) }

	// The largest Float stands for a lower bound that has overflowed.
	*outward { |lo, hi, isNonZero = false, error = 1e-15|
		lo = lo.min(1e308);
		hi = hi.max(-1e308);
		^this.new(lo - (lo.abs * error), hi + (hi.abs * error), isNonZero)
	}

	// Sums and products of such numbers are not rounded, which lets 1 + cos(x) start at 0 exactly.
	*isShort { |value| ^value.abs == inf or: { value.abs < 65536 and: { (value * 1024).frac == 0 } } }

	*from { |lo, hi, isExact, isNonZero = false| ^if(isExact) { this.new(lo, hi, isNonZero) } { this.outward(lo, hi, isNonZero) } }

	isShort { ^SymInterval.isShort(lo) and: { SymInterval.isShort(hi) } }
	sign { ^if(isNonZero) { case { lo >= 0 } { 1 } { hi <= 0 } { -1 } } }
	hull { |that| ^SymInterval(min(lo, that.lo), max(hi, that.hi), this.sign.notNil and: { this.sign == that.sign }) }
	neg { ^SymInterval(hi.neg, lo.neg, isNonZero) }
	abs { ^SymInterval(max(max(lo, hi.neg), 0.0), max(lo.neg, hi), isNonZero) }
	clipped { |low, high| ^SymInterval(max(lo, low), min(hi, high), isNonZero) }
	halves { ^[SymInterval(lo, lo + hi / 2, isNonZero), SymInterval(lo + hi / 2, hi, isNonZero)] }

	+ { |that|
		var haveOneSign = min(lo, that.lo) >= 0 or: { max(hi, that.hi) <= 0 };
		^SymInterval.from(lo + that.lo, hi + that.hi, this.isShort and: { that.isShort }, haveOneSign and: { isNonZero or: that.isNonZero })
	}

	* { |that|
		var corners = [lo * that.lo, lo * that.hi, hi * that.lo, hi * that.hi].collect { |value| if(value.isNaN) { 0.0 } { value } };
		^SymInterval.from(corners.minItem, corners.maxItem, this.isShort and: { that.isShort }, isNonZero and: that.isNonZero)
	}

	// Of the values other than 0.
	reciprocal {
		if(hi <= 0 and: { lo < 0 }) { ^this.neg.reciprocal.neg };
		^if(lo >= 0) { SymInterval.from(1 / hi.abs, 1 / lo.abs, lo == 1 or: { hi == 1 } and: { this.hasPlainEnds }, true) } { SymInterval(-inf, inf, true) }
	}

	hasPlainEnds { ^[lo, hi].every { |end| end == 0 or: { end.abs == 1 } or: { end.abs == inf } } }

	// nil when a value may not be real.
	raisedTo { |n|
		var base = if(n % 2 == 0) { this.abs } { this };
		if(n < 0) { ^this.raisedTo(n.neg) !? (_.reciprocal) };
		if(n.frac != 0 and: { lo < 0 }) { ^nil };
		^if(base.hasPlainEnds) { SymInterval(base.lo ** n, base.hi ** n, isNonZero) } { SymInterval.outward(base.lo ** n, base.hi ** n, isNonZero, 1e-13) }
	}

	// The values of a function by its name, or nil where they may not be real.
	apply { |name|
		^switch(name,
			\abs, { this.abs },
			\sign, { SymInterval(this.sign ? lo.sign * 1.0, this.sign ? hi.sign * 1.0, isNonZero) },
			\conj, { this },
			\exp, { SymInterval.outward(lo.exp, hi.exp, true).clipped(if(lo >= 0) { 1.0 } { 0.0 }, if(hi <= 0) { 1.0 } { inf }) },
			\ln, { if(lo >= 0) { SymInterval.outward(lo.log, hi.log) } },
			\sin, { this.wave(\sin, 0.5pi) },
			\cos, { this.wave(\cos, 0) },
			\sinh, { this.rising(\sinh) },
			\cosh, { this.abs.rising(\cosh).clipped(1.0, inf) },
			\tanh, { this.rising(\tanh).clipped(-1.0, 1.0) },
			\atan, { this.rising(\atan) },
			\asinh, { SymInterval.outward(SymNumerics.apply(name, lo), SymNumerics.apply(name, hi), isNonZero) },
			\asin, { if(lo >= -1 and: { hi <= 1 }) { this.rising(\asin) } },
			\acot, { SymInterval.outward(-0.5pi, 0.5pi, true) },
			\fact, { if(lo >= -1) { SymInterval(0.88, inf) } { SymInterval(-inf, inf, true) } },
			\digamma, { SymInterval.all }
		)
	}

	// For an increasing function that is 0 nowhere but at 0.
	rising { |selector| ^SymInterval.outward(lo.perform(selector), hi.perform(selector), isNonZero) }

	wave { |selector, crest|
		var ends = [lo.perform(selector), hi.perform(selector)];
		var reaches = { |angle| (hi - angle / 2pi + 1e-9).floor >= (lo - angle / 2pi - 1e-9) };
		if(hi - lo > 2pi or: { max(lo.abs, hi.abs) > 1e6 }) { ^SymInterval(-1.0, 1.0) };
		^SymInterval.outward(if(reaches.(crest + pi)) { -1.0 } { ends.minItem }, if(reaches.(crest)) { 1.0 } { ends.maxItem }).clipped(-1.0, 1.0)
	}
}
