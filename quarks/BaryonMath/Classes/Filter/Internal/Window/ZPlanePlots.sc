// Magnitude, phase and group delay, one above the other on a shared frequency axis.
ZPlanePlots {
	const points = 256, octaves = 10, limit = 300;
	var plane, <view, <isLog = false, omegas, curves;

	*new { |plane| ^super.newCopyArgs(plane).init }

	*nameOf { |omega, sampleRate|
		var hertz;
		if(sampleRate.isNil) { ^switch(omega / pi, 0.0, { "0" }, 1.0, { "π" }, { this.number(omega / pi, 3) ++ "π" }) };
		hertz = omega / 2pi * sampleRate;
		^if(hertz.abs < 1000) { this.number(hertz, 3) + "Hz" } { this.number(hertz / 1000, 3) + "kHz" }
	}

	*number { |value, digits| ^(value + 0.0).asStringPrec(digits) }

	// [omegas, [decibels, half turns, samples]]. The roots' own angles join the grid, or a narrow peak
	// would be missed, or flicker as it moved between two points.
	*curvesOf { |plane, grid|
		var filter = plane.prFilter, angles = (plane.poles ++ plane.zeros).collect { |root| ZPlaneResponse.wrap(root.theta) };
		var norm = plane.norm and: { filter.prLogPeak < inf }, omegas = (grid ++ angles.select(_ > grid.first)).sort;
		^[omegas, [
			filter.prMagnitudes("ZPlane:gui", omegas, norm).ampdb.clip2(limit),
			ZPlaneResponse.unwrap(filter.prPhases(omegas)) / pi,
			filter.prDelays(omegas)
		]]
	}

	init {
		view = UserView().minSize_(Size(120, 120)).background_(ZPlaneWindow.colors[\paper]);
		view.drawFunc = { this.draw }
	}

	toggleAxis {
		isLog = isLog.not;
		this.refresh
	}

	refresh {
		curves = nil;
		view.refresh
	}

	omegaAt { |fraction| ^pi * if(isLog) { 2 ** (fraction - 1 * octaves) } { fraction } }

	fractionAt { |omega| ^if(isLog) { log2(omega / pi) / octaves + 1 } { omega / pi } }

	curves { ^curves ?? { curves = this.measure } }

	measure {
		#omegas, curves = ZPlanePlots.curvesOf(plane, Array.fill(points, { |i| this.omegaAt(i / (points - 1)) }));
		^curves
	}

	// A pole on the circle is infinitely loud, and would leave the rest of the curve off the scale.
	topLevel { ^(this.curves[0].select(_ < limit).maxItem ? limit).round(0.001) }

	draw {
		var height = view.bounds.height - 22 / 3, top = this.topLevel;
		var ranges = [[max(curves[0].minItem, top - 100).min(top - 6), top]]
		++ curves.drop(1).collect { |curve| [curve.minItem, curve.maxItem] };
		var frames = 3.collect { |i| Rect(52, height * i + 24, view.bounds.width - 76, height - 28) };
		["Magnitude (dB)", "Phase (π radians)", "Group delay (samples)"].do { |title, i|
			var ticks = ZPlanePlots.ticks(*ranges[i]);
			ZPlaneWindow.label(title, Rect(frames[i].left, frames[i].top - 18, 200, 16));
			this.drawGrid(frames[i], ticks, i == 2);
			this.drawCurve(frames[i], curves[i], ticks.first, ticks.last)
		}
	}

	// Round values that span the range. A flat curve gets some room, so that rounding noise stays flat.
	*ticks { |low, high|
		var rough, step;
		if(high - low < 0.01) { low = low - 0.5; high = high + 0.5 };
		rough = high - low / 5;
		step = ([1, 2, 5, 10] * (10 ** rough.log10.floor)).detect(_ >= rough);
		^((low / step + 1e-6).floor .. (high / step - 1e-6).ceil) * step
	}

	drawGrid { |frame, ticks, isLabelled|
		var color = ZPlaneWindow.colors[\grid];
		ticks.do { |tick|
			var y = tick.linlin(ticks.first, ticks.last, frame.bottom, frame.top);
			ZPlaneWindow.line(frame.left @ y, frame.right @ y, color);
			ZPlaneWindow.label(ZPlanePlots.number(tick, 5), Rect(0, y - 7, frame.left - 6, 14), \right)
		};
		5.do { |i|
			var x = frame.width * i / 4 + frame.left, name = ZPlanePlots.nameOf(this.omegaAt(i / 4), plane.sampleRate);
			ZPlaneWindow.line(x @ frame.top, x @ frame.bottom, color);
			if(isLabelled) { ZPlaneWindow.label(name, Rect(x - 40, frame.bottom + 6, 80, 14), \center) }
		}
	}

	drawCurve { |frame, values, low, high|
		values.do { |value, i|
			var point = Point(this.fractionAt(omegas[i]) * frame.width + frame.left, value.linlin(low, high, frame.bottom, frame.top));
			if(i == 0) { Pen.moveTo(point) } { Pen.lineTo(point) }
		};
		Pen.width = 1.5;
		Pen.strokeColor = ZPlaneWindow.colors[if(plane.isStable) { \zeros } { \alarm }];
		Pen.stroke
	}
}
