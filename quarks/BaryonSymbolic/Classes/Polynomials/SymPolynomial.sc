// A polynomial with whole coefficients in numbered variables. It is dense in its highest variable
// (its level); each coefficient is a whole or a polynomial of a lower level. Its degree is at least 1.
// Plain loops keep the interpreter's stack short however many variables there are.
SymPolynomial {
	var <symLevel, <coefficients;

	// Takes over the Array, which has the constant term first.
	*new { |level, coefficients|
		while { coefficients.size > 0 and: { coefficients.last == 0.0 } } { coefficients.pop };
		^if(coefficients.size < 2) { coefficients[0] ? 0.0 } { super.newCopyArgs(level, coefficients) }
	}

	*monomial { |level, degree| ^this.new(level, Array.fill(degree, 0.0).add(1.0)) }
	*coefficientsOf { |value, level| ^if(value.symLevel == level) { value.coefficients } { [value] } }
	*degreeOf { |value, level| ^if(value.symLevel == level) { value.degree } { 0 } }

	degree { ^coefficients.size - 1 }
	leading { ^coefficients.last }
	sign { ^this.leading.sign }
	abs { ^if(this.sign < 0) { this.neg } { this } }
	neg { ^this.symTimes(-1.0) }
	== { |that| ^that.class === SymPolynomial and: { symLevel == that.symLevel } and: { this.symMinus(that) == 0.0 } }
	hash { ^symLevel.hash bitXor: coefficients.size }

	map { |function|
		var result = Array(coefficients.size), value;
		SymEffort.spend(coefficients.size * 5 + 5);
		while { result.size < coefficients.size } {
			value = function.value(coefficients[result.size], result.size);
			result.add(value);
		};
		^SymPolynomial(symLevel, result)
	}

	symPlus { |that|
		var others;
		if(that.symLevel > symLevel) { ^that.symPlus(this) };
		others = SymPolynomial.coefficientsOf(that, symLevel);
		if(others.size > coefficients.size) { ^that.symPlus(this) };
		^this.map { |value, i| if(i < others.size) { value.symPlus(others[i]) } { value } }
	}

	symMinus { |that| ^this.symPlus(that.neg) }

	symTimes { |that|
		var result, i = 0;
		if(that.symLevel > symLevel) { ^that.symTimes(this) };
		if(that == 1.0) { ^this };
		if(that.symLevel < symLevel) { ^this.map { |value| value.symTimes(that) } };
		result = Array.newClear(this.degree + that.degree + 1).fill(0.0);
		while { i < coefficients.size } {
			that.addMultipleTo(result, i, coefficients[i]);
			i = i + 1;
		};
		^SymPolynomial(symLevel, result)
	}

	addMultipleTo { |target, offset, factor|
		var j = 0, value;
		if(factor == 0.0) { ^this };
		SymEffort.spend(coefficients.size * 4);
		while { j < coefficients.size } {
			value = factor.symTimes(coefficients[j]);
			value = value.symPlus(target[offset + j]);
			target[offset + j] = value;
			j = j + 1;
		}
	}

	// nil when that does not divide this.
	symExactDiv { |that|
		var rest, quotient, i, value;
		if(that.symLevel > symLevel) { ^nil };
		if(that == 1.0) { ^this };
		if(that.symLevel < symLevel) { ^this.map { |each| each.symExactDiv(that) ?? { ^nil } } };
		i = this.degree - that.degree;
		if(i < 0) { ^nil };
		rest = coefficients.copy;
		quotient = Array.newClear(i + 1);
		while { i >= 0 } {
			value = rest[i + that.degree].symExactDiv(that.leading);
			if(value.isNil) { ^nil };
			quotient[i] = value;
			that.addMultipleTo(rest, i, value.neg);
			i = i - 1;
		};
		^if(rest.every { |each| each == 0.0 }) { SymPolynomial(symLevel, quotient) }
	}

	// The remainder, up to a factor that is free of the highest variable.
	pseudoRemainder { |that|
		var rest = this, list;
		while { rest.symLevel == symLevel and: { rest.degree >= that.degree } } {
			list = rest.coefficients.collect { |value| value.symTimes(that.leading) };
			that.addMultipleTo(list, rest.degree - that.degree, rest.leading.neg);
			rest = SymPolynomial(symLevel, list);
		};
		^rest
	}

	symGcd { |that| ^SymPolynomialGcd.of(this, that) }

	gcdWithCoefficients { |common|
		var i = coefficients.size;
		while { i > 0 and: { common != 1.0 } } {
			i = i - 1;
			common = coefficients[i].symGcd(common);
		};
		^common
	}

	// Dividing by this leaves coprime coefficients and a positive sign.
	content { ^this.gcdWithCoefficients(0.0).symTimes(this.sign) }
	primitive { ^this.symExactDiv(this.content) }

	derivative {
		^SymPolynomial(symLevel, coefficients.drop(1).collect { |value, i| value.symTimes(i + 1.0) })
	}

	// The logarithm of a bound on the sum of the coefficients' sizes.
	symLog10 {
		var largest = 0, size;
		coefficients.do { |value| size = value.symLog10; largest = max(largest, size) };
		^largest + coefficients.size.log10
	}

	// The highest power of each variable, by level.
	degrees { |found|
		found = found ?? { Array.fill(symLevel + 1, 0) };
		found[symLevel] = max(found[symLevel], this.degree);
		coefficients.do { |value| if(value.symLevel >= 0) { value.degrees(found) } };
		^found
	}

	// Puts a whole for one variable.
	*evaluate { |value, level, point|
		var total = 0.0;
		if(value.symLevel < level) { ^value };
		if(value.symLevel > level) { ^value.map { |each| this.evaluate(each, level, point) } };
		value.coefficients.reverseDo { |each| total = total.symTimes(point).symPlus(each) };
		^total
	}

	*mapWholes { |value, function|
		^if(value.symLevel < 0) { function.value(value) } { value.map { |each| this.mapWholes(each, function) } }
	}

	// Undoes evaluate, if the point was more than twice as large as every coefficient.
	*interpolate { |value, level, point|
		var digits = [], digit;
		if(value.symLevel > level) { ^value.map { |each| this.interpolate(each, level, point) } };
		while { value != 0.0 } {
			digit = this.mapWholes(value) { |whole| SymWholes.centredMod(whole, point) };
			digits = digits.add(digit);
			value = value.symMinus(digit).symExactDiv(point);
		};
		^this.new(level, digits)
	}
}
