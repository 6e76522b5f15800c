// Paints a ZPlaneGraph once.
ZPlaneDrawing {
	var graph, plane, viewport, extent, colors;

	*new { |graph|
		^super.newCopyArgs(graph, graph.plane, graph.viewport, graph.view.bounds.extent, ZPlaneWindow.colors)
	}

	draw {
		this.drawGrid;
		this.drawCircle(1, if(plane.isStable) { colors[\ink] } { colors[\alarm] }, 1.5);
		#[\zeros, \poles].do(this.drawRoots(_));
		this.drawSelection;
		[5, 9, 13].do { |inset| ZPlaneWindow.line(extent - (inset @ 2), extent - (2 @ inset), colors[\ink]) }
	}

	drawGrid {
		Pen.fillColor = colors[\disc];
		Pen.fillOval(this.square(0 @ 0, viewport.pixelsPerUnit));
		[0.25, 0.5, 0.75].do(this.drawCircle(_, colors[\grid], 1));
		4.do { |i|
			var end = Polar(1, i * 0.25pi);
			ZPlaneWindow.line(viewport.toPixel(end), viewport.toPixel(end.neg), colors[\grid])
		};
		5.do { |i|
			var anchor = viewport.toPixel(Polar(1, i * 0.25pi)) + (Polar(1, i * -0.25pi).asPoint * (30 @ 14));
			ZPlaneWindow.label(ZPlanePlots.nameOf(i * 0.25pi, plane.sampleRate), Rect.aboutPoint(anchor, 40, 8), \center)
		}
	}

	square { |place, radius| ^Rect.aboutPoint(viewport.toPixel(place), radius, radius) }

	drawCircle { |radius, color, width|
		Pen.width = width;
		Pen.strokeColor = color;
		Pen.strokeOval(this.square(0 @ 0, radius * viewport.pixelsPerUnit))
	}

	drawRoots { |kind|
		var roots = plane.prRoots(kind);
		roots.do { |root, i|
			var twins = roots.selectIndices(ZPlaneRoots.coincide(root, _)), box = this.square(root, 5);
			var color = if(kind == \poles and: { root.rho >= 1 }) { colors[\alarm] } { colors[kind] };
			if(twins.first == i) {
				if(kind == \poles) { this.drawCross(box, color) } { this.drawRing(box, color, 2) };
				if(twins.size > 1) { ZPlaneWindow.label(twins.size, Rect(box.right + 2, box.top - 12, 30, 14), \left, color) }
			}
		}
	}

	drawCross { |box, color|
		ZPlaneWindow.line(box.leftTop, box.rightBottom, color, 2);
		ZPlaneWindow.line(box.leftBottom, box.rightTop, color, 2)
	}

	drawRing { |box, color, width|
		Pen.width = width;
		Pen.strokeColor = color;
		Pen.strokeOval(box)
	}

	drawSelection {
		var place = graph.selection ? graph.cursor ?? { ^this };
		var name = if(graph.selection.isNil) { "Cursor" } { if(graph.kind == \poles) { "Pole" } { "Zero" } };
		this.drawRing(this.square(place, if(graph.selection.isNil) { 2 } { 11 }), colors[\ink], 1);
		ZPlaneWindow.label(
			"%: radius % at %".format(name, place.rho.round(0.00001), ZPlanePlots.nameOf(place.theta, plane.sampleRate)),
			Rect(8, 4, extent.x - 16, 16)
		)
	}
}
