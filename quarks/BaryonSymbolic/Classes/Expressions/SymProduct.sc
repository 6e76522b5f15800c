// A fraction times powers in the order of their bases. A sum among them has no common factor
// left, and a fraction times one sum is multiplied out; so the order of multiplying never shows.
SymProduct : SymCompound {
	var <coefficient, <factors;

	*prNew { |coefficient, factors|
		if(factors.isEmpty or: { coefficient.prIsNought }) { ^coefficient };
		if(factors.size == 1) {
			if(coefficient.prIsOne) { ^factors[0] };
			if(factors[0].class === SymSum) { ^factors[0].prWithCoefficient(coefficient) };
		};
		^super.new.prInit(coefficient, factors)
	}

	*prOf { |scalars|
		if(scalars.size == 2) {
			if(scalars[0].isRational) { ^this.prScale(scalars[1], scalars[0]) };
			if(scalars[1].isRational) { ^this.prScale(scalars[0], scalars[1]) };
		};
		^SymFactorCollector.new.addAll(scalars).product
	}

	*prScale { |scalar, fraction|
		^if(fraction.prIsNought) { fraction } { scalar.prWithCoefficient(scalar.coefficient * fraction) }
	}

	prInit { |fraction, list|
		coefficient = fraction;
		factors = list;
		this.prMeasure(list);
	}

	operands { ^if(coefficient.prIsOne) { factors } { [coefficient] ++ factors } }
	prOrder { ^5 }
	prWithOperands { |operands| ^Sym.product(operands) }
}

// Gathers the factors of a product, adding the exponents of equal bases.
SymFactorCollector {
	var coefficient, factors, radicals;

	*new { ^super.newCopyArgs(SymRational.one, Array(4)) }

	addAll { |scalars| scalars.do { |scalar| this.add(scalar) } }

	add { |scalar|
		if(scalar.class === SymSum) {
			coefficient = coefficient * scalar.prContent;
			^this.insert(scalar.prPrimitive)
		};
		if(scalar.coefficient.prIsOne.not) { coefficient = coefficient * scalar.coefficient };
		scalar.factors.do { |factor|
			if(factor.base.isRational and: { factor.exponent.isRational }) {
				radicals = radicals.add(factor)
			} {
				this.insert(factor)
			}
		}
	}

	insert { |factor|
		var i = factors.size - 1, base = factor.base, order = -1;
		while { i >= 0 and: { (order = factors[i].base.prCompare(base)) > 0 } } { i = i - 1 };
		if(order == 0) { ^this.add(SymPower.prOf(base, factors.removeAt(i).exponent + factor.exponent)) };
		factors = factors.insert(i + 1, factor);
	}

	product {
		var merged;
		if(factors.size > 1) { this.absorbSums };
		if(radicals.size > 1) {
			merged = SymRadicals.product(radicals.collect { |radical| [radical.base, radical.exponent] });
			coefficient = coefficient * merged.coefficient;
			radicals = merged.factors;
		};
		radicals.do { |radical|
			var index = factors.detectIndex { |factor| factor.base.prCompare(radical.base) > 0 };
			factors = factors.insert(index ? factors.size, radical);
		};
		^SymProduct.prNew(coefficient, factors)
	}

	// Lets sqrt(1 - x) take in a whole power of x - 1, although their bases differ.
	absorbSums {
		factors.select { |factor| factor.base.class === SymSum and: { factor.exponent.isWhole.not } }.do { |root|
			var content = root.base.prContent, primitive = root.base.prPrimitive, index, count;
			index = factors.detectIndex { |factor| factor.exponent.isWhole and: { factor.base == primitive } };
			if(index.notNil) {
				count = factors.removeAt(index).exponent;
				coefficient = coefficient / content.prRaise(count);
				factors.remove(root);
				this.add(SymPower.prOf(root.base, root.exponent + count));
			}
		}
	}
}
