// Questions with a Boolean answer. Without a tolerance they allow for the rounding of Floats, and are exact on whole numbers.
+ Matrix {
	within { |eps, matrix|
		var other = MatrixCheck.matrix(\within, matrix);
		^this.shape == other.shape and: { this.prMatches(\within, MatrixCheck.tolerance(\within, eps), { |i, j| other[i, j] }) }
	}

	isSquare { ^this.rows == this.cols }

	// Rounding is relative to the largest element, which leaves nothing to allow for here.
	isZero { |tolerance = 0| ^this.prMatches(\isZero, tolerance, 0) }

	isIdentity { |tolerance| ^this.isSquare and: { this.prIsIdentity(\isIdentity, tolerance) } }

	isDiagonal { |tolerance| ^this.prIsZeroWhere(\isDiagonal, tolerance, { |i, j| i != j }) }

	isUpperTriangular { |tolerance| ^this.prIsZeroWhere(\isUpperTriangular, tolerance, { |i, j| i > j }) }

	isLowerTriangular { |tolerance| ^this.prIsZeroWhere(\isLowerTriangular, tolerance, { |i, j| i < j }) }

	isSymmetric { |tolerance|
		^this.isSquare and: { this.prMatches(\isSymmetric, tolerance, { |i, j| this[j, i] }) }
	}

	isAntiSymmetric { |tolerance|
		^this.isSquare and: { this.prMatches(\isAntiSymmetric, tolerance, { |i, j| MatrixScalar.operand(\isAntiSymmetric, this[j, i]).neg }) }
	}

	isHermitian { |tolerance|
		^this.isSquare and: { this.prMatches(\isHermitian, tolerance, { |i, j| MatrixScalar.conjugate(this[j, i]) }) }
	}

	isPositive { ^this.prEveryReal(\isPositive, nil, { |x| x > 0 }) }

	isNonNegative { |tolerance| ^this.prEveryReal(\isNonNegative, tolerance, { |x, slack| x >= 0 or: { slack > 0 and: { x >= slack.neg } } }) }

	// Large elements must not make a plain fraction pass for rounding.
	isIntegral { |tolerance|
		^this.prEveryReal(\isIntegral, tolerance ?? { this.prRounding.min(1e-6) }, { |x, slack| x.isNumber and: { (x - x.round).abs <= slack } })
	}

	isOrthogonal { |tolerance|
		^this.isSquare and: { (this * this.flop).prIsIdentity(\isOrthogonal, tolerance ?? { this.prProductRounding }) }
	}

	isUnitary { |tolerance|
		^this.isSquare and: { (this * this.conjugateFlop).prIsIdentity(\isUnitary, tolerance ?? { this.prProductRounding }) }
	}

	// Scaling keeps the products from overflowing, or from vanishing and so agreeing.
	isNormal { |tolerance|
		var largest = this.prLargestNumber, a = this, other;
		if(this.isSquare.not) { ^false };
		if(tolerance.isNil and: { largest.log2.abs.inclusivelyBetween(300, 1100) }) { a = this * (2 ** MatrixScalar.exponentOf(largest).neg) };
		other = a.conjugateFlop * a;
		^(a * a.conjugateFlop).prMatches(\isNormal, tolerance ?? { a.prProductRounding }, { |i, j| other[i, j] })
	}

	isIdempotent { |tolerance|
		^this.isSquare and: { (this * this).prMatches(\isIdempotent, tolerance ?? { this.prProductRounding }, { |i, j| this[i, j] }) }
	}

	prIsIdentity { |selector, tolerance| ^this.prMatches(selector, tolerance, { |i, j| (i == j).binaryValue }) }

	prIsZeroWhere { |selector, tolerance, test|
		^this.prMatches(selector, tolerance, { |i, j| if(test.value(i, j)) { 0 } { this[i, j] } })
	}

	// Pairs whose answer depends on variables are put to their algebra together: x and x + 1 are never both 0.
	prMatches { |selector, tolerance, expected|
		var open;
		tolerance = MatrixCheck.tolerance(selector, tolerance ?? { this.prRounding });
		this.doMatrix { |x, i, j|
			var y = expected.value(i, j), areClose = x == y or: { this.prAreClose(x, y, tolerance) };
			if(areClose === false) { ^false };
			if(areClose.isNil) { open = open.add([x, y]) };
		};
		^open.isNil or: { MatrixElements.algebraIn(open).areAllClose(selector, open, tolerance) }
	}

	prAreClose { |x, y, tolerance|
		var algebra = MatrixElements.algebraIn([x, y]);
		if(algebra.respondsTo(\areClose)) { ^algebra.areClose(x, y, tolerance) };
		^tolerance > 0 and: { (MatrixScalar.apply('-', x, y).abs <= tolerance) === true }
	}

	prEveryReal { |selector, tolerance, test|
		var slack = MatrixCheck.tolerance(selector, tolerance ?? { this.prRounding });
		^this.prDispatch(selector, [], {
			this.flat.every { |x|
				if(x.class === Complex) { x.imag.abs <= slack and: { test.value(x.real, slack) } } { test.value(MatrixScalar.operand(selector, x), slack) }
			}
		})
	}

	// Whether an element is a Float that may have been rounded.
	prIsRounded {
		var mayBeRounded = { |x| x.isFloat and: { x.frac != 0 or: { x.abs >= MatrixScalar.exactLimit } } };
		^this.flat.any { |x| x.isNumber and: { mayBeRounded.value(x) or: { MatrixElements.isComplexNumber(x) and: { [x.real, x.imag].any(mayBeRounded) } } } }
	}

	prLargestNumber {
		^MatrixKernel.maxAbs(this.flat.collect { |x|
			case { x.isKindOf(SimpleNumber) } { x.asFloat } { MatrixElements.isComplexNumber(x) } { x.magnitude } { 0.0 }
		})
	}

	// Wide enough for the product of a matrix and its inverse, up to a condition number near 1000.
	prRounding {
		var bound = if(this.prIsRounded) { this.prLargestNumber * (256 * this.shape.maxItem * MatrixScalar.epsilon) } { 0 };
		^if(MatrixScalar.isFinite(bound)) { bound } { 0 }
	}

	// The products of whole numbers are rounded too, once they are large.
	prProductRounding {
		var largest = this.prLargestNumber, bulk = largest.squared * this.rows, bound = bulk * 256 * MatrixScalar.epsilon;
		^if(MatrixScalar.isFinite(bound) and: { this.prIsRounded or: { bulk >= MatrixScalar.exactLimit } }) { bound * this.rows.sqrt } { 0 }
	}
}
