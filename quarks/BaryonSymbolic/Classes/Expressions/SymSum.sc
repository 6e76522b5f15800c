// Two or more unlike terms, the highest powers first. No term is itself a sum.
SymSum : SymCompound {
	var <terms, <prShowsContent = false, content;

	*prNew { |terms|
		if(terms.size < 2) { ^terms[0] ? SymRational.zero };
		^super.new.prInit(terms)
	}

	// The sum of scalars: a merge sort that collects like terms as they meet.
	*prOf { |summands|
		var runs = Array(summands.size), merged, i;
		summands.do { |summand| if(summand.prIsNought.not) { runs.add(summand.terms) } };
		while { runs.size > 1 } {
			merged = Array(runs.size + 1 div: 2);
			i = 0;
			while { i < runs.size } {
				merged.add(if(i + 1 < runs.size) { this.prMerge(runs[i], runs[i + 1]) } { runs[i] });
				i = i + 2;
			};
			runs = merged;
		};
		^this.prNew(runs[0] ? #[])
	}

	*prMerge { |a, b|
		var result = Array(a.size + b.size), i = 0, j = 0, order, total;
		while { i < a.size and: { j < b.size } } {
			order = this.prCompareTerms(a[i].factors, b[j].factors);
			case
			{ order < 0 } { result.add(a[i]); i = i + 1 }
			{ order > 0 } { result.add(b[j]); j = j + 1 }
			{
				total = a[i].coefficient + b[j].coefficient;
				if(total.prIsNought.not) { result.add(a[i].prWithCoefficient(total)) };
				i = i + 1;
				j = j + 1;
			};
		};
		while { i < a.size } { result.add(a[i]); i = i + 1 };
		while { j < b.size } { result.add(b[j]); j = j + 1 };
		^result
	}

	// Lexicographic order of exponents, in which a missing factor has the exponent 0.
	*prCompareTerms { |a, b|
		var i = 0, x, y, order;
		while { x = a[i]; y = b[i]; x.notNil or: { y.notNil } } {
			if(x !== y) {
				order = case { x.isNil } { 1 } { y.isNil } { -1 } { x.base.prCompare(y.base) };
				if(order < 0) { ^this.prCompareExponents(SymRational.zero, x.exponent) };
				if(order > 0) { ^this.prCompareExponents(y.exponent, SymRational.zero) };
				order = this.prCompareExponents(y.exponent, x.exponent);
				if(order != 0) { ^order };
			};
			i = i + 1;
		};
		^0
	}

	*prCompareExponents { |a, b| ^if(a.isRational and: { b.isRational }) { a.prCompareSame(b) } { b.prCompare(a) } }

	prInit { |list|
		terms = list;
		this.prMeasure(list);
	}

	operands { ^terms }
	prOrder { ^6 }
	prWithOperands { |operands| ^Sym.sum(operands) }

	prWithCoefficient { |value|
		if(value.prIsOne) { ^this };
		^SymSum.prNew(terms.collect { |term| term.prWithCoefficient(term.coefficient * value) })
	}

	// Dividing by this leaves coprime whole coefficients, the first of them positive.
	prContent {
		^content ?? {
			content = terms.inject(SymRational.zero) { |common, term| common.gcd(term.coefficient) };
			if(this.prLooksNegative) { content = content.neg };
			content
		}
	}

	prPrimitive { ^this.prWithCoefficient(this.prContent.reciprocal) }

	// An equal sum that prints as 2*(x + 1), a shape that the canonical form does not have.
	prShowingContent { ^this.shallowCopy.prShowContent }
	prShowContent { prShowsContent = true }
}
