// Making exact matrices, and working on their elements.
+ Matrix {
	*fromString { |text, rowSeparator = ";", colSeparator| ^SymMatrixReader(text, rowSeparator, colSeparator).read }

	*fromLaTeX { |text, listAsRows = false| ^SymLaTeXReader(text).read(listAsRows) }

	*newUnknown { |rows = 1, cols = 1, name|
		^SymUnknowns.matrix(MatrixCheck.count(\newUnknown, rows), MatrixCheck.count(\newUnknown, cols), name)
	}

	*newVandermonde { |points, cols|
		points = this.newCol(MatrixCheck.vector(\newVandermonde, points)).prExact(\newVandermonde).flat;
		^this.prFill(\newVandermonde, points.size, cols ? points.size, { |i, j| points[i] ** j })
	}

	withForm { |form|
		var a = this.prExact(\withForm), zero = SymRational.zero;
		^switch(form,
			\upper, { a.upperTriangle.asSym },
			\lower, { a.lowerTriangle.asSym },
			\strictUpper, { a.upperTriangle(1).asSym },
			\strictLower, { a.lowerTriangle(-1).asSym },
			\diagonal, { a.collect { |x, i, j| if(i == j) { x } { zero } } },
			\scalar, { MatrixCheck.square(\withForm, a).collect { |x, i, j| if(i == j) { a[0, 0] } { zero } } },
			\symmetric, { MatrixCheck.square(\withForm, a).symmetrize },
			{
				MatrixCheck.fail(\argument, \withForm,
					"unknown form %; use upper, lower, strictUpper, strictLower, diagonal, scalar or symmetric", form.cs)
			}
		)
	}

	rationalize { |tolerance = 1e-4| ^SymIdentification(\rationalize, tolerance).fractions(this) }
	identify { |tolerance = 1e-12, constants| ^SymIdentification(\identify, tolerance, constants).formulas(this) }

	expand { ^this.asSym.collect(_.expand) }
	factorize { ^this.asSym.collect(_.factorize) }

	collectTerms { |variable|
		var x = SymSymbol.prFrom(variable, \collectTerms);
		^this.prExact(\collectTerms).collect { |element|
			Sym.sum(this.prTermsBy(element, [x]).asAssociations.collect { |each| each.key * each.value })
		}
	}

	variables { ^this.asSym.flat.collect(_.variables).flatten(1).as(Set).asArray.sort { |a, b| a.asString.compare(b.asString) <= 0 } }
	valueWith { |values| ^this.asSym.collect { |x| x.valueWith(values) } }

	isEquivalent { |matrix|
		var both = [this, Matrix.prColumnsFrom(\isEquivalent, matrix)], noise = both.maxValue(_.prRounding);
		var exact = both.collect(_.prExact(\isEquivalent)), field = SymField.new;
		^exact[0].shape == exact[1].shape and: {
			(exact[0] - exact[1]).flat.every { |x| noise > 0 and: { x.isConstant } and: { x.valueWith.abs <= noise } or: { field.vanishes(x) } }
		}
	}

	particularAndGeneral {
		var a = this.prExact(\particularAndGeneral), particular = a.replace(a.variables.collect(_ -> 0));
		^[particular, a - particular].collect { |part| SymField.new.tidy(part) }
	}

	byVariable {
		var a = this.prExact(\byVariable), result = ();
		a.prByMonomial(a.variables).do { |each|
			if(each.key.class !== SymSymbol and: { each.key.prIsOne.not }) {
				MatrixCheck.fail(\element, \byVariable, "the % matrix is not linear in its variables: it has %", a.prShapeString, each.key)
			};
			result[if(each.key.prIsOne) { 1 } { each.key.name }] = each.value;
		};
		^result
	}

	factorCols {
		var a = this.prExact(\factorCols), field = SymField.new;
		var common = a.flop.prRows.collect { |col| col.reject(_.isZero).inject(nil) { |gcd, x| x.gcd(gcd ? x) } ? SymRational.one };
		^[a.collect { |x, i, j| field.over(x, common[j]) }, Matrix.newDiagonal(common).asSym]
	}

	factorRows { ^this.prExact(\factorRows).flop.factorCols.reverse.collect(_.flop) }

	withBar { |position| ^SymAugmentedMatrix(this).withBar(position) }
	augment { |other, withBar = true| ^SymAugmentedMatrix(this).augment(other, withBar) }

	// This package's methods need to see the Floats, to allow for their rounding. Matrix's own need exact elements.
	withSteps { |selector ... arguments|
		var file = Matrix.findRespondingMethodFor(selector) !? (_.filenameSymbol.asString);
		var isOurs = file.notNil and: { file.dirname == SymSteps.filenameSymbol.asString.dirname };
		^SymSteps { if(isOurs) { this } { this.prExactInRank(selector) }.performList(selector, arguments) }.postln.result
	}

	// A flat Array is a column.
	*prColumnsFrom { |selector, thing|
		^if(MatrixCheck.isNested(thing)) { MatrixCheck.matrix(selector, thing) } { this.newCol(MatrixCheck.vector(selector, thing)) }
	}

	*prExactFrom { |selector, thing| ^this.prColumnsFrom(selector, thing).prExact(selector) }

	prExact { |selector|
		var scale;
		if(this.prRows.every { |row| row.every { |x| x.isKindOf(SymExpr) and: { x.isScalar } } }) { ^this.copy };
		^this.collect { |x, i, j|
			var exact = if(x.isKindOf(SymExpr) or: { x.isString } or: { x.isKindOf(Symbol) } or: { this.prIsFiniteNumber(x) }) {
				if(x.isFloat or: { x.class === Complex }) { SymRounding.exact(x, scale = scale ?? { this.prLargestNumber }) } { x.asSym }
			};
			if(exact.isNil or: { exact.isScalar.not }) {
				MatrixCheck.fail(\element, selector, "element [%, %] is %, which is not a number or a scalar expression", i, j, x)
			};
			exact
		}
	}

	prIsFiniteNumber { |x| ^(x.isKindOf(SimpleNumber) or: { MatrixElements.isComplexNumber(x) }) and: { MatrixScalar.isFinite(x) } }
	prExactInRank { |selector| ^SymRounding.keepingRank(selector, this) }
	prExactWith { |selector, other| ^SymRounding.keepingSpans(selector, this, this.prSameHeight(selector, other)) }
	prExactSquare { |selector| ^MatrixCheck.square(selector, this).prExactInRank(selector) }
	prIdentity { ^Matrix.newIdentity(this.rows).asSym }

	prSameHeight { |selector, other|
		other = Matrix.prColumnsFrom(selector, other);
		if(other.rows != this.rows) { MatrixCheck.mismatch(selector, this, other) };
		^other
	}

	// Associations of a product of powers of the variables with the matrix that multiplies it.
	prByMonomial { |names|
		var symbols = names.collect(_.asSym), tables = this.flat.collect { |x| this.prTermsBy(x, symbols) };
		var monomials = tables.inject(Set.new) { |all, table| all.addAll(table.keys) }.asArray.sort { |a, b| a.prCompare(b) <= 0 };
		^monomials.collect { |monomial|
			monomial -> Matrix.withFlatArray(this.rows, this.cols, tables.collect { |table| table[monomial] ? SymRational.zero })
		}
	}

	prTermsBy { |expression, symbols|
		var table = Dictionary.new;
		expression.expand.terms.reject(_.prIsNought).do { |term|
			var monomial = Sym.product(term.factors.select { |factor| symbols.any { |x| factor.prHas(x) } });
			table[monomial] = term / monomial + (table[monomial] ? 0);
		};
		^table
	}
}
