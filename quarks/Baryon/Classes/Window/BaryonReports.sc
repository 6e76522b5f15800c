// The window's long answers: the history, what an update would change, and what is wrong with the set-up.
BaryonReports {
	var gui;

	*new { |gui| ^super.newCopyArgs(gui) }

	history {
		this.prAsk("Reading the history", ["history"], gui.project, { |answer|
			var all = answer[\history].asArray;
			// To go back to before Baryon came would take this window away.
			var reach = all.detectIndex { |entry| entry[\changes].any { |each| each[\name] == "Baryon" and: { each[\from].isNil } } };
			var entries = all.keep(100).collect { |entry, index| this.prPast(entry, index, index < (reach ? inf)) };
			gui.report.show(BaryonStyle.text, if(all.isEmpty) { "Nothing has changed yet" } { "History" }, entries)
		})
	}

	changes {
		this.prAsk("Looking for updates", ["changes"], gui.project, { |answer|
			var changes = answer[\changes].asArray;
			var notices = gui.commands.notices.collect { |message|
				(title: BaryonWords.sentence(message[\text]), color: BaryonStyle.attention)
			};
			if(changes.isEmpty) {
				if(notices.isEmpty) { gui.commands.succeed("There is nothing to update") } { gui.commands.succeed("No update was found") }
			} {
				gui.report.show(
					BaryonStyle.text, "An update would change" + BaryonWords.count(changes.size, "package") ++ ". History can undo it.",
					notices ++ changes.collect { |change| this.prComing(change) },
					["Update all now" -> { gui.commands.run("Updating", ["update"]) }]
				)
			}
		})
	}

	doctor { this.examine(gui.project) }

	// The command fails when it finds a fault, and still has findings to show.
	examine { |project|
		this.prAsk("Checking the set-up", ["doctor"], project, { |diagnosis|
			var findings = diagnosis[\findings].asArray;
			var title = BaryonWords.sentence(diagnosis[\summary] ?? {
				case { findings.isEmpty } { "No faults found" } { diagnosis[\healthy] } { "Some things need a look" } { "The set-up needs mending" }
			});
			if(findings.isEmpty) { gui.commands.succeed(title) } {
				gui.report.show(
					if(diagnosis[\healthy]) { BaryonStyle.attention } { BaryonStyle.bad }, title,
					findings.collect { |finding| this.prFinding(finding, project) }
				)
			}
		})
	}

	prAsk { |title, words, project, onAnswer|
		var show = {
			var job = gui.commands.job;
			if(job.result.isNil) { gui.commands.showError(job, { this.prAsk(title, words, project, onAnswer) }) } {
				gui.commands.remind;
				onAnswer.value(job.result)
			}
		};
		gui.commands.start(title, words ++ ["--json"], project, show, show)
	}

	prPast { |entry, index, canUndo|
		var isUndo = entry[\undoes].size > 0;
		var lines = BaryonWords.some(entry[\changes].asArray.collect { |change| BaryonWords.change(change) }, 12);
		var label = case { index > 0 } { "Go back to before this" } { isUndo } { "Redo" } { "Undo" };
		^(
			title: [
				BaryonWords.time(entry[\time]), entry[\supercollider] !? ("with SuperCollider " ++ _),
				if(isUndo) { "an undo" }, if(entry[\undone] == true) { "undone since" }
			].reject(_.isNil).join(", "),
			color: if(entry[\undone] == true) { BaryonStyle.faint },
			lines: if(lines.isEmpty) { [BaryonWords.label(BaryonWords.unquote(entry[\command].asString))] } { lines },
			choices: if(canUndo) { [label -> { gui.commands.run("Going back", ["undo", entry[\number]]) }] }
		)
	}

	prComing { |change|
		var side = { |state, date| state[\version] ++ (date !? { " (" ++ BaryonWords.day(date) ++ ")" } ? "") };
		var named = { |gone| gone[\class] ++ (gone[\method] !? { |method| "." ++ method.drop(method.beginsWith("*").binaryValue) } ? "") };
		var removed = change[\removed].asArray;
		var uses = removed.collect { |gone|
			gone[\uses].asArray.collect { |use| "% goes, and % uses it in line %: %".format(named.(gone), use[\file], use[\line], use[\text]) }
		}.flatten(1);
		var unused = removed.select { |gone| gone[\uses].size == 0 }.collect(named);
		var commits = change[\commits].asArray.keep(8);
		var earlier = (change[\commit_count] ? 0).asInteger - commits.size;
		^(
			title: case
				{ change[\from].isNil } { change[\name] + side.(change[\to], change[\to_date]) + "would be added" }
				{ change[\to].isNil } { change[\name] + "would be removed" }
				{ change[\name] ++ ": from" + side.(change[\from], change[\from_date]) + "to" + side.(change[\to], change[\to_date]) },
			color: if(uses.notEmpty) { BaryonStyle.bad },
			lines: BaryonWords.some(uses, 12)
				++ if(change[\compared] == false) { ["Its classes could not be compared, so some that you use may go."] }
				++ if(unused.notEmpty) { ["These go:" + BaryonWords.some(unused, 20).join(", ")] }
				++ commits.collect { |commit| "•" + commit[\subject] ++ (commit[\date] !? { |date| " (" ++ BaryonWords.day(date) ++ ")" } ? "") }
				++ if(earlier > 0) { ["and" + BaryonWords.count(earlier, "earlier change")] }
		)
	}

	prFinding { |finding, project|
		^(
			title: BaryonWords.sentence(finding[\problem]),
			color: if(finding[\severity] == "note") { BaryonStyle.attention } { BaryonStyle.bad },
			lines: BaryonWords.some(finding[\details], 6) ++ [BaryonWords.hint(finding[\remedy], finding[\commands])],
			choices: gui.commands.remedies(finding[\commands], project)
		)
	}
}
