// Sums and products. Integer results that would wrap at 32 bits become Floats.
+ Matrix {
	*mul { |m1 = 0, m2 = 0|
		^MatrixCheck.matrix(\mul, m1).prTimesMatrix(\mul, MatrixCheck.matrix(\mul, m2)).asArray
	}

	* { |that| ^this.prTimes('*', that) }

	mul { |multplier2| ^this.prTimes(\mul, multplier2) }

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
		if(MatrixCheck.isWhole(n).not) {
			MatrixCheck.fail(\argument, \matrixPower, "the exponent must be a whole number, got %", n)
		};
		base = if(n < 0) { this.inverse } { this.copy };
		n = n.asFloat.abs;
		while { n > 0 } {
			if(n % 2 == 1) { result = if(result.isNil) { base } { result * base } };
			n = floor(n / 2);
			if(n > 0) { base = base * base };
		};
		^result ?? { Matrix.newIdentity(this.rows) }
	}

	// Every binary operator that Array passes on to its elements arrives here.
	performBinaryOp { |aSelector, theOperand, adverb|
		if(MatrixCheck.isList(theOperand).not) { ^this.collect { |x| MatrixScalar.apply(aSelector, x, theOperand) } };
		if(adverb.notNil) { ^this.asArray.perform(aSelector, theOperand.asArray, adverb) };
		if(MatrixCheck.isNested(theOperand)) {
			theOperand = MatrixCheck.sameShape(aSelector, this, theOperand).prRows;
			^this.collect { |x, i, j| MatrixScalar.apply(aSelector, x, theOperand[i][j]) }
		};
		theOperand = MatrixCheck.vector(aSelector, theOperand, this.rows);
		^this.collect { |x, i| MatrixScalar.apply(aSelector, x, theOperand[i]) }
	}

	performBinaryOpOnSimpleNumber { |aSelector, aNumber, adverb|
		^this.collect { |x| MatrixScalar.apply(aSelector, aNumber, x) }
	}

	performBinaryOpOnComplex { |aSelector, aComplex, adverb|
		^this.performBinaryOpOnSimpleNumber(aSelector, aComplex, adverb)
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
