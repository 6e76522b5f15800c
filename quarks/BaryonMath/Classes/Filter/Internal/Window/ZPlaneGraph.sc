// What the mouse and the keys do to the plane.
ZPlaneGraph {
	const grabPixels = 9, snapPixels = 3, gripPixels = 18;
	const backspaceKey = 0x01000003, deleteKey = 0x01000007;
	var <plane, <view, <viewport, <cursor;
	// The selection is the root itself, because an edit may shift its index.
	var <kind, root;
	var drag, isUnsettled = false;

	*new { |plane| ^super.newCopyArgs(plane).init }

	init {
		view = UserView().minSize_(Size(120, 120)).background_(ZPlaneWindow.colors[\paper]);
		viewport = ZPlaneViewport(view);
		view.drawFunc = { ZPlaneDrawing(this).draw };
		view.mouseDownAction = { |v, x, y| this.press(x @ y); view.refresh; true };
		view.mouseMoveAction = { |v, x, y| drag.value(x @ y); view.refresh; true };
		view.mouseUpAction = { this.release; true };
		view.mouseWheelAction = { |v, x, y, modifiers, dx, dy| viewport.zoom(1.01 ** dy.clip2(45), x @ y); view.refresh; true };
		this.fit
	}

	fit { viewport.fit(plane.poles ++ plane.zeros) }

	index { ^kind !? { plane.prRoots(kind).indexOf(root) } }

	selection { ^this.index !? { root } }

	press { |pixel|
		var corner = view.bounds.extent - pixel, last = pixel, offset;
		var step = { |next| var change = next - last; last = next; change };
		if(max(corner.x, corner.y) < gripPixels) {
			drag = { |next| viewport.zoom(1.004 ** step.value(next).asArray.sum, viewport.middle) };
			^this
		};
		this.select(pixel);
		cursor = viewport.toPlace(pixel);
		if(root.isNil) { drag = { |next| viewport.pan(step.value(next)) }; ^this };
		offset = viewport.toPixel(root) - pixel;
		drag = { |next| this.move(this.snap(viewport.toPlace(next + offset), kind)) }
	}

	// A pole and a zero cancel only when let go, so that one can be dragged across the other.
	release {
		var order = plane.poles.size;
		drag = nil;
		if(isUnsettled.not) { ^this };
		isUnsettled = false;
		plane.prSettle;
		if(plane.poles.size != order) { this.edited }
	}

	select { |pixel|
		var nearest = grabPixels;
		kind = root = nil;
		#[\poles, \zeros].do { |each|
			plane.prRoots(each).do { |candidate|
				var distance = viewport.toPixel(candidate).dist(pixel);
				if(distance < nearest) { nearest = distance; kind = each; root = candidate }
			}
		}
	}

	// A hand cannot hit the axis or the circle exactly, and real roots and notches need just that.
	snap { |place, kindOfRoot|
		var near = snapPixels / viewport.pixelsPerUnit;
		var polar = Point(place.x, if(place.y.abs < near) { 0.0 } { place.y }).asPolar;
		^if(kindOfRoot == \zeros and: { (polar.rho - 1).abs < near }) { Polar(1.0, polar.theta) } { polar }
	}

	// Never quite the origin, where the root would count as padding and could vanish from the hand.
	move { |place|
		var index = this.index ?? { ^this };
		root = Polar(place.rho.max(1e-9), place.theta);
		plane.prMove(kind, index, root).prBalance;
		isUnsettled = true;
		this.edited
	}

	keyDown { |char, modifiers, key|
		if(modifiers.isCtrl or: { modifiers.isCmd }) {
			switch(key, $P.ascii, { this.add(\poles) }, $Z.ascii, { this.add(\zeros) }, $D.ascii, { this.delete }, { ^false })
		} {
			case
			{ "+=-".includes(char) } { viewport.zoom(if(char == $-) { 0.8 } { 1.25 }, this.focus) }
			{ char == $0 } { this.fit }
			{ key == deleteKey or: { key == backspaceKey } } { this.delete }
			{ this.directionOf(key).notNil } { this.nudge(this.directionOf(key)) }
			{ ^false }
		};
		view.refresh;
		^true
	}

	focus { ^this.selection !? viewport.toPixel(_) ? viewport.middle }

	directionOf { |key|
		^switch(key, QKey.left, { -1 @ 0 }, QKey.right, { 1 @ 0 }, QKey.up, { 0 @ 1 }, QKey.down, { 0 @ -1 })
	}

	nudge { |direction|
		if(this.selection.isNil) { ^this };
		this.move((root.asPoint + (direction / viewport.pixelsPerUnit)).asPolar).release
	}

	add { |kindOfRoot|
		if(cursor.isNil) { ^this };
		kind = kindOfRoot;
		root = this.snap(cursor, kind);
		plane.prInsert(kind, plane.prRoots(kind).size, root);
		this.edited
	}

	delete {
		var index = this.index ?? { ^this };
		if(kind == \poles) { plane.removePole(index) } { plane.removeZero(index) };
		kind = root = nil;
		this.edited
	}

	edited { plane.function.value(plane) }
}
