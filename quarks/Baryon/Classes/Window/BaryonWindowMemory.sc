// The numbers that the window keeps from one day to the next.
BaryonWindowMemory {
	*file { ^Platform.userConfigDir +/+ "baryon_window.yaml" }

	*at { |key| ^this.prRead[key.asString] !? (_.collect(_.asInteger)) }

	// nil forgets them.
	*put { |key, numbers|
		var all = this.prRead.put(key.asString, numbers);
		File.use(this.file, "w", { |file|
			if(file.isOpen) { all.keysValuesDo { |name, each| file.write("%: [%]\n".format(name, each.join(", "))) } }
		})
	}

	// sclang knows only the main screen, and another may have been unplugged since an earlier sclang saw it.
	*bounds {
		var screen = Window.flipY(Window.availableBounds);
		var kept = this.at(\bounds);
		var place = if(kept.size == 5) { Rect(kept[0], kept[1], kept[2].max(400), kept[3].max(300)) };
		var size = place !? (_.extent) ? Point(960, 600);
		if(place.notNil and: { kept[4] == this.prProcess or: { screen.contains(place.center.y_(place.bottom - 1)) } }) { ^place };
		^Rect(0, 0, size.x.min(screen.width), size.y.min(screen.height)).center_(screen.center)
	}

	*bounds_ { |rect| this.put(\bounds, rect.asArray.asInteger ++ this.prProcess) }

	*prProcess { ^thisProcess.tryPerform(\pid) ? 0 }

	*prRead {
		var all = if(File.exists(this.file)) { try { this.file.parseYAMLFile } { nil } };
		if(all.isKindOf(Dictionary).not) { ^Dictionary.new };
		^all.select { |numbers| numbers.isKindOf(Array) and: { numbers.every(_.isString) } }
	}
}
