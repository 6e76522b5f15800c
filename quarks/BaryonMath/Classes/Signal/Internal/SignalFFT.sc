// Transforms of a pair [real, imag]. The same code runs on two Arrays, in doubles,
// and on two Signals, where each step is one of SuperCollider's single-precision primitives.
// Long Signals go to BaryonMathProgram.
SignalFFT {
	// Up to this length doubles are quick enough, and the result is right to a Signal's last digit.
	const doubleLimit = 4096;
	// Signal:fft silently answers wrong values for anything longer.
	const primitiveLimit = 524288;
	classvar lastTable;

	*working { |samples, size|
		^if((size ? samples.size) <= doubleLimit) { this.asArray(samples) } { this.asSignal(samples) }
	}

	*asArray { |samples| ^if(samples.isKindOf(Signal)) { BaryonMathArrays.unpack(samples) } { samples.as(Array) } }

	*asSignal { |samples| ^if(samples.isKindOf(Signal)) { samples } { BaryonMathArrays.pack(Signal, samples) ?? { samples.as(Signal) } } }

	// Roughly what a transform of Signals takes in sclang.
	*seconds { |size| ^size * if(size.isPowerOfTwo and: { size <= primitiveLimit }) { 4e-8 } { 6e-7 } }

	// The Signals that the program answers, or nil.
	*byProgram { |job, like, size, request|
		^if(like.isKindOf(Signal)) { BaryonMathProgram.prRun(job, this.seconds(size), request) !? (_.collect(_.first)) }
	}

	// Scaled, so that no square leaves the range of 32-bit floats.
	*magnitudes { |real, imag|
		var unit = 2 ** (max(real.peak, imag.peak).max(1e-20).log2.floor - 40);
		^sqrt((real / unit).squared + (imag / unit).squared) * unit
	}

	*zeros { |like, size|
		^if(like.isKindOf(Signal)) { Signal.newClear(size) } { 0.0.dup(size) }
	}

	*pad { |samples, size| ^if(samples.size == size) { samples } { samples ++ this.zeros(samples, size - samples.size) } }

	*forward { |real, imag|
		imag = imag ?? { this.zeros(real, real.size) };
		this.byProgram(\fourier, real, real.size, { [real, imag] }) !? { |parts| ^parts };
		if(real.size.isPowerOfTwo.not) { ^this.bluestein(real, imag) };
		^if(real.isKindOf(Signal)) { this.primitive(real, imag) } { this.radix2(real, imag) }
	}

	// Swapping the parts before and after runs the transform backwards.
	*inverse { |real, imag|
		^this.forward(imag, real).reverse.collect(_ / real.size)
	}

	*multiply { |a, b|
		^[(a[0] * b[0]) - (a[1] * b[1]), (a[0] * b[1]) + (a[1] * b[0])]
	}

	*primitive { |real, imag|
		var result;
		if(real.size > primitiveLimit) { ^this.byHalves([real, imag], real.size div: 2) };
		if(real.size < 8) { ^this.radix2(this.asArray(real), this.asArray(imag)).collect(this.asSignal(_)) };
		if(lastTable.size != (real.size div: 4 + 1)) { lastTable = Signal.fftCosTable(real.size) };
		result = real.fft(imag, lastTable);
		^[result.real, result.imag]
	}

	// The sum of the two halves gives the even bins, and their difference, turned, the odd ones.
	*byHalves { |parts, half|
		var turns = [0.5pi, pi].collect { |phase| Signal.newClear(half).addSine(0.5, 1, phase) };
		var even = this.primitive(*parts.collect { |part| part.keep(half) + part.drop(half) });
		var odd = this.primitive(*this.multiply(parts.collect { |part| part.keep(half) - part.drop(half) }, turns));
		^even.collect { |part, i| this.interleave(part, odd[i]) }
	}

	*interleave { |even, odd|
		var result = Signal.newClear(even.size * 2);
		even.size.do { |i| result[i + i] = even[i]; result[i + i + 1] = odd[i] };
		^result
	}

	*radix2 { |real, imag|
		var size = real.size, order = this.bitReversal(size), re = real[order], im = imag[order];
		var span = 1, k, i, j, cos, sin, x, y;
		while { span < size } {
			k = 0;
			while { k < span } {
				cos = cos(-pi * k / span);
				sin = sin(-pi * k / span);
				i = k;
				while { i < size } {
					j = i + span;
					x = re[j] * cos - (im[j] * sin);
					y = re[j] * sin + (im[j] * cos);
					re[j] = re[i] - x;
					im[j] = im[i] - y;
					re[i] = re[i] + x;
					im[i] = im[i] + y;
					i = j + span;
				};
				k = k + 1;
			};
			span = span * 2;
		};
		^[re, im]
	}

	*bitReversal { |size|
		var order = [0];
		while { order.size < size } { order = (order * 2) ++ (order * 2 + 1) };
		^order
	}

	// Any length as a convolution with a chirp, which a longer power of two can do.
	*bluestein { |real, imag|
		var size = real.size, padded = (2 * size - 1).nextPowerOfTwo, chirp = this.chirp(real);
		var kernel = [chirp[0], chirp[1].neg].collect { |part|
			this.pad(part, padded - size + 1) ++ part.drop(1).reverse
		};
		var input = this.multiply([real, imag], chirp).collect(this.pad(_, padded));
		var output = this.inverse(*this.multiply(this.forward(*input), this.forward(*kernel)));
		^this.multiply(output.collect(_.keep(size)), chirp)
	}

	// exp(-i pi k^2 / size). The square is kept modulo one turn, since it would overflow an Integer.
	*chirp { |like|
		var size = like.size, real = this.zeros(like, size), imag = this.zeros(like, size), square = 0;
		size.do { |k|
			real[k] = cos(-pi * square / size);
			imag[k] = sin(-pi * square / size);
			square = (square + k + k + 1) % (2 * size);
		};
		^[real, imag]
	}

	// Bins 0 to size / 2 of a real signal; the rest are their mirror image.
	*forwardReal { |samples|
		var size = samples.size, bins = this.byProgram(\realFourier, samples, size, { [samples] }) ?? {
			this.forward(samples).collect(_.keep(size div: 2 + 1))
		};
		bins[1][0] = 0.0;
		if(size.even) { bins[1][size div: 2] = 0.0 };
		^bins
	}

	*inverseReal { |real, imag, size|
		var mirror = { |part| part.copyRange(1, size - real.size).reverse };
		this.byProgram(\inverseRealFourier, real, size, { [real, imag, [size]] }) !? { |reply| ^reply[0] };
		if(size < 3) { ^this.inverse(real, imag)[0] };
		^this.inverse(real ++ mirror.value(real), imag ++ mirror.value(imag).neg)[0]
	}
}
