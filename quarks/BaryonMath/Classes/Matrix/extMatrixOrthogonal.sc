// Matrices that mix channels and keep their energy.
+ Matrix {
	*newHadamard { |n, normalize = false|
		var size = MatrixCheck.count(\newHadamard, n), rows = MatrixHadamard.rows(size);
		if(normalize.isKindOf(Boolean).not) { MatrixCheck.fail(\argument, \newHadamard, "normalize must be true or false, got %", normalize) };
		if(rows.isNil) {
			MatrixCheck.fail(\argument, \newHadamard, "cannot make the order %; the next that can be made is %", size, MatrixHadamard.nextOrder(size))
		};
		^this.prAdopt(if(normalize) { rows / size.sqrt } { rows })
	}

	*newRotation { |angle, size = 2, from = 0, to = 1|
		var result = this.newIdentity(MatrixCheck.count(\newRotation, size)), cosine, sine;
		#from, to = [from, to].collect { |axis| MatrixCheck.index(\newRotation, MatrixCheck.count(\newRotation, axis), result.rows, "row") };
		if(from == to) { MatrixCheck.fail(\argument, \newRotation, "a rotation needs two different axes, got % twice", from) };
		angle = this.prRealValue(\newRotation, angle);
		cosine = angle.cos;
		sine = angle.sin;
		^result.put(from, from, cosine).put(from, to, sine.neg).put(to, from, sine).put(to, to, cosine)
	}

	// Rodrigues' formula.
	*newAxisRotation { |axis, angle|
		var unit = this.prDirection(\newAxisRotation, axis), cosine, sine, rest;
		angle = this.prRealValue(\newAxisRotation, angle);
		cosine = angle.cos;
		sine = angle.sin;
		rest = 1 - cosine;
		^this.fill(3, 3, { |i, j|
			var along = unit[i] * unit[j] * rest;
			switch((j - i) % 3, 0, { along + cosine }, 1, { along - (unit[3 - i - j] * sine) }, { along + (unit[3 - i - j] * sine) })
		})
	}

	*prDirection { |selector, axis|
		var parts = MatrixCheck.vector(selector, axis, 3).collect { |x| this.prRealValue(selector, x) };
		var length = if(parts.every(_.isKindOf(SimpleNumber))) { MatrixKernel.length(parts.asFloat) } { MatrixScalar.dot(parts, parts).sqrt };
		if(length == 0) { MatrixCheck.fail(\argument, selector, "the axis % has no direction", axis) };
		^parts.collect { |x| x / length }
	}

	// A finite number, a UGen or an expression.
	*prRealValue { |selector, x|
		var value = MatrixScalar.operand(selector, x);
		var isUsable = if(value.isKindOf(SimpleNumber)) { MatrixScalar.isFinite(value) } {
			value.isKindOf(UGen) or: { value.respondsTo(\matrixAlgebra) }
		};
		if(isUsable.not) { MatrixCheck.fail(\argument, selector, "expected a finite real number, a UGen or an expression, got %", x) };
		^value
	}
}
