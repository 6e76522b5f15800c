// Windows and windowed-sinc filters, as Arrays of doubles.
SignalTaper {
	// The shape is a function of the distance from the middle, from 0 to 1.
	*fill { |size, periodic, shape|
		var span = if(periodic) { size } { size - 1 };
		if(size == 1) { ^[1.0] };
		^Array.fill(size, { |i| shape.value((2 * i - span).abs / span) })
	}

	*hamming { |size| ^this.fill(size, false, { |x| 0.46 * cos(pi * x) + 0.54 }) }

	*tukeyShape { |alpha| ^{ |x| if(x <= (1 - alpha)) { 1.0 } { cos(x - (1 - alpha) / alpha * pi) + 1 / 2 } } }

	*kaiser { |size, beta, periodic|
		var peak = this.besselI0(beta);
		^this.fill(size, periodic, { |x| this.besselI0(beta * sqrt(1 - x.squared)) / peak })
	}

	*besselI0 { |x|
		var sum = 1.0, term = 1.0, k = 0;
		while { term > (sum * 1e-17) } {
			k = k + 1;
			term = term * (x / (2 * k)).squared;
			sum = sum + term;
		};
		^sum
	}

	// The taps that pass from low to high radians a sample, before any scaling.
	*band { |window, low, high|
		^window.collect { |weight, i|
			var time = i - (window.size - 1 / 2);
			weight / pi * if(time == 0) { high - low } { sin(high * time) - sin(low * time) / time }
		}
	}

	*gainAt { |taps, omega|
		^taps.sum { |tap, i| tap * cos(i - (taps.size - 1 / 2) * omega) }
	}
}
