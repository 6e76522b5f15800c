// Constants that are built from roots.
SymSurds {
	// Multiplies both sides of an expanded fraction until no constant root is left below.
	// Gives nil when there is none, or when it cannot be done.
	*rationalise { |fraction|
		var above = fraction[0], below = fraction[1], rounds = 0, partner;
		while { below.terms.size <= if(below.isConstant) { 64 } { 12 } and: { rounds < 10 } and: { (partner = this.partnerOf(below)).notNil } } {
			below = SymExpansion.multiply(below, partner);
			if(below.prIsNought) { ^nil };
			above = SymExpansion.multiply(above, partner);
			rounds = rounds + 1;
		};
		^if(rounds > 0 and: { this.outermostRadicand(below).isNil }) { [above, below] }
	}

	// What an expanded sum must be multiplied by to lose a square or cube root: a - b for a + b.
	*partnerOf { |sum|
		var radicand = this.outermostRadicand(sum), amounts, index, classes;
		if(radicand.isNil) { ^nil };
		amounts = sum.terms.collect { |term| this.amountIn(term, radicand) };
		index = amounts.inject(SymRational.one, _.gcd(_)).reciprocal;
		classes = { |count|
			count.collect { |k| SymSum.prOf(sum.terms.select { |term, i| amounts[i] * index % count == k }) }
		};
		if(sum.class !== SymSum) { ^if(radicand === SymConstant.i) { radicand } { radicand ** amounts[0].neg.frac } };
		if(index.even) { ^classes.(2).reduce('-') };
		if(index % 3 != 0) { ^nil };
		classes = classes.(3);
		^Sym.sum(classes.collect { |each, k| SymExpansion.multiply(each, each - classes.wrapAt(k + 1)) })
	}

	// For roots of whole numbers it is a factor that each of them either contains or is coprime to.
	*outermostRadicand { |sum|
		var bases = [], deepest;
		sum.terms.do { |term|
			term.factors.do { |factor|
				if(factor === SymConstant.i or: { this.isRoot(factor) }) { bases = bases.add(factor.base) }
			}
		};
		if(bases.isEmpty) { ^nil };
		deepest = bases.maxItem(_.prDepth);
		if(deepest.isRational.not) { ^deepest };
		bases.do { |base| if(base.isRational and: { base.gcd(deepest).prIsOne.not }) { deepest = base.gcd(deepest) } };
		^deepest
	}

	*isRoot { |factor|
		^factor.exponent.isRational and: { factor.exponent.isWhole.not }
		and: { factor.base.isRational or: { factor.base.class !== SymConstant and: { factor.base.isConstant } } }
	}

	*amountIn { |term, radicand|
		var factor = term.factors.detect { |each|
			each.exponent.isRational and: {
				if(radicand.isRational) { each.base.isRational and: { (each.base / radicand).isWhole } } { each.base == radicand }
			}
		};
		^case { factor.isNil } { SymRational.zero } { factor === SymConstant.i } { SymRational.half } { factor.exponent }
	}

	// A sum is zero if its product with a partner is, and the partner plainly is not.
	*vanishes { |sum|
		var partner, rounds = 0;
		if(sum.isConstant.not) { ^false };
		while { sum.class === SymSum and: { rounds < 10 } and: { SymEvaluator.estimate(sum).isNil } } {
			partner = this.partnerOf(sum);
			if(partner.isNil or: { (SymEvaluator.estimate(partner) ? 0) == 0 }) { ^false };
			sum = SymNormalForm.cancel(sum * partner)[0];
			rounds = rounds + 1;
		};
		^sum.prIsNought
	}

	// Nested roots can hide a fraction. Floating point proposes one, and exact arithmetic decides.
	*asRationalIfEqual { |sum|
		var value, guess;
		if(sum.isConstant.not or: { (this.outermostRadicand(sum) ? SymRational.one).prDepth == 0 }) { ^sum };
		value = SymEvaluator(nil, false).valueOf(sum);
		if(SymNumerics.isFinite(value).not or: { value.imag.abs > 1e-9 }) { ^sum };
		value = value.real;
		guess = if((value - value.round).abs < 1e-9) { value.round.asSym } {
			SymDecimal.simpleFraction(value.abs, 1e4, 1e-11) !? { |fraction| fraction * value.sign }
		};
		^if(guess.notNil and: { this.vanishes(sum - guess) }) { guess } { sum }
	}

	// The square root of a + b, where b is a multiple of a square root or of i, if a*a - b*b is a square.
	*denest { |sum|
		var a, b, gap;
		if(sum.class !== SymSum or: { sum.terms.size != 2 } or: { sum.terms[1].isRational.not }) { ^nil };
		#b, a = sum.terms;
		if(b.factors.every { |factor| factor === SymConstant.i or: { factor.base.isRational and: { factor.exponent == SymRational.half } } }.not) { ^nil };
		gap = (a.squared - b.squared).sqrt;
		if(gap.isRational.not or: { (a + gap).prSign < 0 }) { ^nil };
		^(a + gap / 2).sqrt + ((a - gap / 2).sqrt * b.coefficient.prSign)
	}
}
