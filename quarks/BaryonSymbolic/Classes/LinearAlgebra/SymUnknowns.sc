// Names for the unknowns of a vector or matrix.
SymUnknowns {
	*matrix { |rows, cols, name|
		var gap = if(max(rows, cols) > 9) { "_" } { "" };
		// Any more letters would reach i, the imaginary unit.
		if(name.isNil and: { cols == 1 } and: { rows <= 17 }) {
			^Matrix.fill(rows, 1, { |i| (123 - max(rows, 3) + i).asAscii.asSymbol.asSym })
		};
		name = SymSymbol.prFrom(name ? \x, \newUnknown).name;
		^Matrix.fill(rows, cols, { |i, j|
			SymSymbol.prNamed((name ++ "_" ++ (i + 1) ++ if(cols == 1) { "" } { gap ++ (j + 1) }).asSymbol)
		})
	}

	// Unknowns that occur in none of the matrices.
	*besides { |selector, matrices, rows, cols, name|
		var taken = matrices.collect(_.variables).flatten(1), count = 0;
		var unknowns = this.matrix(rows, cols, name), clash;
		while { (clash = unknowns.flat.detect { |x| taken.includes(x.name) }).notNil } {
			if(name.notNil) { this.refuse(selector, clash) };
			count = count + 1;
			unknowns = this.matrix(rows, cols, "".padLeft(count, "t"));
		};
		^unknowns
	}

	*variableBesides { |selector, matrix, name, choices|
		var taken = matrix.variables, variable;
		if(name.isNil) {
			^choices.detect { |each| taken.includes(each).not } !? (_.asSym) ?? { SymSymbol.prFresh(matrix.flat) }
		};
		variable = SymSymbol.prFrom(name, selector);
		if(taken.includes(variable.name)) { this.refuse(selector, variable) };
		^variable
	}

	*refuse { |selector, variable|
		MatrixCheck.fail(\argument, selector, "% is in use in the matrix already; choose another name", variable)
	}
}
