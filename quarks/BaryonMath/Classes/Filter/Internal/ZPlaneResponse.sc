// The product of (1 - zero / z) over the product of (1 - pole / z), on the unit circle.
// It is taken root by root, in half angles, which loses no digits beside a sharp resonance.
ZPlaneResponse {
	var <poles, <zeros, radii, angles, signs;

	*new { |poles, zeros|
		^super.newCopyArgs(*ZPlaneRoots.cancel(poles, zeros).collect(_.reject(ZPlaneRoots.isOrigin(_)))).init
	}

	init {
		var roots = zeros ++ poles;
		radii = roots.collect { |root| if(ZPlaneRoots.isOnCircle(root)) { 1.0 } { root.rho } };
		angles = roots.collect(_.theta);
		signs = 1.0.dup(zeros.size) ++ -1.0.dup(poles.size);
	}

	// A logarithm, because the product of many small distances underflows.
	logMagnitudeAt { |omega|
		var sum = 0.0, i = 0, size = radii.size, r;
		while { i < size } {
			r = radii[i];
			sum = sum + (log((1.0 - r).squared + (sin(angles[i] - omega * 0.5).squared * 4.0 * r)) * signs[i]);
			i = i + 1;
		};
		^sum * 0.5
	}

	// On a root, the phase is its limit from above, or from below at the Nyquist frequency.
	phaseAt { |omega|
		var sum = 0.0, i = 0, size = radii.size, r, offset, half, angle;
		while { i < size } {
			r = radii[i];
			offset = omega - angles[i];
			half = sin(offset * 0.5);
			angle = if(r == 1.0 and: { half.abs < 1e-15 }) {
				if(omega < pi) { 0.5pi } { -0.5pi }
			} {
				atan2(r * sin(offset), 1.0 - r + (half.squared * 2.0 * r))
			};
			sum = sum + (angle * signs[i]);
			i = i + 1;
		};
		^sum
	}

	// A root on the circle is worth half a sample everywhere, so also in the limit at the root.
	delayAt { |omega|
		var sum = 0.0, i = 0, size = radii.size, r, chord;
		while { i < size } {
			r = radii[i];
			chord = sin(angles[i] - omega * 0.5).squared * 2.0;
			sum = sum + (signs[i] * if(r == 1.0) { 0.5 } { r - 1.0 + chord * r / ((1.0 - r).squared + (chord * 2.0 * r)) });
			i = i + 1;
		};
		^sum
	}

	*grid { |method, res|
		var size = SignalCheck.count(method, "res", res, 2);
		^Array.fill(size, { |i| i / (size - 1) * pi })
	}

	*wrap { |phase| ^atan2(sin(phase), cos(phase)) }

	*unwrap { |phases|
		var last = phases.first;
		^phases.collect { |phase| last = phase - (phase - last).round(2pi) }
	}
}
