// The package manager, from sclang. Each method starts the command line and returns at once.
Baryon {
	*add { |names, action, recompile = true| this.prChange("add", names, action, recompile) }
	*remove { |names, action, recompile = true| this.prChange("remove", names, action, recompile) }
	*update { |names, action, recompile = true| this.prChange("update", names, action, recompile) }
	*install { |action, recompile = true| this.prChange("install", nil, action, recompile) }
	*undo { |number, action, recompile = true| this.prChange("undo", number, action, recompile) }

	*use { |folder, action, recompile = true|
		this.prApply(BaryonJob(["use", "--json"], folder !? { folder.asString.standardizePath }), action, recompile)
	}

	*init { |folder, fromGlobal = false, action|
		var words = ["init", "--json"] ++ if(fromGlobal) { ["--from-global"] };
		if(folder.isNil) { Error("Baryon.init needs the folder of the new piece").throw };
		this.prApply(BaryonJob(words, folder.asString.standardizePath), action, false)
	}

	*startup { |file, action, recompile = true| this.prChooseFile("startup", file, action, recompile) }
	*main { |file, action| this.prChooseFile("main", file, action, false) }

	*bundle { |zip, action, keepGoing = false|
		var words = zip !? { BaryonJob.operands(zip.asString.standardizePath) } ? ["--check"];
		this.prApply(BaryonJob(["bundle", "--json"] ++ if(keepGoing) { ["--keep-going"] } ++ words, this.project), action, false)
	}

	*config { |key, values, action|
		var words = if(values.isString) { [values] } { values.asArray };
		this.prAsk("config", (key !? [key]).asArray ++ words, action, \settings)
	}

	// The job is the answer, since only its `cancel` ends the piece.
	*keepAlive { |file, action|
		var job = BaryonJob(["run", "--keep-alive"] ++ BaryonJob.operands(file !? (_.standardizePath)), this.project);
		^job.endsWithSclang_(true).postMessages.start(action)
	}

	*history { |action| this.prAsk("history", nil, action, \history) }
	*changes { |names, action| this.prAsk("changes", names, action, \changes) }
	*list { |action| this.prAsk("list", nil, action, \packages) }
	*search { |text, action| this.prAsk("search", text, action, \packages) }
	*doctor { |action| this.prAsk("doctor", nil, action, \findings) }

	*gui { ^BaryonWindow.front }

	*project { ^BaryonInterpreter.project }
	*launcher { ^BaryonLauncher.path }
	*launcher_ { |path| BaryonLauncher.path = path }

	*prChange { |verb, names, action, recompile|
		this.prApply(BaryonJob([verb, "--json"] ++ BaryonJob.operands(names), this.project), action, recompile)
	}

	// A file of nil asks which one it is, and false takes it away.
	*prChooseFile { |verb, file, action, recompile|
		var words = if(file == false) { ["--unset"] } { BaryonJob.operands(file !? { file.asString.standardizePath }) };
		if(file.isNil and: { action.isNil }) { ^this.prAsk(verb) };
		this.prApply(BaryonJob([verb, "--json"] ++ words, this.project), action, recompile)
	}

	// A piece may say Baryon.add each time that it starts, so only a real change recompiles.
	*prApply { |job, action, recompile|
		job.postMessages.start { |ok|
			var changed = ok and: { BaryonInterpreter.follow(job) };
			if(changed and: { recompile.not }) { "Baryon: recompile the class library to use the change.".postln };
			protect { action.value(ok, job.result) } { if(changed and: { recompile }) { thisProcess.recompile } }
		}
	}

	// Without an action, the command line's own text is posted.
	*prAsk { |verb, operands, action, key|
		var job = BaryonJob([verb] ++ (action !? ["--json"]) ++ BaryonJob.operands(operands), this.project);
		job.postMessages.start { |ok|
			if(action.isNil) { job.output.post } { action.value(ok, job.result !? (_[key]) ? []) }
		}
	}
}
