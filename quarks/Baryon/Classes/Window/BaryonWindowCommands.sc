// Runs the window's commands, one at a time, and shows what came of each.
BaryonWindowCommands {
	var gui, <job, <needsRecompile = false;

	*new { |gui| ^super.newCopyArgs(gui) }

	isBusy { ^job.notNil and: { job.isRunning } }

	// Any command, in the window's project.
	run { |title, words| this.prRunIn(gui.project, title, words) }

	use { |folder| this.prRunIn(folder, "Switching to" + (folder !? (_.basename) ? "your everyday packages"), ["use"]) }

	// The recompile would take a warning off the screen, so then the switch waits for a click.
	newPiece { |folder, fromGlobal = false|
		if(File.exists(folder +/+ "baryon.yaml")) { ^this.use(folder) };
		this.start("Making" + folder.basename, ["init"] ++ if(fromGlobal) { ["--from-global"] }, folder, {
			if(this.notices.every { |message| message[\type] != "warning" }) { this.use(folder) } {
				this.succeed("Made" + folder.basename, choices: ["Switch to it" -> { this.use(folder) }])
			}
		})
	}

	useVersion { |name, version|
		this.start("Changing" + name, ["--json", "add"] ++ BaryonJob.operands([name, "=" ++ version]), gui.project, {
			if(job.result[\changes].any { |change| change[\name] == name }) { this.prReport } {
				this.succeed(name + "has not changed", nil, [(text: "what you have already counts as version" + version ++ ". Updates will now leave it there.")])
			}
		})
	}

	index { gui.fetchIndex }
	pack { gui.piece.pack }
	doctor { gui.reports.doctor }

	// Without onFailure, the error is shown.
	start { |title, words, project, onSuccess, onFailure|
		var again = { this.start(title, words, project, onSuccess, onFailure) };
		if(this.isBusy) { ^this };
		gui.stopQueries;
		gui.report.hide;
		gui.busy = true;
		job = BaryonJob(words, project).postMessages;
		job.onProgress = { |steps| if(gui.isOpen) { gui.activity.progress(steps) } };
		gui.activity.work(title, { job.cancel });
		job.start { |ok|
			if(gui.isOpen) {
				gui.busy = false;
				case
				{ ok } { onSuccess.value }
				{ job.wasCancelled } { gui.activity.say(BaryonStyle.faint, "Cancelled", "", [this.prClose]) }
				{ (onFailure ? { this.showError(job, again) }).value };
				if(this.isBusy.not and: { gui.isOpen }) { gui.refresh }
			} {
				if(ok and: { BaryonInterpreter.follow(job) }) { "Baryon: recompile the class library to use the change.".postln }
			}
		}
	}

	// The last command's warnings and announcements.
	notices { ^job.messages.asArray.reject { |message| message[\type] == "note" } }

	// Choices are label -> function.
	succeed { |title, lines, warnings, choices|
		var notices = warnings.asArray ++ this.notices;
		var texts = notices.collect { |message| BaryonWords.hint(message[\text], message[\commands]) };
		var remedies = this.remedies(notices.collect { |message| message[\commands].asArray }.flatten(1), job.project);
		needsRecompile = BaryonInterpreter.follow(job) or: needsRecompile;
		gui.activity.say(
			if(notices.isEmpty) { BaryonStyle.good } { BaryonStyle.attention },
			if(needsRecompile) { title ++ ". Recompile to use the change; that stops all sound." } { title },
			(BaryonWords.distinct(texts) ++ lines).join("\n"),
			this.prRecompile ++ choices ++ remedies ++ [this.prClose]
		)
	}

	ask { |title, text, choices| gui.activity.say(BaryonStyle.accent, title, text, choices ++ ["Cancel" -> { this.remind }]) }

	tell { |title| gui.activity.say(BaryonStyle.attention, title, "", this.prRecompile ++ [this.prClose]) }

	remind { if(needsRecompile) { this.tell("A change waits for a recompile; that stops all sound.") } { this.dismiss } }

	dismiss { gui.activity.hide }

	// `anyway` runs the command with --keep-going, where a hint offers that.
	showError { |failed, again, anyway|
		var error = failed.error ? (text: "the command failed");
		var hints = error[\hints].asArray.collect { |hint| BaryonWords.hint(hint, error[\commands]) };
		var choices = this.remedies(error[\commands], failed.project, if(failed.words.includesEqual("use")) { again });
		if(error[\launcherIsMissing].notNil) { choices = ["Find Baryon's folder..." -> { this.prLocate }] };
		choices = choices ++ ["Try again" -> again];
		if(anyway.notNil and: { hints.any(_.contains("--keep-going")) }) {
			hints = hints.collect(_.replace("--keep-going", "\"Go on anyway\""));
			choices = choices ++ ["Go on anyway" -> anyway]
		};
		gui.activity.say(
			BaryonStyle.bad, BaryonWords.sentence(error[\text]), (error[\reasons] ++ hints).join("\n"), choices ++ [this.prClose]
		)
	}

	// A choice for each command that a message offers. One that names its own project runs there.
	remedies { |commands, project, then|
		^BaryonWords.distinct(commands).keep(3).collect { |words|
			var label = BaryonWords.label(words);
			var place = case { words.includesEqual("--global") } { nil } { words.first == "-C" } { words[1] } { project };
			var rest = words.drop(if(words.first == "-C") { 2 } { 0 }).reject(_ == "--global");
			label -> { this.prRunIn(place, label, rest, then) }
		}
	}

	prRunIn { |project, title, words, then|
		var reports = #["add", "remove", "update", "install", "import", "use", "undo"].includesEqual(words.first);
		if(words.first == "doctor") { ^gui.reports.examine(project) };
		this.start(title, if(reports) { ["--json"] ++ words } { words }, project, then ? {
			if(words.first == "use" and: { BaryonInterpreter.follow(job) }) { gui.recompile } { this.prReport }
		})
	}

	prReport {
		var lines = if(job.result.notNil) { job.result[\changes].asArray.collect { |change| BaryonWords.change(change) } } {
			job.messages.asArray.select { |each| each[\type] == "note" }.collect(_[\text])
		};
		var isIdle = lines.isEmpty and: { job.installed.notNil } and: { job.installed[\changed].not };
		this.succeed(if(isIdle and: { job.words.includesEqual("use").not }) { "No package has changed" } { "Done" }, lines)
	}

	// An install by the launcher in its new place records that place.
	prLocate {
		FileDialog({ |folder| Baryon.launcher = folder; this.run("Setting Baryon up", ["install"]) }, {}, 2, 0, true)
	}

	prRecompile { ^if(needsRecompile) { ["Recompile" -> { gui.recompile }] } { [] } }
	prClose { ^"Close" -> { this.dismiss } }
}
