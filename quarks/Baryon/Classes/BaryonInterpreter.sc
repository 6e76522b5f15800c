// Which project this sclang has, and how it is given another. A recompile uses the paths in memory, not the file.
BaryonInterpreter {
	*initClass {
		this.afterStartUp { if(Platform.ideName == "scqt") { this.prOnceConnected { this.prFollowIde } } }
	}

	// For *initClass. A start-up file that throws keeps StartUp from running, and one that stops all sound clears AppClock.
	*afterStartUp { |function|
		var once = { var first = function; function = nil; first.value; nil };
		Class.initClassTree(StartUp);
		StartUp.add(once);
		AppClock.sched(0, once)
	}

	// The file of the sclang that is running. It need not be the first on the PATH.
	*program {
		var path = switch(thisProcess.platform.name,
			\osx, { Platform.resourceDir.dirname +/+ "MacOS/sclang" },
			\windows, { Platform.resourceDir +/+ "sclang.exe" },
			{ "/proc/self/exe" }
		);
		^if(File.exists(path)) { File.realpath(path) }
	}

	// The project's folder, or nil for the global packages.
	*project {
		var compiled = \BaryonInstalledProject.asClass !? (_.folder);
		^[this.configuration.dirname, compiled].detect { |folder| this.isProject(folder) }
	}

	*isProject { |folder| ^folder.isString and: { File.exists(folder +/+ "baryon.lock") } }

	*configuration { ^this.prReadInstead(LanguageConfig.currentPath) }

	// The projects that the IDE has had and that are still there, the latest first.
	*recentProjects {
		var listed = this.prParse(Platform.userConfigDir +/+ "baryon_projects.yaml");
		^if(listed.isKindOf(Array)) { listed.select { |folder| this.isProject(folder) } } { [] }
	}

	// Takes up what a command has done, and answers whether that needs a recompile.
	*follow { |job|
		var file = job.installed !? { this.prReal(job.installed[\configuration]) };
		^case
		{ file.isNil } { false }
		{ file == this.configuration } { this.load(file) or: { job.installed[\changed] } }
		{ job.words.includesEqual("use") } { this.switchTo(file); true }
		{ false }
	}

	// The start-up class reads the mark, and then has Quarks save to the new project's file.
	*switchTo { |file|
		this.load(file);
		"BARYON_SWITCHED".setenv(this.prMark)
	}

	// Makes the paths in memory those of a file, and answers whether any differed.
	*load { |file|
		var before = this.prPaths;
		var wanted = this.prParse(file);
		var listed = { |key| if(wanted[key].isKindOf(Array)) { wanted[key].select(_.isString) } { [] } };
		if(wanted.isKindOf(Dictionary).not) { wanted = Dictionary.new };
		LanguageConfig.includePaths.do { |path| LanguageConfig.removeIncludePath(path) };
		LanguageConfig.excludePaths.do { |path| LanguageConfig.removeExcludePath(path) };
		listed.("includePaths").do { |path| LanguageConfig.addIncludePath(path) };
		listed.("excludePaths").do { |path| LanguageConfig.addExcludePath(path) };
		LanguageConfig.tryPerform(\excludeDefaultPaths_, wanted["excludeDefaultPaths"].asString.toLower == "true");
		^this.prPaths != before
	}

	// Other programs also start sclang with the IDE's classes, and choose their configuration themselves.
	*prOnceConnected { |function|
		fork({
			var ide = \ScIDE.asClass;
			120.do { if(ide.connected.not) { 0.25.wait } };
			if(ide.connected) { function.value }
		}, AppClock)
	}

	// An open IDE keeps its old choice, so Reboot Interpreter would undo a switch.
	*prFollowIde {
		var chosen;
		if("BARYON_SWITCHED".getenv == this.prMark) { ^this };
		chosen = ["IDE", "interpreter", "configFile"].inject(
			this.prParse(Platform.userConfigDir +/+ "sc_ide_conf.yaml"),
			{ |section, key| if(section.isKindOf(Dictionary)) { section[key] } }
		);
		if(chosen.isString.not) { ^this };
		chosen = this.prReadInstead(chosen);
		if(chosen != this.configuration) {
			("Baryon: switching to" + chosen).postln;
			// A recompile quits a server that has booted. One that the old start-up file is still booting would stay.
			120.do { if(Server.all.any(_.serverBooting)) { 0.25.wait } };
			this.switchTo(chosen);
			thisProcess.recompile
		}
	}

	// sclang reads the user's own file when it is given none, or one that is gone.
	*prReadInstead { |path|
		^this.prReal(if(path.size > 0 and: { File.exists(path) }) { path } { Platform.userConfigDir +/+ "sclang_conf.yaml" })
	}

	*prReal { |path| ^if(File.exists(path)) { File.realpath(path) } ? path }
	*prParse { |file| ^if(File.exists(file)) { try { file.parseYAMLFile } { nil } } }
	*prMark { ^thisProcess.tryPerform(\pid).asString }

	*prPaths {
		^[LanguageConfig.includePaths.sort, LanguageConfig.excludePaths.sort, LanguageConfig.tryPerform(\excludeDefaultPaths)]
	}
}
