// Array's methods that compare or scale items. Rows cannot be compared, so these look at the elements.
+ Matrix {
	maxItem { |function| ^if(function.isNil) { this.prOrdered(\maxItem).maxItem } { this.prRows.maxItem(function) } }

	minItem { |function| ^if(function.isNil) { this.prOrdered(\minItem).minItem } { this.prRows.minItem(function) } }

	maxIndex { |function|
		^if(function.isNil) { this.prPlaceOf(this.prOrdered(\maxIndex).maxIndex) } { this.prRows.maxIndex(function) }
	}

	minIndex { |function|
		^if(function.isNil) { this.prPlaceOf(this.prOrdered(\minIndex).minIndex) } { this.prRows.minIndex(function) }
	}

	median { |function|
		if(function.notNil) { ^this.asArray.median(function) };
		^if(this.notEmpty) { this.prOrdered(\median).collect(MatrixScalar.widen(_)).median }
	}

	histo { |steps = 100, min, max| ^this.prOrdered(\histo).histo(steps, min, max) }

	product { |function|
		var values = if(function.isNil) { this.flat } { this.flat.collect(function) };
		^values.reduce { |a, b| MatrixScalar.apply('*', a, b) } ? 1
	}

	sumabs { ^this.abs.sum }

	normalize { |min = 0.0, max = 1.0|
		^this.prDispatch(\normalize, [min, max], {
			var values = MatrixElements.floatRows(\normalize, this), low = this.prOrdered(\normalize).minItem, high = this.maxItem;
			this.collect { |x, i, j| values[i][j].linlin(low.asFloat, high.asFloat, min, max) }
		})
	}

	normalizeSum {
		var total = this.sum;
		if(this.notEmpty and: { total == 0 }) { MatrixCheck.fail(\element, \normalizeSum, "the elements add up to 0") };
		^this / total
	}

	replace { |find, replace|
		^this.prDispatch(\replace, [find, replace], {
			this.collect { |x| if(x == find) { MatrixCheck.element(\replace, replace) } { x } }
		})
	}

	includes { |item1| ^this.indexOf(item1).notNil }

	indexOf { |item|
		^if(MatrixCheck.isList(item)) { this.prRows.indexOfEqual(item) } { this.prPlaceOf(this.flat.indexOfEqual(item)) }
	}

	occurrencesOf { |obj| ^if(MatrixCheck.isList(obj)) { this.prRows } { this.flat }.occurrencesOf(obj) }

	reshape { |... shape|
		var elements = this.flat;
		if(shape.product { |size| MatrixCheck.count(\reshape, size).asFloat } != elements.size) {
			MatrixCheck.fail(\shape, \reshape, "the elements of a % matrix do not fill %", this.prShapeString, shape.join("x"))
		};
		^if(shape.size == 2) { Matrix.withFlatArray(shape[0], shape[1], elements) } { elements.reshape(*shape) }
	}

	madd { |mul = 1.0, add = 0.0| ^this.hadamard(mul) + add }

	integrate {
		var total;
		^this.prRearranged(this.prRows.collect { |row| total = total !? { MatrixInteger.withoutWrapping('+', total, row) } ? row })
	}

	differentiate { ^this - this.shift(1) }

	// clip, linlin, lag and their like arrive here.
	multiChannelPerform { |selector ... args|
		var operands = args.collect { |each| this.prSpread(selector, each) };
		^this.collect { |x, i, j| MatrixInteger.applyList(selector, MatrixScalar.operand(selector, x), operands.collect(_.value(i, j))) }
	}

	sort { |function| ^super.sort(this.prRowOrder(\sort, function)) }

	order { |function| ^this.prRows.order(this.prRowOrder(\order, function)) }

	invert { MatrixCheck.fail(\argument, \invert, "this is Array's method for melodies; use inverse") }

	windex { this.prNeedsList(\windex) }

	indexIn { this.prNeedsList(\indexIn) }

	indexOfGreaterThan { this.prNeedsList(\indexOfGreaterThan) }

	asRandomTable { this.prNeedsList(\asRandomTable) }

	prPlaceOf { |index| ^index !? { [index div: this.cols, index % this.cols] } }

	prOrdered { |selector|
		this.doMatrix { |x, i, j|
			if(x.isKindOf(SimpleNumber) and: { x.isNaN }) { MatrixCheck.fail(\notFinite, selector, "element [%, %] is NaN", i, j) };
			if(MatrixElements.isComplexNumber(x) or: { x.isKindOf(AbstractFunction) }) {
				MatrixCheck.fail(\element, selector, "element [%, %] is %, which has no order", i, j, x)
			}
		};
		^this.flat.collect { |x| MatrixScalar.operand(selector, x) }
	}

	prRowOrder { |selector, function|
		^function ?? { MatrixCheck.fail(\argument, selector, "rows have no order of their own; give a function that compares two") }
	}

	prNeedsList { |selector|
		MatrixCheck.fail(\shape, selector, "needs a list of numbers, not a % matrix; use flat, getRow or getCol", this.prShapeString)
	}
}
