// The head of the window: which piece it is, and what can be done with all of it.
BaryonHeaderPane {
	var gui;
	var <view, <projectMenu, <buttons, <fileMenus;

	*new { |gui| ^super.newCopyArgs(gui).prInit }

	prInit {
		var near = gui.project !? (_.dirname) ? Platform.userHomeDir;
		var piece = gui.piece, reports = gui.reports;
		buttons = BaryonStyle.buttons([
			"New piece..." -> { FileDialog({ |path| piece.make(path) }, {}, 0, 1, true, near) },
			"Open piece..." -> { FileDialog({ |path| piece.open(path) }, {}, 2, 0, true, near) },
			"Update all..." -> { reports.changes },
			"History" -> { reports.history },
			"Check set-up" -> { reports.doctor }
		]);
		fileMenus = IdentityDictionary.new;
		this.prMakeProjectMenu;
		view = View().layout_(VLayout(HLayout(projectMenu, buttons[0], buttons[1], nil, *buttons[2..])).margins_(0));
		gui.project !? { view.layout.add(this.prPieceRow(piece, near)) }
	}

	busy_ { |flag| (buttons ++ [projectMenu] ++ fileMenus.values).do { |each| each.enabled = flag.not } }

	// The files are what `baryon startup` says.
	showFiles { |files|
		fileMenus.keysValuesDo { |key, menu|
			var none = if(key == \startup) { "Your usual one" } { "None" };
			menu.items = (files[key] !? [files[key]]).asArray ++ [none, "Choose a file..."]
		}
	}

	prMakeProjectMenu {
		var project = gui.project;
		var folders = ([project] ++ BaryonInterpreter.recentProjects.reject(_ == project)).reject(_.isNil);
		var names = folders.collect(_.basename);
		names = names.collect { |name, index| if(names.occurrencesOf(name) > 1) { folders[index] } { name } };
		projectMenu = BaryonStyle.menu.font_(BaryonStyle.font(13, true)).fixedWidth_(230);
		projectMenu.items_(["Everyday packages"] ++ names.collect("Piece: " ++ _)).value_(project.notNil.binaryValue);
		projectMenu.action = {
			var folder = ([nil] ++ folders)[projectMenu.value];
			projectMenu.value = project.notNil.binaryValue;
			if(folder != project) { gui.piece.open(folder) }
		}
	}

	prPieceRow { |piece, near|
		var own = BaryonStyle.buttons([
			"Pack for a tour" -> { piece.pack },
			"Bundle..." -> { FileDialog({ |path| piece.bundle(path) }, {}, 0, 1, true, near +/+ gui.project.basename ++ ".zip") }
		]);
		buttons = buttons ++ own;
		^HLayout(
			BaryonStyle.label("Start-up file"), this.prFileMenu(\startup, "Runs in place of your usual startup.scd."),
			BaryonStyle.label("Main file"), this.prFileMenu(\main, "What a bundle plays, after the start-up file."),
			[View(), stretch: 1], *own
		)
	}

	// Its first item is how things stand, and its last two are the choices.
	prFileMenu { |key, explanation|
		var menu = BaryonStyle.menu.fixedWidth_(170).toolTip_(explanation).items_(["..."]);
		fileMenus[key] = menu;
		^menu.action_ {
			var fromEnd = menu.items.size - menu.value;
			menu.value = 0;
			if(fromEnd == 1) { FileDialog({ |path| gui.piece.chooseFile(key, path) }, {}, 1, 0, true, gui.project) };
			if(fromEnd == 2) { gui.piece.chooseFile(key, nil) }
		}
	}
}
