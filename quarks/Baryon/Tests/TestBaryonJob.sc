// A shell script stands in for the command line, so that each way of ending can be tried.
TestBaryonJob : UnitTest {
	var folder;

	setUp {
		folder = PathName.tmp +/+ "baryon's \"test\" " ++ Date.seed.asHexString;
		File.mkdir(folder)
	}

	tearDown {
		Baryon.launcher = nil;
		File.deleteAll(folder)
	}

	launch { |script|
		File.use(folder +/+ "baryon", "w", _.write(script));
		Baryon.launcher = folder
	}

	say { |json| ^"printf '%s\\n' '" ++ json ++ "' >&2\n" }
	exit { |status| ^this.say("{\"type\":\"exit\",\"status\":%}".format(status)) }

	finish { |job|
		var ended = Condition.new, succeeded;
		job.start { |ok| succeeded = ok; ended.unhang };
		ended.hang;
		^succeeded
	}

	test_wordsArriveAsTheyAre {
		var words = ["a b", "\"; 0.exit; \"", "$(touch x) `y` 'z' \\", "é%", "*"];
		var job = BaryonJob(words, folder);
		this.launch("printf '%s\\n' \"$@\"\n" ++ this.exit(0));
		this.assert(this.finish(job));
		this.assertEquals(job.output.split($\n), ["--use-sclang=" ++ BaryonInterpreter.program, "--json-messages", "-C", folder] ++ words ++ [""])
	}

	test_aNameIsNeverAFlag {
		this.assertEquals(BaryonJob.operands(["Fern", '--global']), ["--", "Fern", "--global"]);
		this.assertEquals(BaryonJob.operands(nil), [])
	}

	test_progressArrivesWhileTheCommandRunsAndOutlivesCmdPeriod {
		var job = BaryonJob(["add"]), seen;
		this.launch("printf '{\"type\":\"progress\",\"ste' >&2; sleep 0.2\n" ++ this.say("ps\":[{\"label\":\"Dirt\"}]}")
			++ "until [ -e \"${0%/*}/go\" ]; do sleep 0.05; done\n" ++ this.exit(0));
		job.onProgress = { |steps|
			seen = steps.first[\label];
			File.use(folder +/+ "go", "w", {})
		};
		{ CmdPeriod.run }.defer(0.1);
		this.assert(this.finish(job));
		this.assertEquals(seen, "Dirt")
	}

	test_anErrorKeepsItsRemedy {
		var job = BaryonJob(["add"]);
		this.launch(this.say("{\"type\":\"error\",\"text\":\"no \\\"é\\\"\",\"commands\":[[\"init\"]]}") ++ this.exit(2));
		this.assert(this.finish(job).not);
		this.assertEquals([job.error[\text], job.error[\commands]], ["no \"é\"", [["init"]]])
	}

	test_aKilledCommandHasFailed {
		var job = BaryonJob(["add"]);
		this.launch("echo 'error: Baryon needs Java' >&2; kill -9 $$");
		this.assert(this.finish(job).not);
		this.assertEquals(job.error[\reasons], ["error: Baryon needs Java"])
	}

	test_aCancelledCommandHasNoError {
		var job = BaryonJob(["add"]);
		this.launch("exec sleep 50");
		{ job.cancel }.defer(0.1);
		this.assert(this.finish(job).not);
		this.assertEquals([job.wasCancelled, job.error], [true, nil])
	}

	test_aMovedLauncherIsNamed {
		var job = BaryonJob(["list"]);
		Baryon.launcher = folder +/+ "gone";
		this.assert(this.finish(job).not);
		this.assert(BaryonJob.describe(job.error).contains(folder +/+ "gone"))
	}

	test_onWindowsOnlyPathsPassThroughCmd {
		var line = BaryonLauncher.windowsCommand("C:\\A B\\baryon.exe", ["^é\"", ""], "C:\\out", "C:\\err");
		this.assert(line.beginsWith("cd . && "));
		this.assert(line.endsWith("\"C:\\A B\\baryon.exe\" --encoded x5EC3A922 x <NUL >\"C:\\out\" 2>\"C:\\err\""))
	}

	test_theRunningSclangIsKnown {
		this.assert((BaryonInterpreter.program.shellQuote + "-v").unixCmdGetStdOut.contains(Main.version))
	}

	test_theBundledJavaStandsInForABlockedLauncher {
		File.mkdir(folder +/+ "runtime/bin");
		File.use(folder +/+ "runtime/bin/java.exe", "w", {});
		this.assertEquals(
			BaryonLauncher.javaCommand(folder +/+ "baryon.exe").replace(folder, "APP").reject(_ == $"),
			"APP/runtime/bin/java.exe -XX:VMOptionsFile=APP/lib/java.options -Dbaryon.terminal=false "
			"-Dbaryon.bundled=APP/registry -cp APP/lib/baryon.jar baryon.cli.Main"
		)
	}

	test_eachMethodRunsItsCommand {
		var log = folder +/+ "words";
		this.launch("shift 2; [ $1 = --global ] && shift || shift 2; echo \"$*\" >\"${0%/*}/words\"\n" ++ this.exit(0));
		[
			"history --json" -> Baryon.history(_),
			"undo --json" -> Baryon.undo(nil, _),
			"undo --json 3" -> Baryon.undo(3, _),
			"changes --json Fern" -> Baryon.changes("Fern", _),
			"startup --json" -> Baryon.startup(nil, _),
			"startup --json setup.scd" -> Baryon.startup("setup.scd", _),
			"main --json --unset" -> Baryon.main(false, _),
			"init --json --from-global" -> Baryon.init(folder, true, _),
			"bundle --json a.zip" -> Baryon.bundle("a.zip", _),
			"bundle --json --keep-going --check" -> Baryon.bundle(nil, _, true),
			"config --json shared_repositories /a /b" -> Baryon.config(\shared_repositories, ["/a", "/b"], _),
			"run --keep-alive" -> Baryon.keepAlive(nil, _)
		].do { |each|
			var ended = Condition.new;
			each.value.value({ ended.unhang });
			ended.hang;
			this.assertEquals(File.readAllString(log), each.key ++ "\n")
		}
	}

	test_listGivesEvents {
		var answer;
		this.launch("echo '{\"packages\":[{\"name\":\"Fern\",\"version\":\"1.10\",\"direct\":false,\"commit\":null}]}'\n" ++ this.exit(0));
		Baryon.list { |ok, packages| answer = [ok, packages] };
		while { answer.isNil } { 0.02.wait };
		this.assertEquals(answer, [true, [(name: "Fern", version: "1.10", direct: false)]])
	}
}
