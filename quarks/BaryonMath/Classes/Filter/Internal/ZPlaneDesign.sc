// Turns an analogue lowpass into the digital filter asked for: a change of frequency variable,
// then the bilinear transform z = (1 + s) / (1 - s), with the edges warped to meet it.
ZPlaneDesign {
	const maxOrder = 64;
	var <method, <order, freq, type, sampleRate, edges;

	*new { |method, order, freq, type, sampleRate|
		^super.newCopyArgs(
			method, SignalCheck.count(method, "order", order, 1, maxOrder), freq,
			SignalCheck.type(method, type), SignalCheck.sampleRate(method, sampleRate)
		).init
	}

	init { edges = tan(SignalCheck.edges(method, freq, type, sampleRate) / 2) }

	// The e for which 1 / sqrt(1 + e^2) is so many decibels down; sinh keeps the digits of a tiny ripple.
	epsilon { |name, decibels|
		var half = SignalCheck.positive(method, name, decibels) * 10.log / 20;
		SignalCheck.number(method, name, decibels, 1e-12, 1000);
		^sqrt(2 * sinh(half) * exp(half))
	}

	from { |prototype|
		var poles = this.digital(prototype.poles);
		var zeros = this.digital(prototype.zeros).collect { |zero| Polar(1.0, zero.theta) };
		var gain, plane;
		zeros = zeros ++ this.imagesOfInfinity.dup(order - prototype.zeros.size).flatten(1);
		if(poles.every { |pole| pole.rho < (1 - 1e-11) }.not) { this.failTooSharp };
		plane = ZPlane(poles, zeros);
		gain = prototype.level * exp(ZPlaneResponse(plane.poles, plane.zeros).logMagnitudeAt(this.imageOfZero).neg);
		if((gain.abs > 1e-300 and: { gain.abs < inf }).not) { this.failTooSharp };
		^plane.prDesigned(gain, sampleRate)
	}

	failTooSharp {
		SignalCheck.fail(method, "a % of order % at % Hz is too sharp for double precision: lower the order or ease the limits",
			type, order, freq)
	}

	// ZPlane restores the lower half, as exact conjugates.
	digital { |roots|
		var images = roots.collect(this.transform(_)).flatten(1).collect { |s| ((1 + s) / (1 - s)).asPolar };
		var upper = images.select { |root| ZPlaneRoots.isReal(root) or: { root.imag > 0 } };
		^upper.collect { |root|
			if(ZPlaneRoots.isReal(root)) { Polar(root.rho, if(root.real < 0) { pi } { 0.0 }) } { root }
		}
	}

	transform { |root|
		^switch(type,
			\lowpass, { [root * edges[0]] },
			\highpass, { [root.reciprocal * edges[0]] },
			\bandpass, { this.split(root) },
			\bandstop, { this.split(root.reciprocal) }
		)
	}

	// Both solutions of s^2 - root * width * s + centre^2; the smaller by division, to avoid cancellation.
	split { |root|
		var half = root * (edges[1] - edges[0] / 2), offset = this.sqrt(half.squared - edges.product);
		var larger = [half + offset, half - offset].maxItem(_.abs);
		^[larger, larger.reciprocal * edges.product]
	}

	// Complex:sqrt loses half its digits near the real axis.
	sqrt { |z|
		var large = sqrt(z.abs + z.real.abs / 2), small = if(large == 0) { 0.0 } { z.imag / large / 2 };
		^if(z.real >= 0) { Complex(large, small) } { Complex(small, large) }
	}

	centre { ^2 * atan(edges.product.sqrt) }

	imageOfZero { ^switch(type, \highpass, { pi }, \bandpass, { this.centre }, { 0.0 }) }

	imagesOfInfinity {
		var angles = switch(type, \lowpass, { [pi] }, \highpass, { [0.0] }, \bandpass, { [0.0, pi] }, { [this.centre] });
		^angles.collect(Polar(1.0, _))
	}
}
