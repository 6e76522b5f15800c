// One run of the command line. sclang cannot read a pipe without waiting, so the output goes to files, which are polled.
BaryonJob {
	classvar count = 0, running;
	var <words, <project, <>onMessage, <>onProgress, <>endsWithSclang = false;
	var <output = "", <result, <installed, <error, <messages, <wasCancelled = false;
	var action, pid, files, offset = 0, status, plainLines, hasExited = false;

	*initClass {
		running = IdentitySet.new;
		Class.initClassTree(ShutDown);
		ShutDown.add { running.select(_.endsWithSclang).do(_.cancel); running.do(_.prDeleteFiles) }
	}

	// A project of nil is the global one.
	*new { |words, project| ^super.newCopyArgs(words.collect(_.asString), project) }

	// One name or several, as words that cannot be taken for flags.
	*operands { |names|
		var words = if(names.isString) { [names] } { names.asArray.collect(_.asString) };
		^if(words.any(_.beginsWith("-"))) { ["--"] ++ words } { words }
	}

	// The action gets whether the command succeeded. It is called later, on AppClock.
	start { |argAction|
		var folder = Platform.userAppSupportDir +/+ "baryon-jobs";
		var scope = if(project.isNil) { ["--global"] } { ["-C", project] };
		var speaker = BaryonInterpreter.program !? { |path| ["--use-sclang=" ++ path] };
		action = argAction;
		count = count + 1;
		files = [".out", ".err"].collect { |ending| folder +/+ [Date.seed.asHexString, count].join("-") ++ ending };
		if(BaryonLauncher.path.isNil) {
			this.prReceive(BaryonLauncher.missing);
			hasExited = true
		} {
			File.mkdir(folder);
			pid = BaryonLauncher.start(speaker ++ ["--json-messages"] ++ scope ++ words, files[0], files[1], { hasExited = true })
		};
		running.add(this);
		// Unlike a Routine, a SkipJack outlives Cmd-period.
		SkipJack({ this.prPoll }, 0.05, { this.isRunning.not }, "Baryon", AppClock)
	}

	isRunning { ^running.includes(this) }

	cancel {
		if(this.isRunning and: { hasExited.not }) {
			wasCancelled = true;
			BaryonLauncher.stop(pid)
		}
	}

	// Posts each message, and a step's progress every two seconds.
	postMessages {
		var posted = Main.elapsedTime;
		onMessage = { |message|
			switch(message[\type],
				"error", { BaryonJob.describe(message).error },
				"warning", { message[\text].warn },
				{ message[\text].postln }
			)
		};
		onProgress = { |steps|
			if(Main.elapsedTime - posted >= 2) {
				posted = Main.elapsedTime;
				steps.do { |step| (step[\label] ++ ":" + step[\text]).postln }
			}
		}
	}

	*describe { |error|
		^([error[\text]] ++ error[\reasons].collect("  " ++ _) ++ error[\hints].collect("hint: " ++ _)).join("\n")
	}

	// JSON as Events and Arrays. sclang's parser reads every value as text, so the known flags are converted here.
	*parse { |json|
		var flags = #["changed", "compared", "direct", "everywhere", "healthy", "indexed", "undone"];
		var convert = { |value|
			case
			{ value.isKindOf(Dictionary) } {
				var event = ();
				value.keysValuesDo { |key, each|
					event[key.asSymbol] = if(flags.includesEqual(key)) { each == "true" } { convert.(each) }
				};
				event
			}
			{ value.isKindOf(Array) } { value.collect(convert) }
			{ value }
		};
		^if("{[".includes(json.first ? $ )) { try { convert.(json.parseYAML) } { nil } }
	}

	prPoll {
		var isOver = hasExited;
		var fresh = this.prRead(files[1], offset);
		var whole = if(isOver) { fresh } { fresh.keep((fresh.findBackwards("\n") ? -1) + 1) };
		offset = offset + whole.size;
		whole.split($\n).reject(_.isEmpty).do { |line|
			var message = if(line.beginsWith("{\"type\"")) { BaryonJob.parse(line) };
			if(message.notNil) { this.prReceive(message) } { plainLines = plainLines.add(line) }
		};
		if(isOver) { this.prFinish }
	}

	prReceive { |message|
		switch(message[\type],
			"progress", { onProgress.value(message[\steps]) },
			"installed", { installed = message },
			"exit", { status = message[\status].asInteger },
			{
				if(message[\type] == "error") { error = message } { messages = messages.add(message) };
				onMessage.value(message)
			}
		)
	}

	// sclang reports a killed process as a success, so only Baryon's own last line counts.
	prFinish {
		running.remove(this);
		output = this.prRead(files[0], 0);
		result = if(words.includesEqual("--json")) { BaryonJob.parse(output) };
		this.prDeleteFiles;
		if(status.isNil and: { error.isNil } and: { wasCancelled.not }) {
			this.prReceive((
				type: "error", text: "Baryon stopped before it had finished",
				reasons: plainLines.asArray.keep(-10), hints: [], commands: []
			))
		};
		action.value(status == 0)
	}

	prRead { |path, start|
		var text = "";
		if(File.exists(path) and: { File.fileSize(path) > start }) {
			File.use(path, "rb", { |file|
				text = String.newClear(file.length - start);
				file.seek(start, 0);
				file.read(text)
			})
		};
		^text
	}

	prDeleteFiles { files.do { |path| File.delete(path) } }
}
