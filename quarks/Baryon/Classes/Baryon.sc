// The package manager, from sclang. Each method starts the command line and returns at once.
Baryon {
	*add { |names, action, recompile = true| this.prChange("add", names, action, recompile) }
	*remove { |names, action, recompile = true| this.prChange("remove", names, action, recompile) }
	*update { |names, action, recompile = true| this.prChange("update", names, action, recompile) }
	*install { |action, recompile = true| this.prChange("install", nil, action, recompile) }

	*use { |folder, action, recompile = true|
		this.prApply(BaryonJob(["use", "--json"], folder !? { folder.asString.standardizePath }), action, recompile)
	}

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
