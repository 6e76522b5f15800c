// A row is a frame and a column is a channel, as in an interleaved sound file.
+ Signal {
	*fromMatrix { |matrix|
		var method = "Signal.fromMatrix";
		if(matrix.isKindOf(Matrix).not) { SignalCheck.fail(method, "matrix must be a Matrix, not %", matrix) };
		^if(matrix.isEmpty) { this.new } { this.prSamples(method, "the matrix", matrix.asArray.flatten(1)) }
	}

	asMatrix { |numChannels = 1|
		var method = "Signal:asMatrix", cols = SignalCheck.count(method, "numChannels", numChannels);
		if(this.size % cols != 0) { SignalCheck.fail(method, "% samples do not divide into % channels", this.size, cols) };
		^Matrix.prAdopt(Array.fill(this.size div: cols, { |i| BaryonMathArrays.unpack(this.copyRange(i * cols, i + 1 * cols - 1)) }), cols)
	}
}
