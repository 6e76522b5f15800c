// What the window does with a whole piece: make it, open it, choose its files, and make it fit to travel.
BaryonPieceCommands {
	var gui, commands;

	*new { |gui| ^super.newCopyArgs(gui, gui.commands) }

	make { |folder|
		if(File.exists(folder +/+ "baryon.yaml")) { ^this.open(folder) };
		commands.ask(
			"Which packages shall" + folder.basename + "begin with?",
			"Your everyday packages come at the versions that you have now. SuperCollider then recompiles; that stops all sound.",
			["My everyday packages" -> { commands.newPiece(folder, true) }, "None" -> { commands.newPiece(folder) }]
		)
	}

	// nil is the everyday packages.
	open { |folder|
		if(Server.allRunningServers.isEmpty) { ^commands.use(folder) };
		commands.ask(
			"Switch to" + (folder !? (_.basename) ? "your everyday packages") ++ "?",
			"SuperCollider recompiles; that stops all sound.", ["Switch" -> { commands.use(folder) }]
		)
	}

	// The key is startup or main, and a path of nil takes the file away.
	chooseFile { |key, path|
		var kind = if(key == \startup) { "start-up file" } { "main file" };
		var words = [key, "--json"] ++ (path !? { BaryonJob.operands(path) } ? ["--unset"]);
		commands.start("Choosing the" + kind, words, gui.project, {
			gui.header.showFiles(commands.job.result);
			commands.succeed(commands.job.result[key] !? { |file| "The" + kind + "is now" + file } ?? { "The piece has no" + kind + "now" })
		})
	}

	bundle { |path|
		var zip = if(path.toLower.endsWith(".zip")) { path } { path ++ ".zip" };
		this.prBundle("Bundling" + gui.project.basename, BaryonJob.operands(zip), {
			commands.succeed(
				"Bundled as" + zip.basename + "(% MB)".format((commands.job.result[\bytes].asFloat / 1e6).roundUp(0.1)),
				["It plays wherever SuperCollider is, without Baryon or a network: unpack it, and evaluate Start.scd."],
				choices: ["Show the folder" -> { zip.dirname.openOS }]
			)
		})
	}

	pack {
		var title = "Packing" + gui.project.basename;
		this.prBundle(title, ["--check"], {
			var warnings = commands.notices ++ commands.job.result[\outside_packages].asArray.collect { |name|
				(text: name + "lies outside the piece's folder, and stays behind. A bundle would take it along.")
			};
			commands.start(title, ["config", "use_local_repo", "true"], gui.project, {
				commands.start(title, ["install", "--json", "--platform", "all"], gui.project, {
					commands.succeed(if(warnings.isEmpty) { "Packed" } { "Packed, but not everything will travel" }, [
						"The piece's folder now holds its packages, with their plugins for every system.",
						"Copy the whole folder. On the other machine, set Baryon up and click Open piece. No network is needed."
					], warnings)
				})
			})
		})
	}

	prBundle { |title, words, onSuccess|
		commands.start(title, ["bundle", "--json"] ++ words, gui.project, onSuccess, {
			commands.showError(
				commands.job, { this.prBundle(title, words, onSuccess) }, { this.prBundle(title, ["--keep-going"] ++ words, onSuccess) }
			)
		})
	}
}
