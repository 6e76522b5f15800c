// An analogue lowpass with its edge at 1 radian a second: Complex roots, and its level at frequency 0.
ZPlanePrototype {
	var <poles, <zeros, <level;

	*new { |poles, zeros = #[], level = 1.0| ^super.newCopyArgs(poles, zeros, level) }

	*butterworth { |order| ^this.new(this.ellipse(order, 1.0, 1.0)) }

	*chebyshev1 { |order, epsilon|
		^this.new(this.chebyshevPoles(order, epsilon.reciprocal), [], this.rippleLevel(order, epsilon))
	}

	*chebyshev2 { |order, epsilon|
		var zeros = this.angles(order).reject(_ == 0).collect { |angle| Complex(0.0, angle.sin.reciprocal) };
		^this.new(this.chebyshevPoles(order, epsilon).collect(_.reciprocal), zeros)
	}

	// An even order starts at the bottom of a ripple.
	*rippleLevel { |order, epsilon| ^if(order.even) { hypot(1, epsilon).reciprocal } { 1.0 } }

	*chebyshevPoles { |order, depth|
		var spread = this.asinh(depth) / order;
		^this.ellipse(order, spread.sinh, spread.cosh)
	}

	*ellipse { |order, width, height|
		^this.angles(order).collect { |angle| Complex(width.neg * angle.cos, height * angle.sin) }
	}

	*angles { |order| ^Array.series(order, 1 - order, 2) * 0.5pi / order }

	*asinh { |x| ^if(x < 1e-3) { x - (x.cubed / 6) } { log(x + hypot(1, x)) } }
}
