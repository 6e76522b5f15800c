// Questions with a Boolean answer. Those that compare elements are exact unless given a tolerance;
// those that multiply first allow for the rounding of that product.
+ Matrix {
	within { |eps, matrix|
		var other = MatrixCheck.matrix(\within, matrix);
		^this.shape == other.shape and: { this.prMatches(\within, eps, { |i, j| other[i, j] }) }
	}

	isSquare { ^this.rows == this.cols }

	isZero { |tolerance = 0| ^this.prMatches(\isZero, tolerance, 0) }

	isIdentity { |tolerance = 0|
		^this.isSquare and: { this.prMatches(\isIdentity, tolerance, { |i, j| (i == j).binaryValue }) }
	}

	isDiagonal { |tolerance = 0| ^this.prIsZeroWhere(\isDiagonal, tolerance, { |i, j| i != j }) }

	isUpperTriangular { |tolerance = 0| ^this.prIsZeroWhere(\isUpperTriangular, tolerance, { |i, j| i > j }) }

	isLowerTriangular { |tolerance = 0| ^this.prIsZeroWhere(\isLowerTriangular, tolerance, { |i, j| i < j }) }

	isSymmetric { |tolerance = 0|
		^this.isSquare and: { this.prMatches(\isSymmetric, tolerance, { |i, j| this[j, i] }) }
	}

	isAntiSymmetric { |tolerance = 0|
		^this.isSquare and: { this.prMatches(\isAntiSymmetric, tolerance, { |i, j| MatrixScalar.operand(\isAntiSymmetric, this[j, i]).neg }) }
	}

	isHermitian { |tolerance = 0|
		^this.isSquare and: { this.prMatches(\isHermitian, tolerance, { |i, j| MatrixScalar.conjugate(this[j, i]) }) }
	}

	isPositive { ^this.flat.every { |x| this.prIsReal(x) and: { this.prRealPart(x) > 0 } } }

	isNonNegative { ^this.flat.every { |x| this.prIsReal(x) and: { this.prRealPart(x) >= 0 } } }

	isIntegral {
		^this.prDispatch(\isIntegral, [], {
			this.flat.every { |x| x.isNumber and: { this.prIsReal(x) } and: { this.prRealPart(x).frac == 0 } }
		})
	}

	isOrthogonal { |tolerance|
		^this.isSquare and: { (this * this.flop).isIdentity(tolerance ?? { this.prProductRounding }) }
	}

	isUnitary { |tolerance|
		^this.isSquare and: { (this * this.conjugateFlop).isIdentity(tolerance ?? { this.prProductRounding }) }
	}

	isNormal { |tolerance|
		var adjoint = this.conjugateFlop;
		^this.isSquare and: { (this * adjoint).within(tolerance ?? { this.prProductRounding }, adjoint * this) }
	}

	isIdempotent { |tolerance|
		^this.isSquare and: { (this * this).within(tolerance ?? { this.prProductRounding }, this) }
	}

	prMatches { |selector, tolerance, expected|
		MatrixCheck.tolerance(selector, tolerance);
		this.doMatrix { |x, i, j|
			var y = expected.value(i, j);
			if(x != y and: { this.prAreClose(x, y, tolerance).not }) { ^false }
		};
		^true
	}

	prAreClose { |x, y, tolerance|
		var algebra = MatrixElements.algebraIn([x, y]);
		if(algebra.respondsTo(\areClose)) { ^algebra.areClose(x, y, tolerance) };
		^tolerance > 0 and: { (MatrixScalar.apply('-', x, y).abs <= tolerance) === true }
	}

	prIsZeroWhere { |selector, tolerance, test|
		^this.prMatches(selector, tolerance, { |i, j| if(test.value(i, j)) { 0 } { this[i, j] } })
	}

	prIsReal { |x| ^x.class !== Complex or: { x.imag == 0 } }

	prRealPart { |x| ^if(x.class === Complex) { x.real } { MatrixScalar.operand(\isPositive, x) } }

	prProductRounding {
		var bound;
		if(#[\real, \complex].includes(MatrixElements.kindOf(this)).not) { ^0 };
		bound = (this.prRows.maxValue { |row| MatrixKernel.length(row) }).squared * 16 * this.rows * MatrixScalar.epsilon;
		^if(MatrixScalar.isFinite(bound)) { bound } { 0 }
	}
}
