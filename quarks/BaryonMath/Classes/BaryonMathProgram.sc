// Hands a large job to the package's program, through temporary files. The comment at the top of
// the program's main.cpp has their format. Whoever asks must be ready to do the job in sclang instead.
BaryonMathProgram {
	// Starting the program takes a few milliseconds, and several times as long through Windows' cmd.
	const <prUsualThreshold = 0.01, windowsThreshold = 0.06;
	// After so many failures in a row it is left alone, since some systems show a dialog for each.
	const patience = 3;
	classvar <enabled = true, path, threshold, failures = 0, <prNote, <prJobsDone = 0;

	*enabled_ { |flag|
		enabled = SignalCheck.flag("BaryonMathProgram.enabled_", "enabled", flag);
		this.prForgetFailures
	}

	*path { ^path ?? { path = this.prShippedPath } }

	*path_ { |newPath|
		if(newPath.notNil and: { newPath.isString.not }) {
			SignalCheck.fail("BaryonMathProgram.path_", "the path must be a String, not %", newPath)
		};
		path = newPath;
		this.prForgetFailures
	}

	*threshold { ^threshold ?? { threshold = if(this.prIsWindows) { windowsThreshold } { prUsualThreshold } } }

	*threshold_ { |seconds| threshold = seconds !? { SignalCheck.number("BaryonMathProgram.threshold_", "seconds", seconds, 0) } }

	// The seconds are a rough guess at what sclang would take. The function answers the tables of the request:
	// each a Signal, an Array of numbers, or an Array of either. The reply is an Array of tables, each an
	// Array of rows, or nil when sclang has to do the job.
	*prRun { |job, seconds, request|
		var stem, paths, reply;
		if(seconds <= this.threshold or: { enabled.not } or: { failures >= patience }) { ^nil };
		if(File.exists(this.path).not) { ^this.prFail("it is missing") };
		// The name takes no random number, which would change what a seeded piece draws next.
		stem = PathName.tmp +/+ "baryon-math-%-%".format(thisProcess.pid, Main.elapsedTime.asStringPrec(15));
		paths = #[".request", ".reply", ".errors"].collect(stem ++ _);
		protect { reply = this.prExchange(job, request.value, paths) } {
			paths.do { |each| if(File.exists(each)) { File.delete(each) } }
		};
		^if(reply.size > 0) { reply }
	}

	*prExchange { |job, tables, paths|
		var command = "% % 2>% <% >%".format(this.prQuote(this.path), job, *paths.rotate.collect(this.prQuote(_))), reply;
		if(BaryonMathTables.write(paths[0], tables).not) { ^this.prFail("nothing can be written in" + PathName.tmp) };
		if(this.prIsWindows) {
			// systemCmd would lose the letters outside the code page. cmd drops two quotes of a line that starts with one.
			("@" ++ command).unixCmdGetStdOut
		} {
			// A Pipe would fork sclang, which slows its memory down afterwards. Large pages save the program a third of its time.
			("GLIBC_TUNABLES=glibc.malloc.hugetlb=1 exec" + command).systemCmd
		};
		reply = BaryonMathTables.read(paths[1]) ?? { ^this.prFail(this.prReasonIn(paths[2])) };
		failures = 0;
		if(reply.notEmpty) { prJobsDone = prJobsDone + 1 };
		^reply
	}

	*prReasonIn { |errors|
		var said = if(File.exists(errors)) { File.use(errors, "r", _.getLine) };
		^if(said.size > 0) { said } { "it stopped without an answer" }
	}

	*prFail { |reason|
		failures = failures + 1;
		if(prNote.isNil) {
			prNote = "BaryonMath: sclang does this job itself, which takes longer, because the program % failed: %".format(this.path, reason);
			prNote.warn
		};
		^nil
	}

	*prForgetFailures {
		failures = 0;
		prNote = nil
	}

	*prIsWindows { ^thisProcess.platform.name == \windows }

	// cmd expands %NAME% even between quotes. No path on Windows holds a quote.
	*prQuote { |text|
		^if(this.prIsWindows) { "\"" ++ text.replace("/", "\\").replace("%", "\"^%\"") ++ "\"" } { text.shellQuote }
	}

	*prShippedPath {
		var processor = if(Platform.respondsTo(\architecture)) { Platform.architecture } { \x86_64 };
		var build = switch(thisProcess.platform.name,
			\windows, { "windows-7-x86_64.exe" },
			\osx, { if(processor == \AArch64) { "osx-11-arm64" } { "osx-10.13-x86_64" } },
			{ "linux-2.17-" ++ ((AArch64: "aarch64", ARM: "armhf")[processor] ? processor) }
		);
		^this.filenameSymbol.asString.dirname.dirname +/+ "Platform" +/+ "Programs" +/+ "baryon-math-1.0-sclang-3.11-" ++ build
	}
}
