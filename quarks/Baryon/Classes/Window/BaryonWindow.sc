// The window of Baryon.gui. It asks the command line what there is, and shows the answers.
BaryonWindow {
	classvar <current;
	var <project, <window, <catalog, <header, <packages, <details, <report, <activity, <commands, <piece, <reports;
	var <indexing, queries, described, describing;

	*initClass {
		BaryonInterpreter.afterStartUp {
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
		var remember = { if(this.isOpen) { BaryonWindowMemory.bounds = window.bounds } };
		var browser;
		project = Baryon.project;
		catalog = BaryonCatalog.new;
		queries = IdentityDictionary.new;
		described = Dictionary.new;
		activity = BaryonActivityPane.new;
		commands = BaryonWindowCommands(this);
		piece = BaryonPieceCommands(this);
		reports = BaryonReports(this);
		header = BaryonHeaderPane(this);
		details = BaryonDetailsPane({ |title, words| commands.run(title, words) }).isPiece_(project.notNil);
		details.onVersion = { |name, version| commands.useVersion(name, version) };
		details.onHelp = { |page| this.prOpenHelp(page) };
		packages = BaryonTablePane(catalog, { |row| this.prDescribe(row) }).onSearch_({ |text| this.prSearch(text) });
		browser = View().layout_(HLayout([packages.view, stretch: 1], details.view).margins_(0).spacing_(12));
		report = BaryonReportPane { |isShown|
			browser.visible = isShown.not;
			if(isShown.not) { packages.field.focus }
		};
		window = Window("Baryon", BaryonWindowMemory.bounds);
		window.layout = VLayout(header.view, [browser, stretch: 1], [report.view, stretch: 1], activity.view).margins_(14).spacing_(12);
		window.view.onMove_(remember).onResize_(remember);
		window.onClose = { current = nil; this.stopQueries; indexing !? (_.cancel) };
		packages.field.focus;
		this.refresh
	}

	projectMenu { ^header.projectMenu }
	buttons { ^header.buttons }

	// A recompile closes every window, and only the environment outlives it.
	recompile {
		"BARYON_OPEN_WINDOW".setenv("yes");
		thisProcess.recompile
	}

	isOpen { ^window.isClosed.not }

	busy_ { |flag|
		header.busy = flag;
		details.busy = flag
	}

	refresh {
		described.clear;
		describing = nil;
		project !? { this.prQuery(\files, ["startup"], { |files| header.showFiles(files) }, {}) };
		this.prQuery(\installed, ["list"], { |answer|
			catalog.installed = answer[\packages];
			catalog.outside = answer[\outside].asArray ++ [this.prItself];
			packages.refresh;
			this.prListAll {
				// Without a network there is simply nothing newer to show.
				this.prQuery(\outdated, ["list", "--outdated"], { |answer|
					catalog.outdated = answer[\packages];
					packages.refresh
				}, {})
			}
		})
	}

	// It goes on beside the user's commands. One that a recompile has ended is taken up by the next window.
	fetchIndex {
		var finish = { |ok|
			packages.note = "";
			if(ok) { this.prListAll } { packages.offerIndex { this.fetchIndex } }
		};
		if(indexing.notNil and: { indexing.isRunning }) { ^this };
		BaryonWindowMemory.put(\indexing, [1]);
		packages.offerIndex(nil).note_("Fetching the descriptions...");
		indexing = BaryonJob(["index"]).endsWithSclang_(true).start { |ok|
			if(ok) { BaryonWindowMemory.put(\indexing, nil) };
			if(this.isOpen) { finish.(ok) }
		}
	}

	// Commands take turns at the repository, and a change should not wait for a question.
	stopQueries {
		queries.do(_.cancel);
		queries.clear
	}

	// A piece has this package without listing it.
	prItself { ^(name: "Baryon", by: "everywhere", path: Baryon.filenameSymbol.asString.dirname.dirname) }

	prListAll { |then|
		this.prQuery(\available, ["list", "--all"], { |answer|
			catalog.available = answer[\packages];
			packages.refresh;
			this.prSearch(packages.field.string);
			if(indexing.isNil and: { answer[\indexed] == false or: { BaryonWindowMemory.at(\indexing).notNil } }) { this.fetchIndex };
			then.value
		})
	}

	// The table finds the word itself at once. Its other forms follow when the typing pauses.
	prSearch { |text|
		if(text.count(_.isAlpha) < 4) { ^this };
		{
			if(this.isOpen and: { packages.field.string == text }) {
				this.prQuery(\related, ["search"] ++ BaryonJob.operands(text), { |answer|
					catalog.relate(text, answer[\packages]);
					packages.refresh
				}, {})
			}
		}.defer(0.4)
	}

	// The help browser has only the pages of what has been compiled.
	prOpenHelp { |page|
		if(SCDoc.documents[page].isNil) { ^commands.tell("The help will be there after a recompile; that stops all sound.") };
		HelpBrowser.openHelpFor(page)
	}

	prDescribe { |row|
		var name = row !? (_[\name]);
		if(packages.rows.isEmpty and: { packages.field.string.notEmpty }) { details.showNothingFound(packages.field.string) } {
			details.show(row, name !? { described[name] })
		};
		if(name == describing) { ^this };
		describing = name;
		queries.removeAt(\info) !? (_.cancel);
		if(name.isNil or: { described[name].notNil } or: { (row[\isListed] ? row[\installed]).isNil }) { ^this };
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
