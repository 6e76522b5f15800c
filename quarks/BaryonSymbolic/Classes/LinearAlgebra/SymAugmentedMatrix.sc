// A matrix with vertical bars, each known by the number of columns to its left. Matrix is an Array,
// which has nowhere to keep them.
SymAugmentedMatrix {
	// The source keeps any Floats, so that a reduction can allow for their rounding.
	var <matrix, <bars, source;

	*new { |matrix, bars|
		var source = MatrixCheck.matrix(\withBar, matrix).copy;
		bars = bars.asArray.collect { |bar| this.prPosition(bar, source.cols) };
		^super.newCopyArgs(source.prExact(\withBar), bars.as(Set).asArray.sort, if(source.prIsRounded) { source })
	}

	*fromLaTeX { |text|
		var reader = SymLaTeXReader(text), matrix = reader.read(false);
		^this.new(matrix, reader.barsOf(matrix))
	}

	withBar { |position| ^SymAugmentedMatrix(this.prSource, bars ++ [position ? matrix.cols]) }

	withoutBar { |position|
		^SymAugmentedMatrix(this.prSource, position !? { bars.reject(_ == SymAugmentedMatrix.prPosition(position, matrix.cols)) })
	}

	augment { |other, withBar = true|
		var right = this.prFrom(\augment, other);
		matrix.prSameHeight(\augment, right.matrix);
		^SymAugmentedMatrix(Matrix.joinCols([this.prSource, right.prSource]), bars ++ if(withBar) { [matrix.cols] } ++ (right.bars + matrix.cols))
	}

	++ { |other|
		var below = this.prFrom('++', if(MatrixCheck.isList(other) and: { MatrixCheck.isNested(other).not }) { [other] } { other });
		^SymAugmentedMatrix(this.prSource ++ below.prSource, bars.sect(below.bars))
	}

	parts {
		var edges = [0] ++ bars ++ [matrix.cols];
		^(edges.size - 1).collect { |k| matrix.getBlock(0, edges[k], nil, edges[k + 1] - edges[k]) }
	}

	replace { |rules, replacement| ^this.prHolding(matrix.replace(rules, replacement)) }
	scaleRow { |row, factor| ^this.prHolding(matrix.prScaleRow(row, factor, bars)) }
	swapRows { |row, other| ^this.prHolding(matrix.prSwapRows(row, other, bars)) }
	reduceRow { |row, factor, source| ^this.prHolding(matrix.prReduceRow(row, factor, source, bars)) }
	ref { |prefersNumbers = true| ^this.prHolding(this.prSource.prRef(prefersNumbers, bars)) }
	rref { ^this.prHolding(SymEchelon(this.prSource.prExactAcross(\rref, bars), bars).matrix) }
	withSteps { |selector ... arguments| ^SymSteps { this.performList(selector, arguments) }.postln.result }

	at { |row, col| ^matrix.at(row, col) }
	isEmpty { ^matrix.isEmpty }
	copy { ^this.prHolding(this.prSource) }
	== { |that| ^that.class === this.class and: { bars == that.bars } and: { matrix == that.matrix } }
	hash { ^matrix.hash bitXor: bars.hash }

	asTable {
		var blocks = this.parts.collect { |part| part.asTable.split($\n) };
		^matrix.rows.collect { |i| blocks.collect { |lines| lines[i] ? "" }.join(" | ") }.join("\n")
	}

	asLaTeX {
		var layout = this.parts.collect { |part| "".padLeft(part.cols, "c") }.join("|");
		^"\\left(" ++ matrix.asLaTeX("array").replace("\\begin{array}", "\\begin{array}{" ++ layout ++ "}") ++ "\\right)"
	}

	asString { ^this.asTable }
	printOn { |stream| stream << this.asTable }
	storeArgs { ^[matrix, bars] }

	*prWith { |matrix, bars| ^if(bars.size == 0) { matrix } { this.new(matrix, bars) } }

	*prPosition { |bar, cols|
		if(MatrixCheck.isWhole(bar).not or: { bar.abs > cols }) {
			MatrixCheck.fail(\index, \withBar, "a bar cannot stand at % in a matrix of % columns", bar, cols)
		};
		^if(bar < 0) { bar + cols } { bar }.asInteger
	}

	// The caller may have changed an element of the matrix since.
	prSource { ^if(source.notNil and: { source.prExact(\withBar) == matrix }) { source } { matrix } }
	prHolding { |other| ^SymAugmentedMatrix(other, bars) }
	prFrom { |selector, other| ^if(other.class === this.class) { other } { SymAugmentedMatrix(Matrix.prColumnsFrom(selector, other)) } }
}
