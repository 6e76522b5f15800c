// Matrices as text: for the post window, as source code, as a table and as LaTeX.
+ Matrix {
	printOn { |stream|
		if(this.rows == 0) { ^this.storeOn(stream) };
		stream << "Matrix[\n";
		this.printItemsOn(stream);
		stream << "\n]";
	}

	printItemsOn { |stream|
		this.do { |row, i|
			if(stream.atLimit) { ^this };
			if(i > 0) { stream << ",\n" };
			stream << "\t" << row;
		}
	}

	storeOn { |stream|
		if(this.rows == 0) { stream << "Matrix.newClear(0, " << this.cols << ")"; ^this };
		stream << "Matrix[ " << this.prJoined({ |x| this.prSourceOf(x) }, ", ").collect { |row| "[ " ++ row ++ " ]" }.join(", ") << " ]";
	}

	// Archiving element by element would lose what prSourceOf keeps, and the width of an empty matrix.
	archiveAsCompileString { ^MatrixElements.areNumbers(this) }

	asTable { |round|
		var cells = this.collect { |x| this.prRounded(x, round).asString };
		var widths = cells.flop.prRows.collect { |col| col.maxValue(_.size) };
		^cells.prJoined({ |cell, i, j| cell.padLeft(widths[j]) }, "  ").join("\n")
	}

	postmln { this.asTable.postln }

	postSub { |rowStart = 0, colStart = 0, rowLength, colHeight, round = 0.001|
		this.getSub(rowStart, colStart, rowLength, colHeight).asTable(round).postln
	}

	asLaTeX { |environment = "pmatrix", round|
		var lines = this.prJoined({ |x| this.prLaTeXOf(this.prRounded(x, round)) }, " & ");
		^"\\begin{" ++ environment ++ "} " ++ lines.join(" \\\\ ") ++ " \\end{" ++ environment ++ "}"
	}

	prJoined { |function, separator|
		^this.collect(function).prRows.collect(_.join(separator))
	}

	prRounded { |x, round|
		^if(round.notNil and: { x.isFloat or: { MatrixElements.isComplexNumber(x) } }) { x.round(round) } { x }
	}

	// The core stores a Complex without its parts, and a Float with only 14 of its 17 digits.
	prSourceOf { |x|
		var digits;
		if(x.class === Complex) { ^"Complex(%, %)".format(this.prSourceOf(x.real), this.prSourceOf(x.imag)) };
		if(x.isFloat.not) { ^x.asCompileString };
		if(x.isNaN) { ^"(0 / 0)" };
		if(x.abs == inf) { ^x.asString };
		digits = #[15, 16].collect { |n| x.asStringPrec(n) }.detect { |text| text.asFloat == x } ?? { x.asStringPrec(17) };
		^if(digits.includes($.) or: { digits.includes($e) }) { digits } { digits ++ ".0" }
	}

	prLaTeXOf { |x|
		^case
		{ x.isKindOf(SimpleNumber) } { this.prLaTeXOfReal(x) }
		{ MatrixElements.isComplexNumber(x) } {
			this.prLaTeXOfReal(x.real) + if(x.imag < 0) { "-" } { "+" } + this.prLaTeXOfReal(x.imag.abs) ++ "i"
		}
		{ x.respondsTo(\asLaTeX) } { x.asLaTeX }
		{ "\\text{" ++ x.asString.as(Array).collect { |char| this.prLaTeXOfChar(char) }.join ++ "}" }
	}

	prLaTeXOfReal { |x|
		var mantissa, exponent;
		if(x.isNaN) { ^"\\mathrm{NaN}" };
		if(x.abs == inf) { ^if(x < 0) { "-\\infty" } { "\\infty" } };
		#mantissa, exponent = (x + 0.0).asStringPrec(14).split($e);
		^if(exponent.isNil) { mantissa } { mantissa ++ " \\times 10^{" ++ exponent.asInteger ++ "}" }
	}

	prLaTeXOfChar { |char|
		^case
		{ "#$%&_{}".includes(char) } { "\\" ++ char }
		{ char == $\\ } { "\\textbackslash{}" }
		{ "^~".includes(char) } { "\\" ++ char ++ "{}" }
		{ char }
	}
}
