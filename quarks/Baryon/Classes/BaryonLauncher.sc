// Finds Baryon's command line, and starts it with its output in two files.
BaryonLauncher {
	classvar chosen, blocked;

	// The one that the user has named, else the one that last installed this package, else one on the PATH.
	*path {
		var places = if(chosen.notNil) { [chosen] } { [this.record["launcher"]] ++ this.onPath };
		^places.detect { |path| path.isString and: { this.isFile(path) } }
	}

	*path_ { |fileOrFolder|
		var given = fileOrFolder !? { fileOrFolder.asString.standardizePath };
		chosen = given !? { this.within(given).detect { |path| this.isFile(path) } ? given }
	}

	*record {
		var file = Platform.userConfigDir +/+ "baryon_launcher.yaml";
		var record = if(File.exists(file)) { try { file.parseYAMLFile } { nil } };
		^if(record.isKindOf(Dictionary)) { record } { Dictionary.new }
	}

	*onPath {
		var folders = ("PATH".getenv ? "").split(if(this.onWindows) { $; } { $: });
		// A relative entry would let the folder of a stranger's piece supply the program.
		^folders.select { |folder| "^(/|[A-Za-z]:).*".matchRegexp(folder) }.collect { |folder| this.within(folder) }.flatten(1)
	}

	*within { |folder|
		^if(this.onWindows) { ["baryon.exe", "baryon.cmd"] } { ["baryon"] }.collect { |name| folder +/+ name }
	}

	*isFile { |path| ^File.exists(path) and: { File.type(File.realpath(path) ? path) == \regular } }

	*missing {
		var last = chosen ? this.record["launcher"];
		^(
			type: "error",
			text: "cannot find Baryon's folder",
			reasons: [if(last.isString) { "Its program is not at" + last ++ "." } { "Its program is not on the PATH." }],
			hints: ["open Install.scd from where that folder is now, and choose Evaluate File in the Language menu"],
			commands: [],
			launcherIsMissing: true
		)
	}

	// Answers the process id.
	*start { |words, outFile, errFile, onExit|
		var command = if(this.onWindows) { \windowsCommand } { \unixCommand };
		^this.perform(command, this.path, words, outFile, errFile).unixCmd(onExit, false)
	}

	*stop { |pid|
		if(this.onWindows) { "taskkill /T /F /PID" + pid } { ["kill", pid.asString] }.unixCmd(nil, false)
	}

	// sh starts a launcher that an unzip has left without its x bit.
	*unixCommand { |launcher, words, outFile, errFile|
		^["/bin/sh", "-c", "out=$1 err=$2; shift 2; exec \"$@\" </dev/null >\"$out\" 2>\"$err\"", "sh", outFile, errFile, "env"]
			++ this.variables ++ ["/bin/sh", launcher] ++ words
	}

	// No text passes cmd unchanged, so the words travel in hex. A line that starts with a quote would lose it.
	*windowsCommand { |launcher, words, outFile, errFile|
		var encoded = words.collect { |word| "x" ++ word.ascii.collect { |byte| (byte & 255).asHexString(2) }.join };
		var program = if(this.isBlocked(launcher)) { this.javaCommand(launcher) } ? launcher.quote;
		var line = [program, "--encoded"] ++ encoded ++ ["<NUL", ">" ++ outFile.quote, "2>" ++ errFile.quote];
		^(["cd ."] ++ this.variables.collect { |each| "set" + each.quote } ++ [line.join(" ")]).join(" && ")
	}

	// Smart App Control refuses the unsigned baryon.exe, with no fixed code. One from before --probe answers 2.
	*isBlocked { |launcher|
		if(this.onWindows.not or: { launcher.endsWith(".exe").not }) { ^false };
		^blocked = blocked ?? { #[0, 2].includes(("cd . &&" + launcher.quote + "--probe <NUL >NUL 2>NUL").systemCmd).not }
	}

	// What baryon.exe would start: java.exe is signed. nil when there is none.
	*javaCommand { |launcher|
		var folder = launcher.dirname;
		var java = [folder +/+ "runtime", "JAVA_HOME".getenv, this.record["java"]].select(_.isString)
			.collect { |home| home +/+ "bin" +/+ "java.exe" }.detect { |path| File.exists(path) };
		^java !? {
			[
				java, "-XX:VMOptionsFile=" ++ (folder +/+ "lib" +/+ "java.options"), "-Dbaryon.terminal=false",
				"-Dbaryon.bundled=" ++ (folder +/+ "registry"), "-cp", folder +/+ "lib" +/+ "baryon.jar", "baryon.cli.Main"
			].collect(_.quote).join(" ")
		}
	}

	// An IDE that is started from the desktop lacks the shell's variables.
	*variables {
		var record = this.record;
		^[["BARYON_HOME", "home"], ["JAVA_HOME", "java"]]
			.select { |pair| pair[0].getenv.isNil and: { record[pair[1]].isString } }
			.collect { |pair| pair[0] ++ "=" ++ record[pair[1]] }
	}

	*onWindows { ^thisProcess.platform.name == \windows }
}
