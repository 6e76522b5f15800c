// The arithmetic that the matrix algorithms need of their elements. An expression with variables
// counts as zero only if it is zero for all their values.
SymField {
	simplify { |x|
		if(x.isRational) { ^x };
		x = x.normalize;
		if(this.isPlain(x) or: { this.isClearlyNonZero(x) }) { ^x };
		^if(SymTrisection.provesZero(x) or: { x.isZero }) { SymRational.zero } { x }
	}

	vanishes { |x|
		if(x.isRational) { ^x.prIsNought };
		if(this.isClearlyNonZero(x)) { ^false };
		if(SymTrisection.provesZero(x)) { ^true };
		x = this.simplify(x);
		if(x.isConstant and: { this.isPlain(x).not }) { this.checkNonZero(x) };
		^x.prIsNought
	}

	reciprocal { |x| ^this.simplify(x.reciprocal) }
	quotient { |x, y| ^this.simplify(x * this.reciprocal(y)) }
	valueOf { |x| ^x }
	rootOf { |x| ^this.simplify(x.sqrt) }
	over { |x, divisor| ^this.simplify(x / divisor) }

	tidy { |matrix| ^matrix.collect { |x| this.simplify(x.asSym) } }
	product { |a, b| ^this.tidy(MatrixProduct.ofAnything(a, b)) }
	dot { |a, b| ^this.simplify(Sym.sum(a.collect { |x, i| x.conjugate * b[i] })) }

	// Whether a polynomial in the parts of x is zero only when all its coefficients are.
	isFree { |x| ^this.isBuiltFrom(x, { |part| part.class === SymSymbol }) }

	// The normal form of such an expression is zero if the expression is.
	isPlain { |x|
		^this.isBuiltFrom(x, { |part|
			part.class === SymSymbol or: { part.class === SymConstant } or: { part.base.isRational and: { part.exponent.isRational } }
		})
	}

	isBuiltFrom { |x, test|
		^x.terms.every { |term|
			term.factors.every { |factor|
				var part = if(factor.exponent.isWhole) { factor.base } { factor };
				if(part.class === SymSum) { this.isBuiltFrom(part, test) } { test.value(part) }
			}
		}
	}

	isClearlyNonZero { |x|
		var evaluator = this.probeFor(x.variables), value = evaluator.valueOf(x);
		^evaluator.lostPrecision.not and: { SymNumerics.isFinite(value) } and: { value.abs > 1e-9 }
	}

	// Evaluates at a point that is unlikely to be special.
	probeFor { |names|
		var point = Dictionary.new;
		names.do { |name, k| point[SymSymbol.prNamed(name)] = (k + 2.31).sqrt.frac + 0.137 };
		^SymEvaluator(point, false)
	}

	// Dividing by a zero in disguise would give nonsense, so doubt is an error.
	checkNonZero { |constant|
		if(constant.class !== SymSum and: { constant.factors.every { |factor| factor.base.prSign.notNil } }) { ^this };
		if((SymEvaluator.estimate(constant) ? 0) == 0) { SymError("cannot tell whether % is zero", constant).throw }
	}
}
