// Which part of the plane a view shows. Places are Points in the plane's own units.
ZPlaneViewport {
	var view, centre, reach;

	*new { |view| ^super.newCopyArgs(view) }

	// A far root would shrink the circle to a dot, so the fit has a limit; zooming out still finds it.
	fit { |roots|
		centre = 0 @ 0;
		reach = (roots.collect(_.rho) ++ 1).maxItem.min(8) * 1.32
	}

	pixelsPerUnit { ^min(view.bounds.width, view.bounds.height).max(1) / 2 / reach }

	middle { ^view.bounds.extent / 2 }

	toPixel { |place| ^(place.asPoint - centre) * (1 @ -1) * this.pixelsPerUnit + this.middle }

	toPlace { |pixel| ^(pixel - this.middle) * (1 @ -1) / this.pixelsPerUnit + centre }

	pan { |pixels| centre = centre - (pixels * (1 @ -1) / this.pixelsPerUnit) }

	// The place under the pixel stays where it is.
	zoom { |factor, pixel|
		var place = this.toPlace(pixel);
		reach = (reach / factor).clip(0.001, 1000);
		centre = centre + place - this.toPlace(pixel)
	}
}
