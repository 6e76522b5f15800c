// The singular value decomposition, from the eigenvectors of the conjugate transpose times the matrix.
SymSingularValues {
	var matrix, spectrum;

	*new { |matrix|
		var gram = SymField.new.product(matrix.conjugateFlop, matrix);
		SymSteps.prNote(["Multiply by the conjugate transpose"], gram);
		^super.newCopyArgs(matrix, SymSpectrum(gram))
	}

	values {
		var squares = spectrum.values.reverse.reject(_.prIsNought);
		^squares.collect { |square| this.rootOf(square) }.extend(matrix.shape.minItem, SymRational.zero)
	}

	factors { |thin|
		var left = [], right = [], values = [], count = matrix.shape.minItem;
		spectrum.spaces.reverse.reject { |space| space.eigenvalue.prIsNought }.do { |space|
			space.prOrthogonal.do { |vector|
				var image = (matrix * vector).collect { |x| space.prField.simplify(x) };
				values = values.add(this.rootOf(space.eigenvalue));
				right = right.add(space.prUnit(vector));
				left = left.add(space.prUnit(image));
				this.note(values, left.last);
			}
		};
		left = this.completed(left, matrix.conjugateFlop, if(thin) { count } { matrix.rows });
		right = this.completed(right, matrix, if(thin) { count } { matrix.cols });
		^[left, Matrix.fill(left.cols, right.cols, { |i, j| if(i == j) { values[i] } ? SymRational.zero }), right.conjugateFlop]
	}

	// The vectors that are missing lie in the nullspace of the other side.
	completed { |vectors, other, count|
		if(vectors.size < count) {
			SymSteps.prNote(["Complete the basis from a nullspace"]);
			vectors = vectors ++ SymGramSchmidt(SymEchelon(other).nullspace).units;
		};
		^Matrix.prAdopt(vectors.keep(count), other.cols).flop
	}

	rootOf { |square| ^if(square.isConstant.not or: { SymField.new.isPlain(square) }) { square.sqrt.normalize } { square.sqrt } }

	note { |values, vector|
		var k = values.size - 1;
		SymSteps.prNote([SymStep.prIndexed("u", k), " = A*" -> " = A ", SymStep.prIndexed("v", k), " over ", values.last], { Matrix.newCol(vector) })
	}
}
