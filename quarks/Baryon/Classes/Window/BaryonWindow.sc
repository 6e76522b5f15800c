// The window of Baryon.gui. It asks the command line what there is, and shows the answers.
BaryonWindow {
	classvar <current;
	var <project, <window, <catalog, <packages, <details, <activity, <commands, <projectMenu, <buttons;
	var queries, described, describing;

	*initClass {
		Class.initClassTree(StartUp);
		StartUp.add {
			if("BARYON_OPEN_WINDOW".getenv.notNil) {
				"BARYON_OPEN_WINDOW".unsetenv;
				{ this.front }.defer(0.1)
			}
		}
	}

	*front {
		if(\Window.asClass.isNil) { Error("Baryon.gui needs an sclang that can show windows").throw };
		current = current ?? { super.new.prInit };
		current.window.front;
		^current
	}

	prInit {
		project = Baryon.project;
		catalog = BaryonCatalog.new;
		queries = IdentityDictionary.new;
		described = Dictionary.new;
		activity = BaryonActivityPane.new;
		commands = BaryonWindowCommands(this);
		details = BaryonDetailsPane { |title, words| commands.run(title, words) };
		packages = BaryonTablePane(catalog, { |row| this.prDescribe(row) });
		window = Window("Baryon", Rect.aboutPoint(Window.availableBounds.center, 480, 290));
		window.layout = VLayout(
			this.prHeader, [HLayout([packages.view, stretch: 1], details.view).spacing_(12), stretch: 1], activity.view
		).margins_(14).spacing_(12);
		window.onClose = { current = nil; this.stopQueries };
		packages.field.focus;
		this.refresh
	}

	prHeader {
		var folders = ([project] ++ BaryonInterpreter.recentProjects.reject(_ == project)).reject(_.isNil);
		var names = folders.collect(_.basename);
		names = names.collect { |name, index| if(names.occurrencesOf(name) > 1) { folders[index] } { name } };
		projectMenu = PopUpMenu().font_(BaryonStyle.font(13, true)).minHeight_(28).fixedWidth_(230);
		projectMenu.items_(["Everyday packages"] ++ names.collect("Piece: " ++ _)).value_(project.notNil.binaryValue);
		projectMenu.action = {
			var folder = ([nil] ++ folders)[projectMenu.value];
			projectMenu.value = project.notNil.binaryValue;
			if(folder != project) { commands.use(folder) }
		};
		buttons = [
			BaryonStyle.button("New piece...", { FileDialog({ |path| commands.newPiece(path) }, {}, 0, 1, true, this.prNear) }),
			BaryonStyle.button("Open piece...", { FileDialog({ |path| commands.use(path) }, {}, 2, 0, true, this.prNear) }),
			BaryonStyle.button("Pack for a tour", { commands.pack }).visible_(project.notNil),
			BaryonStyle.button("Check set-up", { commands.doctor })
		];
		^HLayout(projectMenu, buttons[0], buttons[1], nil, buttons[2], buttons[3])
	}

	// A recompile closes every window, and only the environment outlives it.
	recompile {
		"BARYON_OPEN_WINDOW".setenv("yes");
		thisProcess.recompile
	}

	prNear { ^project !? (_.dirname) ? Platform.userHomeDir }

	isOpen { ^window.isClosed.not }

	busy_ { |flag|
		(buttons ++ [projectMenu]).do { |each| each.enabled = flag.not };
		details.busy = flag
	}

	refresh {
		described.clear;
		describing = nil;
		this.prQuery(\installed, ["list"], { |answer|
			catalog.installed = answer[\packages];
			packages.refresh;
			this.prQuery(\available, ["list", "--all"], { |answer|
				catalog.available = answer[\packages];
				packages.refresh;
				if(answer[\indexed] == false) { packages.offerIndex { commands.index } } { packages.offerIndex(nil) };
				// Without a network there is simply nothing newer to show.
				this.prQuery(\outdated, ["list", "--outdated"], { |answer|
					catalog.outdated = answer[\packages];
					packages.refresh
				}, {})
			})
		})
	}

	// Commands take turns at the repository, and a change should not wait for a question.
	stopQueries {
		queries.do(_.cancel);
		queries.clear
	}

	prDescribe { |row|
		var name = row !? (_[\name]);
		details.show(row, name !? { described[name] });
		if(name == describing) { ^this };
		describing = name;
		queries.removeAt(\info) !? (_.cancel);
		if(name.isNil or: { row[\isTyped].notNil } or: { described[name].notNil }) { ^this };
		// The wait lets typing and arrow keys pass over a row.
		{
			if(describing == name and: { this.isOpen } and: { commands.isBusy.not }) {
				this.prQuery(\info, ["info"] ++ BaryonJob.operands(name), { |answer|
					described[name] = answer.first;
					details.show(details.row, answer.first)
				}, {})
			}
		}.defer(0.4)
	}

	// Only the latest question of each kind is answered.
	prQuery { |kind, words, onAnswer, onFailure|
		var job = BaryonJob(["--json"] ++ words, project);
		queries[kind] !? (_.cancel);
		queries[kind] = job;
		job.start { |ok|
			if(queries[kind] === job) {
				queries.removeAt(kind);
				case
				{ ok and: { job.result.notNil } } { onAnswer.value(job.result) }
				{ onFailure.notNil } { onFailure.value }
				// What came of the user's own command matters more.
				{ activity.view.visible.not } { commands.showError(job, { activity.hide; this.refresh }) }
			}
		}
	}
}
