// Multiplies out products and whole powers of sums, at every level.
SymExpansion {
	const <maxTerms = 200000;

	*expand { |expression|
		if(expression.prDepth == 0) { ^expression };
		if(expression.class === SymProduct) { ^this.expandProduct(expression) };
		^this.distribute(expression.prMap { |operand| this.expand(operand) })
	}

	*expandProduct { |product|
		var parts = product.factors.collect { |factor| this.expand(factor) };
		if(this.isOpen(product).not and: { parts.every { |part, i| part === product.factors[i] } }) { ^product };
		^parts.inject(product.coefficient) { |result, part| this.multiply(result, part) }
	}

	*isOpen { |term| ^term.factors.any { |factor| this.isOpenFactor(factor) } }

	*isOpenFactor { |factor|
		^factor.base.class === SymSum and: { factor.exponent.isRational } and: { factor.exponent.floor.prSign > 0 }
	}

	// The operands are expanded already, but putting them together may have made a new sum.
	*distribute { |term|
		var result;
		if(term.class === SymSum or: { this.isOpen(term).not }) { ^term };
		result = SymProduct.prNew(term.coefficient, term.factors.reject { |factor| this.isOpenFactor(factor) });
		term.factors.do { |factor|
			if(this.isOpenFactor(factor)) {
				result = this.multiply(result, this.power(factor.base, factor.exponent.floor.asInteger));
				result = this.multiply(result, factor.base ** factor.exponent.frac);
			}
		};
		^result
	}

	// The expanded product of two expanded expressions.
	*multiply { |a, b|
		var products;
		if(a.isRational or: { b.isRational }) { ^a * b };
		this.checkSize(a.terms.size.asFloat * b.terms.size);
		products = Array(a.terms.size * b.terms.size);
		a.terms.do { |x| b.terms.do { |y| products.add(this.distribute(SymProduct.prOf([x, y]))) } };
		^SymSum.prOf(products)
	}

	*power { |sum, count|
		var head = sum.terms[0], rest = SymSum.prNew(sum.terms.drop(1));
		var binomial = SymRational.one, restPower = SymRational.one, parts;
		if(count == 1) { ^sum };
		this.checkPower(sum, count);
		(count + 1).do { |k|
			if(k > 0) {
				restPower = this.multiply(restPower, rest);
				binomial = binomial * (count - k + 1) / k;
			};
			parts = parts.add(this.multiply(this.distribute(head ** (count - k) * binomial), restPower));
		};
		^SymSum.prOf(parts)
	}

	*checkPower { |sum, count|
		if(count > SymRing.maxDegree) { SymError("expand: the power % is past the limit of % for a sum", count, SymRing.maxDegree).throw };
		if(sum.isConstant.not) { this.checkSize((1..sum.terms.size - 1).product { |k| count / k + 1 }) };
	}

	*checkSize { |terms|
		if(terms > maxTerms) { SymError("expand: the result is too large (the limit is % terms)", maxTerms).throw }
	}
}
