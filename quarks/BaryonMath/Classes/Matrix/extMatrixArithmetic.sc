// Sums and products. Integer results that would wrap at 32 bits become Floats.
+ Matrix {
	*mul { |m1 = 0, m2 = 0|
		^MatrixCheck.matrix(\mul, m1).prTimesMatrix(\mul, MatrixCheck.matrix(\mul, m2)).asArray
	}

	* { |that| ^this.prTimes('*', that) }

	// The warning comes first, since MathLib's order may be why the shapes do not match.
	mul { |multplier2|
		if(MatrixCheck.isNested(multplier2)) { Matrix.prWarnOfMul };
		^this.prTimes(\mul, multplier2)
	}

	mulMatrix { |aMatrix| ^this.prTimesMatrix(\mulMatrix, MatrixCheck.matrix(\mulMatrix, aMatrix)) }

	mulNumber { |aNumber| ^this.prWithScalar(\mulNumber, '*', aNumber) }

	+ { |summand2| ^this.prElementwise('+', '+', summand2) }

	addNumber { |aNumber| ^this.prWithScalar(\addNumber, '+', aNumber) }

	- { |summand2| ^this.prElementwise('-', '-', summand2) }

	subNumber { |aNumber| ^this.prWithScalar(\subNumber, '-', aNumber) }

	hadamard { |matrix| ^this.prElementwise(\hadamard, '*', matrix) }

	squared { ^this.hadamard(this) }

	cubed { ^this.squared.hadamard(this) }

	thresh2 { |thresh, adverb|
		var magnitudes = this.collect(_.abs);
		var isSmall = magnitudes.performBinaryOp('<', thresh, adverb);
		^this.collect { |x, i, j| if(isSmall[i][j]) { this.prZeroLike(x) } { x } }
	}

	dot { |other|
		var left = MatrixCheck.vector(\dot, this);
		^MatrixScalar.dot(left.collect { |x| MatrixScalar.conjugate(x) }, MatrixCheck.vector(\dot, other, left.size))
	}

	gram { ^this.flop * this }

	grammian { ^this.gram.det }

	trace { ^MatrixScalar.sum(MatrixCheck.square(\trace, this).getDiagonal) }

	matrixPower { |n|
		var base, result;
		MatrixCheck.square(\matrixPower, this);
		if(SignalCheck.areFiniteReals(n).not) {
			MatrixCheck.fail(\argument, \matrixPower, "the exponent must be a finite real number, got %", n)
		};
		if(n.asFloat.frac != 0) { ^MatrixFunction(\matrixPower, this).power(n) };
		base = if(n < 0) { this.inverse } { this.copy };
		n = n.asFloat.abs;
		while { n > 0 } {
			if(n % 2 == 1) { result = if(result.isNil) { base } { result * base } };
			n = floor(n / 2);
			if(n > 0) { base = base * base };
		};
		if(result.isNil) { ^this.prDispatch(\identityLike, [], { Matrix.newIdentity(this.rows) }) };
		if(MatrixElements.areNumbers(this)) {
			MatrixElements.floatRows(\matrixPower, this);
			MatrixElements.finite(\matrixPower, result.flat);
		};
		^result
	}

	// Every binary operator that Array passes on to its elements arrives here.
	performBinaryOp { |aSelector, theOperand, adverb|
		var operandAt;
		if(adverb.notNil and: { MatrixCheck.isList(theOperand) }) {
			^MatrixInteger.withoutWrapping(aSelector, this.asArray, theOperand.asArray, adverb)
		};
		operandAt = this.prSpread(aSelector, theOperand ?? { MatrixCheck.element(aSelector, nil) });
		^this.collect { |x, i, j| MatrixScalar.apply(aSelector, x, operandAt.value(i, j)) }
	}

	// The lowest Integer has no Integer for its negative.
	performUnaryOp { |aSelector|
		^this.collect { |x|
			if(x === -2147483648 and: { #[\neg, \abs].includes(aSelector) }) { x = x.asFloat };
			MatrixScalar.widenComplex(MatrixScalar.operand(aSelector, x)).perform(aSelector)
		}
	}

	performBinaryOpOnSimpleNumber { |aSelector, aNumber, adverb|
		^this.collect { |x| MatrixScalar.apply(aSelector, aNumber, x) }
	}

	// An Array on the left works on elements, by the core's rules.
	performBinaryOpOnSeqColl { |aSelector, theOperand, adverb|
		var isSafe = aSelector !== \leftShift and: { MatrixInteger.areSafe(theOperand) } and: { MatrixInteger.areSafe(this.prRows) };
		if(isSafe or: { this.rows == 0 }) { ^super.performBinaryOpOnSeqColl(aSelector, theOperand, adverb) };
		^MatrixInteger.withoutWrapping(aSelector, theOperand.as(Array), this.asArray, adverb)
	}

	performBinaryOpOnComplex { |aSelector, aComplex, adverb|
		^this.performBinaryOpOnSimpleNumber(aSelector, aComplex, adverb)
	}

	// A function of row and column, from one value, one for each row, or one for each element.
	prSpread { |selector, operand|
		var values;
		if(MatrixCheck.isList(operand).not) { ^{ operand } };
		if(MatrixCheck.isNested(operand)) {
			values = MatrixCheck.sameShape(selector, this, operand).prRows;
			^{ |i, j| values[i][j] }
		};
		values = MatrixCheck.vector(selector, operand, this.rows);
		^{ |i| values[i] }
	}

	prTimes { |selector, other|
		if(MatrixCheck.isList(other).not) { ^this.prWithScalar(selector, '*', other) };
		if(MatrixCheck.isNested(other)) { ^this.prTimesMatrix(selector, MatrixCheck.matrix(selector, other)) };
		^this.prTimesMatrix(selector, Matrix.newCol(MatrixCheck.vector(selector, other))).flat
	}

	prTimesMatrix { |selector, other|
		if(this.cols != other.rows) { MatrixCheck.mismatch(selector, this, other) };
		^MatrixProduct.of(this, other)
	}

	prWithScalar { |selector, operator, scalar|
		MatrixCheck.element(selector, scalar);
		^this.collect { |x| MatrixScalar.apply(operator, x, scalar) }
	}

	prElementwise { |selector, operator, other|
		var rows;
		if(MatrixCheck.isList(other).not) { ^this.prWithScalar(selector, operator, other) };
		if(MatrixCheck.isNested(other).not) {
			MatrixCheck.fail(\shape, selector, "a % matrix and a flat Array of % do not match", this.prShapeString, other.size)
		};
		rows = MatrixCheck.sameShape(selector, this, other).prRows;
		^this.collect { |x, i, j| MatrixScalar.apply(operator, x, rows[i][j]) }
	}
}
