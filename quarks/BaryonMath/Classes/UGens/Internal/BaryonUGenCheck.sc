// Argument checks for the UGens, in the manner of SignalCheck.
BaryonUGenCheck {
	*audio { |method, name, value|
		var input = this.input(method, name, value);
		^switch(input.rate, \audio, { input }, \control, { K2A.ar(input) }, { DC.ar(input) })
	}

	*input { |method, name, value|
		if(value.isKindOf(UGen) and: { value.rate != \demand }) { ^value };
		if(SignalCheck.areFiniteReals(value) and: { value.abs < 3.4e38 }) { ^value };
		SignalCheck.fail(method, "% must be a signal or a real number that fits 32 bits, not %", name, value)
	}

	*fadeTime { |method, value|
		^if(value.isKindOf(UGen)) { this.input(method, "fadeTime", value) } {
			SignalCheck.number(method, "fadeTime", value, 0, 60)
		}
	}

	*bufnum { |method, wanted, value|
		if(value.isKindOf(Buffer)) { ^value.bufnum ?? { SignalCheck.fail(method, "the buffer has been freed") } };
		if(value.isKindOf(UGen)) { ^this.input(method, "the buffer number", value) };
		if(SignalCheck.areFiniteReals(value) and: { value.frac == 0 }) { ^value };
		SignalCheck.fail(method, "%, not %", wanted, value)
	}
}
