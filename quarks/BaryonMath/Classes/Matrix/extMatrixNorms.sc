// Measures of size and of sensitivity.
+ Matrix {
	norm { |p = 2|
		if(p.isKindOf(SimpleNumber).not or: { (p >= 1).not }) {
			MatrixCheck.fail(\argument, \norm, "p must be a number from 1 up, got %", p)
		};
		^this.prDispatch(\norm, [p], {
			var sizes = this.prMagnitudes(\norm).flat, largest;
			case
			{ MatrixElements.areNumbers(this).not } { this.prNormOfAnything(sizes, p) }
			{ p == 2 } { MatrixKernel.length(sizes) }
			{ (largest = MatrixKernel.maxAbs(sizes)) == 0 or: { p == inf } } { largest }
			{ (sizes / largest ** p).sum ** p.reciprocal * largest }
		})
	}

	norm1 { ^this.prDispatch(\norm1, [], { this.prLargest(this.prMagnitudes(\norm1).sumCols) }) }

	normInf { ^this.prDispatch(\normInf, [], { this.prLargest(this.prMagnitudes(\normInf).sumRows) }) }

	norm2 { ^this.prDispatch(\norm2, [], { MatrixSVD(\norm2, this).values.first ? 0.0 }) }

	maxAbs { ^this.prDispatch(\maxAbs, [], { this.prLargest(this.prMagnitudes(\maxAbs).flat) }) }

	condEstimate1 { ^MatrixCheck.square(\condEstimate1, this).prCondEstimate(\condEstimate1) }

	condEstimateInf { ^MatrixCheck.square(\condEstimateInf, this).flop.prCondEstimate(\condEstimateInf) }

	prMagnitudes { |selector|
		if(MatrixElements.areNumbers(this).not) { ^this.abs };
		^Matrix.prAdopt(MatrixElements.floatRows(selector, this).abs, this.cols)
	}

	prNormOfAnything { |sizes, p|
		^case
		{ p == 1 } { MatrixScalar.sum(sizes) }
		{ p == 2 } { MatrixScalar.dot(sizes, sizes).sqrt }
		{ p == inf } { this.prLargest(sizes) }
		{ sizes.every(_.isNumber) } { Matrix.newRow(sizes.asFloat).norm(p) }
		{ MatrixScalar.sum(sizes ** p) ** p.reciprocal }
	}

	prLargest { |values| ^if(this.isEmpty) { 0.0 } { values.reduce(\max) } }

	prCondEstimate { |selector|
		var rows = MatrixElements.floatRows(selector, this), unit = MatrixKernel.normalize(rows);
		var inverseNorm = MatrixLU.stable(rows).estimateInverseNorm;
		^if(inverseNorm == inf) { inf } { this.norm1 / unit * inverseNorm }
	}
}
