// A plane's responses in one of SuperCollider's own plot windows, over a logarithmic axis in Hz.
ZPlanePlotter {
	const points = 400, lowest = 10, decibels = 120;

	*open { |method, plane, name, bounds|
		var nyquist = SignalCheck.sampleRate(method, plane.sampleRate) / 2, low = min(lowest, nyquist / 1000);
		var omegas, curves, plotter;
		SignalCheck.bounds(method, bounds);
		#omegas, curves = ZPlanePlots.curvesOf(plane, Array.geom(points - 1, low / nyquist * pi, nyquist / low ** (points - 1).reciprocal) ++ pi);
		curves[0] = curves[0].max(curves[0].maxItem - decibels);
		plotter = Plotter(name ? "Magnitude, phase and group delay", bounds ?? { Rect(100, 200, 720, 540) });
		// The curves are never thinned out, which would move their points along an uneven axis.
		plotter.resolution = 1e-3;
		plotter.value = curves;
		plotter.specs = curves.collect { |curve, i| this.specOf(curve, #["dB", "π radians", "samples"][i]) };
		plotter.domainSpecs = ControlSpec(low, nyquist, \exp, units: "Hz");
		plotter.domain = omegas / pi * nyquist;
		^plotter.refresh
	}

	// A flat curve gets some room, so that rounding noise stays flat.
	*specOf { |curve, units|
		var margin = max(curve.maxItem - curve.minItem * 0.05, 0.05);
		^ControlSpec(curve.minItem - margin, curve.maxItem + margin, units: units)
	}
}
