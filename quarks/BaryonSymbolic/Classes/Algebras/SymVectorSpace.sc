// Named coordinates with a metric, or, when normalized, the labels of orthonormal kets.
SymVectorSpace {
	classvar all, default;
	var <name, basis, rows, <isNormalized, geometry;

	*new { |name, basis, metric, normalized = false|
		var space;
		name = SymSymbol.prFrom(name, \SymVectorSpace).name;
		if(#[\euclidean_3d, \minkowski_4d, \quantum_logic].includes(name)) { SymError("SymVectorSpace: % is built in", name).throw };
		space = this.prNew(name, basis, metric, normalized);
		if(this.default.name == name) { default = space };
		all[name] = space;
		^space
	}

	*prNew { |name, basis, metric, normalized = false|
		basis = SymNames.listOf(basis).collect { |each| if(each.isKindOf(Symbol) and: { normalized }) { each } { SymSymbol.prFrom(each, \SymVectorSpace).name } };
		if(basis.isEmpty or: { basis.as(Set).size < basis.size }) { SymError("SymVectorSpace: the basis % needs distinct names", basis).throw };
		^super.newCopyArgs(name, basis, this.prRowsOf(metric ?? { 1.dup(basis.size) }, basis.size), normalized)
	}

	// A flat list is the diagonal.
	*prRowsOf { |metric, size|
		var isList = { |thing| thing.isSequenceableCollection and: { thing.isString.not } and: { thing.size == size } }, rows;
		if(isList.(metric)) {
			rows = metric.collectAs({ |row, r| if(row.isArray and: { row.isString.not }) { row } { 0.dup(size).put(r, row) } }, Array).asSym
		};
		if(rows.isNil or: { rows.every(isList).not } or: { rows != rows.flop }) {
			SymError("SymVectorSpace: the metric must be a symmetric %x% matrix, or its diagonal", size, size).throw
		};
		^rows
	}

	*initClass {
		all = IdentityDictionary[
			\euclidean_3d -> super.newCopyArgs(\euclidean_3d, [\x1, \x2, \x3], [1, 1, 1], false),
			\minkowski_4d -> super.newCopyArgs(\minkowski_4d, [\x0, \x1, \x2, \x3], [-1, 1, 1, 1], false),
			\quantum_logic -> super.newCopyArgs(\quantum_logic, [\q0, \q1], [1, 1], true)
		];
		default = all[\euclidean_3d];
	}

	*at { |name| ^all[name.asSymbol] ?? { SymError("SymVectorSpace: % is not one of %", name, this.names).throw } }
	*names { ^all.keys.asArray.sort }
	*default { ^default }
	*default_ { |space| default = this.prFrom(space) }

	*prFrom { |space| ^case { space.isNil } { default } { space.isKindOf(this) } { space } { this.at(space.asString) } }

	// A list of names is a Euclidean space. In the built-in default, x, y and z serve as well as x1, x2 and x3.
	*prFor { |expression, space|
		var names;
		if(space.isArray and: { space.isString.not }) { ^this.prNew(\euclidean, space) };
		if(space.notNil or: { default.name != \euclidean_3d }) { ^this.prFrom(space) };
		names = expression.variables ++ SymTensor.prPairsOf(expression).collect { |pair| pair[0].collect(_.parts) }.flat.collect(_.name);
		^if(names.includesAny(default.basis).not and: { names.includesAny(#[\x, \y, \z]) }) { this.prNew(\euclidean, [\x, \y, \z]) } { default }
	}

	basis { ^basis.copy }
	dimension { ^basis.size }
	metric { ^Matrix.with(this.prRows) }

	vector { |name| ^this.prNamed(if(isNormalized) { \ket } { \vector }, this.prLabel(name)) }
	operator { |name| ^SymGenerator(\operator, this.prLabel(name), this).asSym }

	form { |name, degree = 1|
		degree = degree.asSym;
		if(degree.isWhole.not or: { degree < 1 } or: { degree > if(isNormalized) { 1 } { this.dimension } }) {
			SymError("form: % has no forms of degree %", this.name, degree).throw
		};
		^if(isNormalized) { this.vector(name).adjoint } { SymGenerator(\form, this.prLabel(name), this, degree.asInteger).asSym }
	}

	basisVectors { ^basis.collect { |each| this.vector(each) } }
	basisForms { ^if(isNormalized) { this.basisVectors.collect(_.adjoint) } { basis.collect { |each| SymDifferential.of(each) } } }

	// A column becomes a vector and a row a form.
	fromMatrix { |matrix|
		var table = matrix.collectAs({ |row| SymNames.listOf(row) }, Array), entries = table.flatten(1).asSym;
		if(table.isEmpty or: { table.any { |row| row.size != table[0].size } }) { SymError("fromMatrix: % is not a matrix", matrix).throw };
		if(name == \quantum_logic) { ^SymQubits.fromRows(table) };
		if(entries.size != this.dimension or: { table.size > 1 and: { table[0].size > 1 } }) {
			SymError("fromMatrix: % needs one row or column of %, not %x%", name, this.dimension, table.size, table[0].size).throw
		};
		^Sym.sum(entries * if(table[0].size == 1) { this.basisVectors } { this.basisForms })
	}

	printOn { |stream| stream << name << "(" << basis.join(", ") << ")" }

	prRows { ^SymVectorSpace.prRowsOf(rows, basis.size) }
	prGeometry { ^geometry ?? { geometry = SymGeometry(this) } }
	prLabel { |label| ^if(isNormalized and: { label.asString.every(_.isAlphaNum) }) { label.asString.asSymbol } { SymSymbol.prFrom(label, name).name } }

	prNamed { |kind, label|
		if(kind == \ket) { ^SymQubits.state(label) ?? { SymGenerator(kind, label, this).asSym } };
		^SymGenerator(kind, label, if(basis.includes(label).not and: { #[\x, \y, \z].includes(label).not } and: { "^x[0-9]+$".matchRegexp(label.asString).not }) { this }).asSym
	}

	prMatrixOf { |tensor|
		[this.basisVectors, this.basisForms].do { |elements, side|
			var entries = elements.collect { |element| tensor.coefficientOf(element) };
			if(Sym.sum(entries * elements) == tensor) { ^Matrix.with(if(side == 0) { entries.collect { |entry| [entry] } } { [entries] }) };
		};
		SymError("asMatrix: % is not a sum of the basis vectors, or of the basis forms, of %", tensor, this).throw
	}
}
