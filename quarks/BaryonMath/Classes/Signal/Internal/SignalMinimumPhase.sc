// The taps that have the same magnitude response as others, and the least delay.
SignalMinimumPhase {
	// Mirroring the zeros is exact, but the time to find them grows with the square of their number.
	const rootLimit = 513;
	const <maxSize = 1048576;
	// Closer to a bin than this, a zero is moved, since its logarithm is then mostly rounding.
	const nearest = 1e-3;
	var taps, size, real, imag, peak, levels, turns;

	*of { |taps|
		if(taps.peak == 0) { ^taps.copy };
		if(taps.size > rootLimit) { ^super.newCopyArgs(taps / taps.peak).byCepstrum * taps.peak };
		^FilterCoef.fromCoefs(taps).minimumPhase.calcImpResp(taps.size)
	}

	// The logarithm of a minimum-phase spectrum has the cepstrum of the power from time 0 on, and nothing before.
	// Its first n values decide the first n taps. They are damped, so that what follows does not wrap round onto those.
	byCepstrum {
		var cepstrum, damping, logs, magnitudes, shorter;
		size = max(taps.size * 32, 524288).nextPowerOfTwo;
		shorter = size div: 4;
		this.findLevels;
		damping = Signal.fill(taps.size, { |n| exp(-14 * n / shorter) });
		cepstrum = SignalFFT.inverseReal(levels, Signal.newClear(levels.size), size).keep(taps.size) * damping;
		cepstrum[0] = cepstrum[0] / 2;
		logs = SignalFFT.forwardReal(SignalFFT.pad(cepstrum, shorter));
		magnitudes = logs[0].exp * peak.sqrt;
		^SignalFFT.inverseReal(magnitudes * logs[1].cos, magnitudes * logs[1].sin, shorter).keep(taps.size) / damping
	}

	// A zero near the circle makes a dip in the logarithm that is narrower than a bin, however many bins there are.
	findLevels {
		var energy = taps.squared, power, last, delay, dips, j = -1;
		#real, imag = SignalFFT.forwardReal(SignalFFT.pad(taps, size));
		power = real.squared + imag.squared;
		peak = power.peak;
		levels = log(power / peak + 1e-14);
		last = power.size - 1;
		delay = energy.inject(0, { |sum, value, n| value * n + sum }) / energy.integral;
		turns = (-2..2).collect { |k| Polar(1, 2pi * k * delay / size).asComplex };
		// Positive where the level bends as sharply as it does within two bins of a zero.
		dips = (Signal[levels[1]] ++ levels.drop(-1)) + (levels.drop(1) ++ Signal[levels[last - 1]]) - (levels * 2) - 0.4;
		while { (j = j + 1) <= last } {
			if(dips[j] > 0 and: { power[j] < power.foldAt(j - 1) } and: { power[j] <= power.foldAt(j + 1) }) { this.mendDipAt(j) }
		}
	}

	binAt { |j| ^Complex(real.foldAt(j), if(j < 0 or: { j >= real.size }) { imag.foldAt(j).neg } { imag[j] }) }

	// With its delay taken out, the spectrum is nearly a parabola, whose roots are the zeros, in bins from j.
	// A first guess at the nearest lets the cubic term be counted into the slope.
	mendDipAt { |j|
		var bins = turns.collect { |turn, k| this.binAt(j + k - 2) * turn }, c = bins[2], q, zeros, height;
		var b = bins[3] - bins[1] * 0.5, a = bins[3] + bins[1] * 0.5 - c, cubic = (bins[4] - bins[0] - (b * 4)) * 12.reciprocal;
		if(a.abs + b.abs < (peak.sqrt * 1e-6)) { ^this };
		q = this.largerRootTimes(a, b, c);
		if(c.abs < (q.abs * 2)) { q = this.largerRootTimes(a, MatrixScalar.divide(c, q).squared - 1 * cubic + b, c) };
		zeros = if(q.abs <= (a.abs * nearest)) { [Complex(0.0, 0.0), Complex(0.0, 0.0)] } {
			[MatrixScalar.divide(c, q)] ++ if(q.abs < (a.abs * 2)) { [MatrixScalar.divide(q, a)] }
		};
		if(zeros[0].abs < nearest) { levels[j] = log((max(q.abs, a.abs * nearest) * hypot(nearest, zeros[0].imag)).squared / peak) };
		zeros.do { |zero|
			height = zero.imag.abs;
			if(zero.real.abs < 1 and: { height < 1.5 }) {
				this.cancelAliases(j, Complex(if(zero.abs < nearest) { nearest } { zero.real }, height))
			}
		}
	}

	// The larger root of a x^2 + b x + c, times a. The smaller is c over this.
	largerRootTimes { |a, b, c|
		var root = MatrixScalar.complexSqrt(b * b - (a * c * 4));
		^[b + root, b - root].maxItem(_.abs) * -0.5
	}

	// A zero v bins from j adds to value n = t * size of the cepstrum the aliases q^m e^(at) / (m + t) for m = 1, 2, ...,
	// and their mirror images, where a = 2 pi i v and q = e^a. Three weights take those away up to the square of t.
	cancelAliases { |j, zero|
		var a = Complex(0, 2pi) * zero, q = a.exp, power = q, rest = 1 - q, m = 1;
		var li1 = Complex(rest.abs.log.neg, rest.angle.neg), li2 = 0, li3 = 0, odd, even, last = levels.size - 1;
		while { m <= 40 and: { power.abs > 1e-4 } } {
			li2 = power * (m ** -2) + li2;
			li3 = power * (m ** -3) + li3;
			power = power * q;
			m = m + 1
		};
		odd = (a * li1 - li2).imag / pi;
		even = (a * li2 - (a * a * li1 * 0.5) - li3).real / pi.squared;
		// A bin stands for its mirror image too, except at the two ends.
		[even - odd / 2, 2 * li1.real - even, even + odd / 2].do { |weight, k|
			var i = (j + k - 1).fold(0, last);
			levels[i] = levels[i] + (weight * if(i % last == 0) { 2 } { 1 } / if(j % last == 0) { 2 } { 1 })
		}
	}
}
