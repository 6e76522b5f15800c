+ Object {
	asSym { SymError("asSym: % (%) cannot be made into an expression", this, this.class).throw }
}

+ Integer {
	asSym { ^SymRational.prNew(this.asFloat, 1.0) }
}

+ Float {
	asSym { ^SymDecimal.fromFloat(this) }
}

+ Complex {
	asSym { ^real.asSym + (imag.asSym * SymConstant.i) }
}

+ Polar {
	asSym { ^rho.asSym * (theta.asSym * SymConstant.i).exp }
}

+ Symbol {
	asSym { ^this.asString.asSym }
}

+ String {
	asSym { ^SymParser(this).parse }
}

+ SequenceableCollection {
	asSym { ^this.collect(_.asSym) }
}

+ RawArray {
	asSym { ^this.as(Array).asSym }
}
