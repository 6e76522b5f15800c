// One letter of a word in a SymTensor: a \form, \vector, \bra, \ket or \operator.
// A differential, a coordinate's vector and the qubit states 0 and 1 have no space of their own.
SymGenerator {
	var <kind, <name, <space, <degree, <isAdjoint, <key;

	*new { |kind, name, space, degree = 1, isAdjoint = false|
		var key = [kind, name, space !? (_.name) ? "", degree, isAdjoint].join(" ");
		^super.newCopyArgs(kind, name, space, degree, isAdjoint, key)
	}

	asSym { ^SymTensor.prFromWord([this]) }
	parts { ^[this] }
	isBasis { ^space.isNil }
	isExterior { ^kind == \form or: { kind == \vector } }
	isQubit { ^this.isBasis and: { this.isExterior.not } }

	adjoint {
		if(this.isExterior) { SymError("adjoint: % is not a bra, a ket or an operator", this.asSym).throw };
		if(kind == \operator) { ^SymGenerator(kind, name, space, 1, isAdjoint.not) };
		^SymGenerator(if(kind == \ket) { \bra } { \ket }, name, space)
	}

	// Whether Dirac's notation can show this without naming its space.
	fitsDirac {
		if(this.isExterior or: { isAdjoint }) { ^false };
		if(kind == \operator) { ^space === SymDirac.space and: { name.asString[0].isUpper } };
		^this.isBasis or: { space === SymDirac.space }
	}

	printWith { |printer|
		var isPlain = SymDifferential.isCoordinate(name), where = if(space === SymVectorSpace.default) { [] } { [space !? (_.name)] }, text;
		if(this.isBasis and: { kind == \form }) { ^printer.differential(name, isPlain) };
		if(this.isBasis and: { kind == \vector }) { ^if(isPlain) { printer.vector(name) } { printer.declared(\partial, [name]) } };
		if(kind == \vector and: { where.isEmpty }) { ^printer.vector(name) };
		if(kind == \operator) {
			text = printer.declared(\op, [name] ++ where);
			^if(isAdjoint) { printer.adjoint(text) } { text }
		};
		if(this.fitsDirac) { ^printer.perform(kind, [name]) };
		if(kind == \vector or: { kind == \ket }) { ^printer.declared(\vector, [name] ++ where) };
		^printer.declared(\form, [name] ++ if(where.isEmpty and: { degree == 1 }) { [] } { [degree] } ++ where)
	}
}

// The wedge product of two or more forms, or of vectors, in a fixed order.
SymBlade {
	var <parts, <key;

	// As an expression, because putting the parts in order can change the sign or give zero.
	*of { |parts|
		var sorted = [], sign = 1;
		parts.do { |part|
			var index = sorted.detectIndex { |other| other.key.compare(part.key) >= 0 } ? sorted.size;
			if(part.degree.odd) {
				if(index < sorted.size and: { sorted[index].key == part.key }) { ^SymRational.zero };
				if(sorted.drop(index).sum(_.degree).odd) { sign = sign.neg };
			};
			sorted = sorted.insert(index, part);
		};
		if(sorted.size < 2) { ^(sorted[0] ? 1).asSym };
		^SymTensor.prFromWord([super.newCopyArgs(sorted, "~" ++ sorted.size ++ sorted.collect(_.key).join("^"))]) * sign
	}

	kind { ^parts[0].kind }
	degree { ^parts.sum(_.degree) }
	isExterior { ^true }
	isQubit { ^false }
	fitsDirac { ^false }
	adjoint { ^parts[0].adjoint }
	printWith { |printer| ^printer.wedge(parts.collect(_.printWith(printer))) }
}

SymDifferential {
	// dx, dy, dz, dx0, dx1 and so on, and d before any coordinate of the default space.
	*named { |name|
		var text = name.asString;
		^if(text[0] == $d and: { this.isCoordinate(text.drop(1).asSymbol) }) { this.of(text.drop(1).asSymbol) }
	}

	*of { |name| ^SymGenerator(\form, name).asSym }

	*isCoordinate { |name|
		var text = name.asString, space = SymVectorSpace.default;
		^#[\y, \z].includes(name) or: { text[0] == $x and: { text.drop(1).every(_.isDecDigit) } }
		or: { space.isNormalized.not and: { space.basis.includes(name) } }
	}
}
