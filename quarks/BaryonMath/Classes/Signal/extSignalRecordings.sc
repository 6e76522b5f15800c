// Measuring and analysing whole recordings.
+ Signal {
	*exponentialSweep { |size, startFreq = 20, endFreq = 20000, sampleRate|
		var method = "Signal.exponentialSweep", rate = SignalCheck.sampleRate(method, sampleRate);
		var count = SignalCheck.count(method, "size", size, 2), from, to, growth;
		#from, to = [startFreq, endFreq].collect { |freq|
			SignalCheck.number(method, "a frequency", SignalCheck.positive(method, "a frequency", freq), 0, rate / 2) / rate * 2pi
		};
		if(from == to) { SignalCheck.fail(method, "startFreq and endFreq are both % Hz", startFreq) };
		growth = log(to / from) / count;
		^this.fill(count, { |n| sin(exp(n * growth) - 1 * from / growth) })
	}

	// Dividing by power + floor, where the stimulus's power alone would do, keeps the noise down where it has none.
	deconvolution { |stimulus, size, floor = -60|
		var method = "Signal:deconvolution", heard = Signal.prSamples(method, "the signal", this);
		var played = Signal.prSamples(method, "stimulus", stimulus), count = SignalCheck.count(method, "size", size ? this.size);
		var least = SignalCheck.number(method, "floor", floor, -140, 0).dbamp.squared;
		var length = (max(heard.size, count) + played.size).nextPowerOfTwo, unit = played.peak, spectra, power;
		if(unit == 0) { SignalCheck.fail(method, "the stimulus is silent") };
		spectra = [heard, played].collect { |each| SignalFFT.forwardReal(SignalFFT.pad(each / unit, length)) };
		power = spectra[1].squared.reduce('+');
		power = power + (power.peak * least);
		spectra = SignalFFT.multiply(spectra[0], [spectra[1][0] / power, spectra[1][1].neg / power]);
		^Signal.prResult(method, SignalFFT.inverseReal(spectra[0], spectra[1], length).keep(count))
	}

	shortTimeFourier { |size = 2048, hop, window|
		var method = "Signal:shortTimeFourier";
		^SignalFrames.prOf(method, Signal.prSamples(method, "the signal", this), size, hop, window)
	}

	// Levinson and Durbin's recursion on the autocorrelation. It stops early if nothing but rounding is left to predict.
	linearPrediction { |order = 16|
		var method = "Signal:linearPrediction", samples = Signal.prSamples(method, "the signal", this);
		var count = SignalCheck.count(method, "order", order, 1, 4096), feedback = [1.0], sums, error, reflection;
		if(count >= this.size) { SignalCheck.fail(method, "an order of % needs more than % samples", count, this.size) };
		if(samples.peak == 0) { SignalCheck.fail(method, "the signal is silent") };
		sums = SignalConvolution.autocorrelation(samples, count + 1);
		error = sums[0];
		while {
			feedback.size <= count and: {
				reflection = feedback.sum { |b, k| b * sums[feedback.size - k] }.neg / error;
				1 - reflection.squared * error > (sums[0] * 1e-14)
			}
		} {
			feedback = (feedback ++ 0.0) + ([0.0] ++ feedback.reverse * reflection);
			error = 1 - reflection.squared * error
		};
		^FilterCoef.fromCoefs([sqrt(error / this.size)], feedback.extend(count + 1, 0.0))
	}
}
