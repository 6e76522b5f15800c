// An immutable expression. Every instance is in canonical form, so == compares structure.
// The other layers add their methods in extensions.
SymExpr {
	const <maxDepth = 128;
	var hashValue;

	asSym { ^this }
	copy { ^this }
	deepCopy { ^this }

	// Structure

	operands { ^#[] }
	terms { ^[this] }
	coefficient { ^SymRational.one }
	factors { ^[this] }
	base { ^this }
	exponent { ^SymRational.one }
	isRational { ^false }
	isWhole { ^false }
	isScalar { ^true }
	isConstant { ^this.operands.every(_.isConstant) }

	variables {
		var found = IdentitySet.new;
		this.prCollectVariables(found);
		^found.asArray.sort { |a, b| a.asString.compare(b.asString) <= 0 }
	}

	dependsOn { |variable| ^this.prHas(SymSymbol.prFrom(variable, \dependsOn)) }

	// Arithmetic

	+ { |that, adverb| ^this.prOperate('+', that, adverb) }
	- { |that, adverb| ^this.prOperate('-', that, adverb) }
	* { |that, adverb| ^this.prOperate('*', that, adverb) }
	/ { |that, adverb| ^this.prOperate('/', that, adverb) }
	pow { |that, adverb| ^this.prOperate(\pow, that, adverb) }
	neg { ^SymRational.minusOne.prTimes(this) }
	reciprocal { ^this.prPower(SymRational.minusOne) }
	squared { ^this ** 2 }
	cubed { ^this ** 3 }
	sqrt { ^this.prPower(SymRational.half) }
	exp { ^SymConstant.e.prPower(this) }

	performBinaryOpOnSimpleNumber { |selector, number, adverb| ^number.asSym.perform(selector, this) }
	performBinaryOpOnComplex { |selector, number, adverb| ^number.asSym.perform(selector, this) }
	performBinaryOpOnUGen { |selector, ugen, adverb| ^ugen.perform(selector, this.valueWith) }
	performBinaryOpOnSignal { |selector, signal, adverb| ^signal.perform(selector, this.asFloat) }
	performBinaryOpOnSeqColl { |selector, items, adverb| ^items.collect { |item| item.perform(selector, this) } }

	// Comparison

	== { |that|
		if(this === that) { ^true };
		if(that.isKindOf(SymExpr)) { ^this.class === that.class and: { this.prCompareSame(that) == 0 } };
		^that.isNumber and: { this.isConstant } and: { that.real.isNaN.not } and: { this == that.asSym }
	}

	!= { |that| ^(this == that).not }
	hash { ^hashValue ?? { hashValue = this.prHash } }
	< { |that| ^this.prSignAgainst(that, '<') < 0 }
	> { |that| ^this.prSignAgainst(that, '>') > 0 }
	<= { |that| ^this.prSignAgainst(that, '<=') <= 0 }
	>= { |that| ^this.prSignAgainst(that, '>=') >= 0 }
	min { |that| ^if(this <= that) { this } { that.asSym } }
	max { |that| ^if(this >= that) { this } { that.asSym } }
	isPositive { ^this >= 0 }
	isNegative { ^this < 0 }
	isStrictlyPositive { ^this > 0 }

	// Text

	asString { ^SymPrinter.new.print(this) }
	asLaTeX { ^SymLaTeXPrinter.new.print(this) }
	printOn { |stream| stream << this.asString }
	archiveAsCompileString { ^true }
	storeOn { |stream| stream <<< this.asString << ".asSym" }

	// Private

	prOperate { |selector, that, adverb|
		if(that.isKindOf(SymExpr).not) {
			if(that.isSequenceableCollection and: { that.isString.not }) {
				^that.performBinaryOpOnSimpleNumber(selector, if(that.isKindOf(RawArray)) { this.asFloat } { this }, adverb)
			};
			if(that.isKindOf(UGen)) { ^this.valueWith.perform(selector, that) };
			that = that.asSym;
		};
		^switch(selector,
			'+', { this.prPlus(that) },
			'-', { this.prPlus(that.neg) },
			'*', { this.prTimes(that) },
			'/', { this.prOver(that) },
			{ this.prPower(that) }
		)
	}

	prPlus { |that| ^if(that.isScalar) { SymSum.prOf([this, that]) } { that.prPlus(this) } }
	prTimes { |that| ^if(that.isScalar) { SymProduct.prOf([this, that]) } { that.prTimesOnLeft(this) } }
	prPower { |that| ^if(that.isScalar) { SymPower.prOf(this, that) } { that.prAsExponentOf(this) } }

	prOver { |that|
		if(this.prIsNought and: { that.prIsExterior }) { ^this };
		if(that.prIsNought) { SymError("division by zero: (%) / 0", this).throw };
		^this.prTimes(that.reciprocal)
	}

	prSignAgainst { |that, selector|
		var difference = this - that;
		^difference.prSign ?? { difference.normalize.prSign } ?? {
			SymError("%: cannot tell the order of % and %", selector, this, that).throw
		}
	}

	// -1, 0 or 1 for a real constant whose sign is certain, otherwise nil.
	prSign { ^if(this.isScalar and: { this.isConstant }) { SymEvaluator.signOf(this) } }
	prLooksNegative { ^this.terms[0].coefficient.prSign < 0 }
	prIsOne { ^false }
	prIsNought { ^false }
	prIsCall { |name| ^false }
	prDepth { ^0 }
	prSize { ^this.operands.sum(_.prSize) + 1 }
	prWithCoefficient { |value| ^SymProduct.prNew(value, this.factors) }
	prWithOperands { |operands| ^this }
	prHas { |symbol| ^this.operands.any { |operand| operand.prHas(symbol) } }
	prCollectVariables { |found| this.operands.do { |operand| operand.prCollectVariables(found) } }
	prContains { |test| ^test.value(this) or: { this.operands.any { |operand| operand.prContains(test) } } }
	prHash { ^this.operands.inject(this.prOrder) { |hash, operand| (hash & 0xFFFFFF) * 31 bitXor: operand.hash } }

	prMap { |function|
		var old = this.operands, new = Array(old.size), changed = false, i = 0, operand;
		// A plain loop leaves nothing on the interpreter's stack while the function recurses.
		while { i < old.size } {
			operand = function.value(old[i]);
			changed = changed or: { operand !== old[i] };
			new.add(operand);
			i = i + 1;
		};
		^if(changed) { this.prWithOperands(new) } { this }
	}

	// The total order behind the canonical form: negative, zero or positive.
	prCompare { |that|
		if(this === that) { ^0 };
		^if(this.class === that.class) { this.prCompareSame(that) } { this.prOrder - that.prOrder }
	}

	prCompareSame { |that| ^SymExpr.prCompareAll(this.operands, that.operands) }

	*prCompareAll { |these, those|
		var i = 0, size = min(these.size, those.size), order;
		while { i < size } {
			order = these[i].prCompare(those[i]);
			if(order != 0) { ^order };
			i = i + 1;
		};
		^these.size - those.size
	}
}

// An expression with operands. It remembers what would otherwise need a walk of the whole tree.
SymCompound : SymExpr {
	var depth, constant;

	isConstant { ^constant ?? { constant = super.isConstant } }
	prDepth { ^depth }

	prMeasure { |operands|
		var i = operands.size;
		SymEffort.spend(i * 80 + 200);
		depth = 0;
		while { i > 0 } {
			i = i - 1;
			depth = max(depth, operands[i].prDepth);
		};
		depth = depth + 1;
		if(depth > maxDepth) { SymError("the expression is nested past the limit of % levels", maxDepth).throw };
	}
}
