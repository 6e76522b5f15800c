MatrixMix : MultiOutUGen {
	*ar { |inputs, matrix, numOutputs, fadeTime = 0|
		var signals = this.prSignals(inputs), fade = BaryonUGenCheck.fadeTime("MatrixMix.ar", fadeTime);
		var count = numOutputs !? { SignalCheck.count("MatrixMix.ar", "numOutputs", numOutputs, 1, 4096) };
		^if(matrix.isKindOf(Array)) {
			this.prFromRows(signals, this.prRows(matrix, signals.size, count), fade)
		} {
			this.prFromBuffer(signals, matrix, count, fade)
		}.unbubble
	}

	*prSignals { |inputs|
		var list = if(inputs.isKindOf(SequenceableCollection)) { inputs.as(Array) } { [inputs] };
		SignalCheck.count("MatrixMix.ar", "the number of inputs", list.size, 1, 4096);
		^list.collect { |input, i| BaryonUGenCheck.audio("MatrixMix.ar", "input " ++ i, input) }
	}

	*prRows { |matrix, numInputs, numOutputs|
		SignalCheck.count("MatrixMix.ar", "the number of rows", matrix.size, 1, 4096);
		if(numOutputs.notNil and: { numOutputs != matrix.size }) {
			SignalCheck.fail("MatrixMix.ar", "numOutputs is %, but the matrix has % rows", numOutputs, matrix.size)
		};
		^Array.fill(matrix.size, { |i|
			var row = matrix[i];
			if(row.isKindOf(SequenceableCollection).not or: { row.size != numInputs }) {
				SignalCheck.fail("MatrixMix.ar", "each row needs a gain for each of the % inputs, but row % is %", numInputs, i, row)
			};
			Array.fill(numInputs, { |j| BaryonUGenCheck.input("MatrixMix.ar", "gain [%, %]".format(i, j), row[j]) })
		})
	}

	// The server reads a gain once a block, so those at audio rate are left to ordinary multiplies, which need few wires.
	// Each row's sum of those becomes one more input, which the unit watches for a gain that is not finite.
	*prFromRows { |signals, rows, fade|
		var isFast = { |gain| gain.rate == \audio }, fastRows = rows.selectIndices(_.any(isFast)), clean = Array.newClear(signals.size);
		var sums = rows[fastRows].collect { |row|
			row.selectIndices(isFast).collect { |j| clean[j] = clean[j] ?? { Sanitize.ar(signals[j]) }; clean[j] * row[j] }.reduce('+')
		};
		var gains = rows.collect { |row, i| row.collect { |gain| if(isFast.(gain)) { 0 } { gain } } ++ fastRows.collect { |k| (k == i).binaryValue } };
		^this.prUnit(rows.size, -1 - sums.size, fade, signals ++ sums, gains.flat)
	}

	*prFromBuffer { |signals, buffer, numOutputs, fade|
		var bufnum = BaryonUGenCheck.bufnum("MatrixMix.ar", "matrix must be a Matrix, an Array of rows or a buffer", buffer);
		^this.prUnit(numOutputs ?? { this.prRowsIn(buffer, signals.size) }, bufnum, fade, signals)
	}

	// A bare buffer number tells no size, and is taken for a square matrix.
	*prRowsIn { |buffer, numInputs|
		var shape = if(buffer.isKindOf(Buffer) or: { buffer.isKindOf(LocalBuf) }) { [buffer.numFrames, buffer.numChannels] };
		if(shape.isNil or: { shape.every(_.isNumber).not }) { ^numInputs };
		if(shape.product % numInputs != 0) {
			SignalCheck.fail("MatrixMix.ar", "a buffer of % values cannot hold rows for % inputs", shape.product, numInputs)
		};
		^SignalCheck.count("MatrixMix.ar", "the number of rows in the buffer", shape.product / numInputs, 1, 4096)
	}

	// The server's inputs are a buffer, the fade time, the number of signals, the signals and then any gains.
	*prUnit { |numOutputs, bufnum, fade, signals, gains|
		^this.new1(\audio).inputs_([bufnum, fade, signals.size] ++ signals ++ gains).initOutputs(numOutputs, \audio).asArray
	}
}
