// The spectra of overlapping stretches of a Signal. Frame i is centred on sample i * hop.
SignalFrames {
	var reals, imags, window, <hop, <numSamples;

	size { ^reals.size }

	windowSize { ^window.size }

	numBins { ^window.size div: 2 + 1 }

	at { |index|
		var i = this.prIndex("SignalFrames:at", index);
		^Complex(reals[i].copy, imags[i].copy)
	}

	put { |index, frame| this.prPut("SignalFrames:put", this.prIndex("SignalFrames:put", index), frame) }

	do { |function| this.size.do { |i| function.value(this.at(i), i) } }

	collect { |function|
		var result = this.copy;
		this.do { |frame, i| result.prPut("SignalFrames:collect", i, function.value(frame, i)) };
		^result
	}

	// A frame's Signals are replaced, never changed, so copies can share them.
	copy { ^this.class.newCopyArgs(reals.copy, imags.copy, window, hop, numSamples) }

	magnitudes { ^Matrix.prAdopt(Array.fill(this.size, { |i| BaryonMathArrays.unpack(this.prMagnitudesAt(i)) })) }

	phases { ^Matrix.prAdopt(imags.collect { |imag, i| atan2(BaryonMathArrays.unpack(imag), BaryonMathArrays.unpack(reals[i])) }) }

	freqs { |sampleRate| ^Array.iota(this.numBins) * (SignalCheck.sampleRate("SignalFrames:freqs", sampleRate) / window.size) }

	times { |sampleRate| ^Array.iota(this.size) * (hop / SignalCheck.sampleRate("SignalFrames:times", sampleRate)) }

	asSignal {
		var reply = BaryonMathProgram.prRun(\inverseShortTimeFourier, this.prSeconds(this.size), { [reals, imags, window, [hop, numSamples]] });
		^Signal.prResult("SignalFrames:asSignal", reply !? { reply[0][0] } ?? {
			this.prOverlapped(this.size, { |i| SignalFFT.inverseReal(reals[i], imags[i], window.size) * window })
			/ this.prOverlapped(this.size, window.squared)
		})
	}

	plot { |name, bounds, sampleRate|
		var method = "SignalFrames:plot";
		^SignalSpectrogram(this, SignalCheck.sampleRate(method, sampleRate)).open(name, SignalCheck.bounds(method, bounds))
	}

	printOn { |stream| stream << "a SignalFrames (frames: " << this.size << ", bins: " << this.numBins << ")" }

	*prOf { |method, samples, size, hop, window|
		size = SignalCheck.count(method, "size", size);
		hop = SignalCheck.count(method, "hop", hop ?? { max(size div: 4, 1) });
		if(hop > size) { SignalCheck.fail(method, "a hop of % is longer than the window of %, and would skip samples", hop, size) };
		// Hann's window, unless the frames overlap too little for it: then only the overlap fades.
		window = Signal.prSamples(method, "window", window ?? { Signal.tukey(size, min(1, 2 * (size - hop) / size), size.even) });
		if(window.size != size) { SignalCheck.fail(method, "the window has % samples but size is %", window.size, size) };
		^super.newCopyArgs(nil, nil, window.copy, hop, samples.size).prAnalyse(method, samples)
	}

	prAnalyse { |method, samples|
		var size = window.size, count = (numSamples / hop).ceil.asInteger + 1, padded;
		if(count.asFloat * this.numBins > 1e8) {
			SignalCheck.fail(method, "% frames of % bins are too many to hold: take a longer hop or a shorter sound", count, this.numBins)
		};
		this.prCheckCover(method);
		#reals, imags = BaryonMathProgram.prRun(\shortTimeFourier, this.prSeconds(count), { [samples, window, [hop, count]] }) ?? {
			padded = Signal.newClear(count - 1 * hop + size).overDub(samples, size div: 2);
			Array.fill(count, { |i| SignalFFT.forwardReal(padded.copyRange(i * hop, i * hop + size - 1) * window) }).flop
		};
		// No bin is larger than the sum of a frame's samples.
		if(samples.peak * window.peak * size > 1e38) { (reals ++ imags).do(Signal.prResult(method, _)) }
	}

	// Sample t of every hop must lie under some frame's window, also at the ends, where there are only two frames.
	prCheckCover { |method|
		var power = window.squared, middle = window.size div: 2, cover = Signal.newClear(hop);
		cover.overDub(power.drop(middle)).overDub(power.keep(middle), hop - middle);
		if((cover.peak - cover).peak >= (cover.peak - (power.peak * 1e-6))) {
			SignalCheck.fail(method, "with this window, a hop of % leaves samples that no frame holds: take a shorter hop", hop)
		}
	}

	prOverlapped { |count, frameAt|
		var sum = Signal.newClear(numSamples);
		count.do { |i| sum.overDub(frameAt.value(i), i * hop - (window.size div: 2)) };
		^sum
	}

	prSeconds { |count| ^(SignalFFT.seconds(window.size) + 1e-5) * count }

	prMagnitudesAt { |index| ^SignalFFT.magnitudes(reals[index], imags[index]) }

	prIndex { |method, index| ^SignalCheck.count(method, "index", index, 0, this.size - 1) }

	prPut { |method, index, frame|
		var parts;
		if(frame.isKindOf(Complex).not) { SignalCheck.fail(method, "a frame must be a Complex of two Signals, not %", frame) };
		parts = [frame.real, frame.imag].collect { |part| Signal.prSamples(method, "frame " ++ index, part).copy };
		if(parts.any { |part| part.size != this.numBins }) {
			SignalCheck.fail(method, "a frame has % bins, not %", this.numBins, parts.collect(_.size))
		};
		reals[index] = parts[0];
		imags[index] = parts[1]
	}
}
