// Moves numbers between Arrays and raw arrays in one primitive each, where `as` takes a message for each number.
BaryonMathArrays {
	const longestKept = 16384;
	classvar lastIndices;

	// A Signal or a DoubleArray, or nil unless every value is an Integer or a Float.
	*pack { |class, values|
		if(values.size == 0) { ^class.new };
		^class.newClear(values.size).prBaryonPutEach(this.indices(values.size), values)
	}

	*unpack { |values| ^if(values.size == 0) { [] } { values[this.indices(values.size)] } }

	// A quick yes for a plain Array. A no may also mean a number beyond 32-bit floats, or a short Array.
	*areFiniteReals { |values|
		var packed = if(values.size >= 12 and: { values.class === Array }) { this.pack(Signal, values) };
		^packed.notNil and: { packed.prIsFinite }
	}

	*indices { |size|
		if(size > longestKept) { ^(0..size - 1) };
		if(lastIndices.size != size) { lastIndices = (0..size - 1) };
		^lastIndices
	}
}

+ RawArray {
	// putEach, but for what it does when the primitive meets a value that is not a number.
	prBaryonPutEach { |indices, values|
		_ArrayPutEach
		^nil
	}
}
