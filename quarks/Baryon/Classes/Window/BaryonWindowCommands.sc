// What the window's buttons run, one command at a time, and how each outcome is shown.
BaryonWindowCommands {
	var gui, <job, needsRecompile = false;

	*new { |gui| ^super.newCopyArgs(gui) }

	isBusy { ^job.notNil and: { job.isRunning } }

	// Any command, in the window's project.
	run { |title, words| this.prRunIn(gui.project, title, words) }

	use { |folder| this.prRunIn(folder, "Switching to" + (folder !? (_.basename) ? "your everyday packages"), ["use"]) }

	newPiece { |folder|
		if(File.exists(folder +/+ "baryon.yaml")) { ^this.use(folder) };
		this.prStart("Making" + folder.basename, ["init"], folder, { this.use(folder) })
	}

	index { this.prRunIn(gui.project, "Reading every quark's description", ["index"]) }

	pack {
		var title = "Packing" + gui.project.basename;
		this.prStart(title, ["config", "use_local_repo", "true"], gui.project, {
			this.prStart(title, ["install", "--json", "--platform", "all"], gui.project, {
				this.prSucceed("Packed", [
					"The piece's folder now holds all of its packages, with their plugins for every system.",
					"Copy the whole folder. On the other machine, set Baryon up and click Open piece. No network is needed."
				])
			})
		})
	}

	// It fails when it finds a fault, and still has findings to show.
	doctor {
		var show = { if(job.result.isNil) { this.showError(job, { this.doctor }) } { this.prShowFindings(job.result) } };
		this.prStart("Checking the set-up", ["doctor", "--json"], gui.project, show, show)
	}

	showError { |failed, again|
		var error = failed.error ? (text: "the command failed");
		var choices = this.prRemedies(error[\commands], failed.project, if(failed.words.includesEqual("use")) { again });
		if(error[\launcherIsMissing].notNil) { choices = ["Find Baryon's folder..." -> { this.prLocate }] };
		gui.activity.say(
			BaryonStyle.bad, this.prSentence(error[\text]),
			(error[\reasons] ++ error[\hints].asArray.collect { |hint| this.prSentence(hint) }).join("\n"),
			choices ++ ["Try again" -> again, this.prClose]
		)
	}

	prRunIn { |project, title, words, then|
		var reports = words.any { |word| #["add", "remove", "update", "install", "import", "use"].includesEqual(word) };
		if(words.includesEqual("doctor") and: { reports.not }) { ^this.doctor };
		this.prStart(title, if(reports) { ["--json"] ++ words } { words }, project, then ? {
			if(words.includesEqual("use") and: { BaryonInterpreter.follow(job) }) { gui.recompile } { this.prReport }
		})
	}

	prStart { |title, words, project, onSuccess, onFailure|
		var again = { this.prStart(title, words, project, onSuccess, onFailure) };
		if(this.isBusy) { ^this };
		gui.stopQueries;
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
				if(this.isBusy.not) { gui.refresh }
			} {
				if(ok and: { BaryonInterpreter.follow(job) }) { "Baryon: recompile the class library to use the change.".postln }
			}
		}
	}

	prReport {
		var changes = job.result !? (_[\changes]);
		var lines = changes.asArray.collect { |change|
			case
			{ change[\from].isNil } { "Added" + change[\name] + BaryonStyle.version(change[\to][\version]) }
			{ change[\to].isNil } { "Removed" + change[\name] }
			{ "Changed" + change[\name] + "from" + change[\from][\version] + "to" + change[\to][\version] }
		};
		if(job.result.isNil) { lines = job.messages.asArray.select { |each| each[\type] == "note" }.collect(_[\text]) };
		this.prSucceed("Done", lines)
	}

	prSucceed { |title, lines|
		var notices = job.messages.asArray.reject { |message| message[\type] == "note" };
		var remedies = this.prRemedies(notices.collect { |message| message[\commands].asArray }.flatten(1), job.project);
		needsRecompile = BaryonInterpreter.follow(job) or: needsRecompile;
		gui.activity.say(
			if(notices.isEmpty) { BaryonStyle.good } { BaryonStyle.attention },
			if(needsRecompile) { title ++ ". Recompile to use the change; that stops all sound." } { title },
			(lines ++ notices.collect { |message| this.prSentence(message[\text]) }).join("\n"),
			if(needsRecompile) { ["Recompile" -> { gui.recompile }] }.asArray ++ remedies ++ [this.prClose]
		)
	}

	prShowFindings { |diagnosis|
		var findings = diagnosis[\findings].asArray;
		var lines = findings.collect { |finding|
			[this.prSentence(finding[\problem])] ++ finding[\details].keep(4).collect("    " ++ _) ++ [this.prSentence(finding[\remedy])]
		};
		gui.activity.say(
			case { findings.isEmpty } { BaryonStyle.good } { diagnosis[\healthy] } { BaryonStyle.attention } { BaryonStyle.bad },
			if(diagnosis[\healthy]) { "No faults found" } { "The set-up needs mending" },
			lines.collect(_.join("\n")).join("\n\n"),
			this.prRemedies(findings.collect { |finding| finding[\commands].asArray }.flatten(1), gui.project) ++ [this.prClose]
		)
	}

	// A button says exactly what it runs.
	prRemedies { |commands, project, then|
		var distinct = commands.asArray.inject([], { |seen, words| if(seen.includesEqual(words)) { seen } { seen ++ [words] } });
		^distinct.keep(3).collect { |words|
			var line = "baryon" + words.join(" ");
			("Run:" + line) -> { this.prRunIn(project, "Running" + line, words, then) }
		}
	}

	// An install by the launcher in its new place records that place.
	prLocate {
		FileDialog({ |folder| Baryon.launcher = folder; this.run("Setting Baryon up", ["install"]) }, {}, 2, 0, true)
	}

	prClose { ^"Close" -> { gui.activity.hide } }

	prSentence { |text| ^(text.keep(1).toUpper ++ text.drop(1)).replace("`", "\"") }
}
