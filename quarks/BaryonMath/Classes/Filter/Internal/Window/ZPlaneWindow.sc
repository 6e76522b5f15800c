// The plane on the left, its responses on the right, and a line that says whether the filter is stable.
ZPlaneWindow {
	classvar <colors;
	var plane, <window, <graph, <plots, <status, isDue = false;

	*initClass {
		colors = (
			paper: Color(0.99, 0.99, 0.98), grid: Color.gray(0.88), ink: Color.gray(0.25), disc: Color(0.93, 0.96, 0.99),
			poles: Color(0.8, 0.33, 0.0), zeros: Color(0.05, 0.4, 0.75), alarm: Color(0.78, 0.1, 0.12)
		)
	}

	*new { |plane, bounds| ^super.newCopyArgs(plane).init(bounds) }

	init { |bounds|
		var keys = StaticText().font_(Font.sansSerif(11)).minWidth_(1).string_(
			"Click, then Ctrl+P: pole    Ctrl+Z: zero    Ctrl+D: delete    Arrows: nudge    "
			"Wheel, + and -: zoom    0: fit    L: log axis    Space: listen"
		);
		window = Window("ZPlane", bounds ?? { Rect(0, 0, 960, 540).center_(Window.availableBounds.center) });
		graph = ZPlaneGraph(plane);
		plots = ZPlanePlots(plane);
		status = StaticText().font_(Font.sansSerif(13, true)).minHeight_(24);
		window.layout = VLayout([HLayout([graph.view, stretch: 1], [plots.view, stretch: 1]), stretch: 1], status, keys);
		window.view.keyDownAction = { |view, char, modifiers, unicode, keycode, key| this.keyDown(char, modifiers, key) };
		window.onClose = { plane.removeDependant(this); plane.stop };
		plane.addDependant(this);
		graph.view.focus;
		this.refresh
	}

	keyDown { |char, modifiers, key|
		if(char == $l or: { char == $L }) { plots.toggleAxis; ^true };
		if(char == Char.space) { if(plane.isPlaying) { plane.stop } { plane.play }; ^true };
		^graph.keyDown(char, modifiers, key)
	}

	// Changes may come from any clock, and faster than the screen can show them.
	update {
		if(isDue) { ^this };
		isDue = true;
		AppClock.sched(0, { isDue = false; if(window.isClosed.not) { this.refresh }; nil })
	}

	refresh {
		var stable = plane.isStable, radius = (plane.poles.collect(_.rho) ++ 0.0).maxItem.round(0.00001);
		status.background = if(stable) { colors[\disc] } { colors[\alarm] };
		status.stringColor = if(stable) { colors[\ink] } { Color.white };
		status.string = if(stable) {
			" Stable: order %, largest pole radius %".format(plane.poles.size, radius)
		} {
			" UNSTABLE: a pole has radius %. Move it inside the circle.".format(radius)
		};
		graph.view.refresh;
		plots.refresh
	}

	*label { |text, rect, align = \left, color|
		var selector = (left: \stringLeftJustIn, center: \stringCenteredIn, right: \stringRightJustIn)[align];
		Pen.perform(selector, text.asString, rect, Font.sansSerif(11), color ? colors[\ink])
	}

	*line { |from, to, color, width = 1|
		Pen.width = width;
		Pen.strokeColor = color;
		Pen.line(from, to);
		Pen.stroke
	}
}
