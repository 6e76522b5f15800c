+ SymExpr {
	wedge { |that|
		var other = that.asSym;
		^SymTensor.prLinear(this) { |left|
			SymTensor.prLinear(other) { |right|
				var letters = left ++ right;
				if(left.size > 1 or: { right.size > 1 } or: { letters.any { |letter| letter.isExterior.not or: { letter.kind != letters[0].kind } } }) {
					SymError("wedge: % and % are not both forms or both vectors", this, other).throw
				};
				SymBlade.of(letters.collect(_.parts).flatten(1))
			}
		}
	}

	differential { |variables|
		var names = SymNames.listOf(variables ?? { this.variables }).collect { |name| SymSymbol.prFrom(name, \differential).name };
		var result;
		if(SymTensor.prPairsOf(this).any { |pair| pair[0].any { |letter| letter.parts.any { |part| part.kind != \form or: { part.isBasis.not } } } }) {
			SymError("differential: % is not made of scalars and differentials", this).throw
		};
		result = Sym.sum(names.collect { |name| SymDifferential.of(name).wedge(this.diff(name)) });
		// Mixed derivatives are equal, but are not always written alike.
		^if(this.isScalar or: { result.isScalar }) { result } { result.prMap { |part| if(part.isZero) { SymRational.zero } { part } } }
	}

	exteriorDerivative { |space| ^this.prGeometry(space).derivative(this) }
	hodge { |space| ^this.prGeometry(space).hodge(this) }
	lowerIndices { |space| ^this.prGeometry(space).lower(this) }
	raiseIndices { |space| ^this.prGeometry(space).raise(this) }
	codifferential { |space| ^this.prGeometry(space).codifferential(this) }
	grad { |space| ^this.prGeometry(space).grad(this) }
	curl { |space| ^this.prGeometry(space).curl(this) }
	divergence { |space| ^this.prGeometry(space).divergence(this) }
	laplacian { |space| ^this.prGeometry(space).laplacian(this) }
	adjoint { ^this.conjugate }
	components { ^[this.prScalar(\components).real, this.imag, SymRational.zero, SymRational.zero] }

	prGeometry { |space| ^SymVectorSpace.prFor(this, space).prGeometry }

	// By squaring, for the things that do not commute.
	prWholePower { |exponent|
		var base = if(exponent < 0) { this.reciprocal } { this }, result = SymRational.one, count = exponent.abs;
		if(count > SymRing.maxDegree) { SymError("pow: the power % is past the limit of % for %", count, SymRing.maxDegree, this).throw };
		count.asInteger.asDigits(2).do { |bit|
			result = result * result;
			if(bit == 1) { result = result * base };
		};
		^result
	}
}

+ SymLambda {
	differential { |variables| ^SymLambda(body.differential(variables ? bound), bound) }
}
