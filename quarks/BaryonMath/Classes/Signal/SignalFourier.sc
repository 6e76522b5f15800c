// The discrete Fourier transform of any length, in double precision.
SignalFourier {
	*forward { |values|
		^this.prJoin(SignalFFT.forward(*this.prSplit("SignalFourier.forward", values)))
	}

	*inverse { |values|
		^this.prJoin(SignalFFT.inverse(*this.prSplit("SignalFourier.inverse", values)))
	}

	*prSplit { |method, values|
		var numbers = SignalCheck.numbers(method, "values", values);
		^[numbers.collect(_.real), numbers.collect(_.imag)]
	}

	*prJoin { |parts| ^parts[0].collect { |real, i| Complex(real, parts[1][i]) } }
}
