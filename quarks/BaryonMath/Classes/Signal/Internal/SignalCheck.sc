// Argument checks for signals and filters. Each takes the name of the public method that
// was called, and answers the value in the form that the computation wants.
SignalCheck {
	*fail { |method, message ... values|
		Error("%: %".format(method, message.format(*values.collect(this.describe(_))))).throw
	}

	*describe { |value|
		if(value.isString.not and: { value.isSequenceableCollection } and: { value.size > 8 }) {
			^"% of size %".format(value.class.name, value.size)
		};
		^if(value.isString) { value } { value.asString }
	}

	*isFinite { |value|
		if(value.isKindOf(SimpleNumber)) { ^value.asFloat.abs < inf };
		if(value.isKindOf(Complex)) { ^this.areFiniteReals(value.real, value.imag) };
		if(value.isKindOf(Polar)) { ^this.areFiniteReals(value.rho, value.theta) };
		^false
	}

	*areFiniteReals { |... values|
		^values.every { |value| value.isKindOf(SimpleNumber) and: { value.asFloat.abs < inf } }
	}

	*number { |method, name, value, low = -inf, high = inf|
		if(this.areFiniteReals(value).not) { this.fail(method, "% must be a finite number, not %", name, value) };
		if(value < low or: { value > high }) {
			this.fail(method, "% must be from % to %, not %", name, low, high, value)
		};
		^value.asFloat
	}

	*positive { |method, name, value|
		if(this.number(method, name, value) <= 0) { this.fail(method, "% must be above 0, not %", name, value) };
		^value.asFloat
	}

	*count { |method, name, value, low = 1, high = 16777216|
		var isWhole = this.areFiniteReals(value) and: { value.frac == 0 };
		if(isWhole.not or: { value < low } or: { value > high }) {
			this.fail(method, "% must be a whole number from % to %, not %", name, low, high, value)
		};
		^value.asInteger
	}

	*flag { |method, name, value|
		if(value.isKindOf(Boolean).not) { this.fail(method, "% must be true or false, not %", name, value) };
		^value
	}

	*choice { |method, name, value, choices|
		var symbol = if(value.isString) { value.asSymbol } { value };
		if(choices.includes(symbol).not) { this.fail(method, "% must be one of %, not %", name, choices, value) };
		^symbol
	}

	*bounds { |method, value|
		if(value.notNil and: { value.isKindOf(Rect).not }) { this.fail(method, "bounds must be a Rect, not %", value) };
		^value
	}

	*list { |method, name, values|
		if(values.isSequenceableCollection.not or: { values.isString }) {
			this.fail(method, "% must be an Array of numbers, not %", name, values)
		};
		^Array.newFrom(values)
	}

	// Real or complex numbers, at least one.
	*numbers { |method, name, values|
		var list = this.list(method, name, values);
		if(list.isEmpty) { this.fail(method, "% is empty", name) };
		^list.collect { |value, i|
			if(this.isFinite(value).not) { this.failItem(method, name, value, i) };
			if(value.isKindOf(SimpleNumber)) { value.asFloat } { Complex(value.real.asFloat, value.imag.asFloat) }
		}
	}

	// Real numbers as an Array of doubles, at least one.
	*samples { |method, name, values|
		var list;
		if(BaryonMathArrays.areFiniteReals(values)) { ^BaryonMathArrays.unpack(BaryonMathArrays.pack(DoubleArray, values)) };
		list = this.list(method, name, values);
		if(list.isEmpty) { this.fail(method, "% is empty", name) };
		^list.collect { |value, i|
			if(value.isKindOf(SimpleNumber) and: { value.asFloat.abs < inf }) { value.asFloat } {
				this.failItem(method, name, value, i)
			}
		}
	}

	// An exact 1 or a String prints like a number, so the class is named.
	*failItem { |method, name, value, index|
		var note = if(value.isNumber) { "" } { ", which is a %, not a number".format(value.class) };
		this.fail(method, "% holds % at index %", name, value, index.asString ++ note)
	}

	*sampleRate { |method, value|
		var server = Server.default;
		^this.positive(method, "sampleRate", value ?? { server.sampleRate ? server.options.sampleRate ? 48000 })
	}

	*type { |method, value|
		^this.choice(method, "type", value, #[\lowpass, \highpass, \bandpass, \bandstop])
	}

	// One cutoff, or the two edges of a band, in radians a sample.
	*edges { |method, freq, type, sampleRate|
		var isBand = #[\bandpass, \bandstop].includes(type);
		var edges = if(freq.isSequenceableCollection and: { freq.isString.not }) { freq.as(Array) } { [freq] };
		if(edges.size != if(isBand) { 2 } { 1 }) {
			this.fail(method, "a % filter needs %, not %", type, if(isBand) { "freq as [low, high]" } { "one freq" }, freq)
		};
		edges.do { |edge|
			if(this.positive(method, "freq", edge) >= (sampleRate / 2)) {
				this.fail(method, "freq % Hz must be below the Nyquist frequency, % Hz", edge, sampleRate / 2)
			}
		};
		if(isBand and: { edges[0] >= edges[1] }) { this.fail(method, "freq % must rise from low to high", freq) };
		^edges / sampleRate * 2pi
	}
}
