// A plane's responses in one of SuperCollider's own plot windows, over a logarithmic axis in Hz.
ZPlanePlotter {
	const points = 400, lowest = 10, decibels = 120;

	*open { |method, plane, name, bounds|
		var nyquist = SignalCheck.sampleRate(method, plane.sampleRate) / 2, low = min(lowest, nyquist / 1000);
		var omegas, curves, plotter;
		SignalCheck.bounds(method, bounds);
		#omegas, curves = ZPlanePlots.curvesOf(plane, Array.geom(points - 1, low / nyquist * pi, nyquist / low ** (points - 1).reciprocal) ++ pi);
		curves[0] = curves[0].max(curves[0].maxItem - decibels);
		plotter = Plotter(name ? "Magnitude, phase and group delay", bounds ?? { Rect(100, 60, 720, 660) });
		// The curves are never thinned out, which would move their points along an uneven axis.
		plotter.resolution = 1e-3;
		plotter.value = curves;
		plotter.specs = curves.collect { |curve, i| this.specOf(curve, #["dB", "π radians", "samples"][i]) };
		plotter.domainSpecs = ControlSpec(low, nyquist, \exp, units: "Hz");
		plotter.domain = omegas / pi * nyquist;
		^plotter.refresh
	}

	*specOf { |curve, units|
		var ticks = ZPlanePlots.ticks(curve.minItem, curve.maxItem);
		^ControlSpec(ticks.first, ticks.last, units: units)
	}
}
