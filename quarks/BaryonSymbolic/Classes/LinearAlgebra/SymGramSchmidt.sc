// Orthogonal vectors, held as Arrays. Square roots come in only at the very end, with the lengths.
SymGramSchmidt {
	var field, <vectors, squares;

	*new { |matrix, field| ^super.newCopyArgs(field ?? { SymField.new }, [], []).addAll(matrix) }

	*unit { |vector, field|
		var square = field.dot(vector, vector), length;
		if(field.vanishes(square)) { ^vector };
		length = field.rootOf(square);
		^vector.collect { |x| field.over(x, length) }
	}

	addAll { |matrix| matrix.flop.prRows.do { |vector| this.add(vector) } }

	// A vector that depends on the earlier ones leaves a zero vector.
	add { |vector|
		var weights = vectors.collect { |each, k|
			if(squares[k].prIsNought) { squares[k] } { field.quotient(field.dot(each, vector), squares[k]) }
		};
		var rest = vector.collect { |x, i| field.simplify(x - Sym.sum(weights.collect { |weight, k| weight * vectors[k][i] })) };
		SymSteps.prNote({ this.describe(weights) }, { Matrix.newCol(rest) });
		vectors = vectors.add(rest);
		squares = squares.add(field.dot(rest, rest));
	}

	// Adds what it takes to have count vectors that are not zero.
	fill { |count, size|
		Matrix.newIdentity(size).asSym.prRows.do { |axis| if(this.nonZero.size < count) { this.add(axis) } }
	}

	nonZero { ^vectors.reject { |vector, k| squares[k].prIsNought } }
	units { ^this.nonZero.collect { |vector| SymGramSchmidt.unit(vector, field) } }

	describe { |weights|
		var parts = [SymStep.prIndexed("v", vectors.size), " = " -> " = ", SymStep.prIndexed("a", vectors.size)];
		weights.do { |weight, k|
			if(weight.prIsNought.not) { parts = parts ++ SymStep.prMultiple(weight.neg, SymStep.prIndexed("v", k)) }
		};
		^parts
	}
}
