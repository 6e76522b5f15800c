// Stand-ins for the program are shell scripts, so those tests are not for Windows.
TestBaryonMathProgram : TestBaryonSignalCase {
	var folder, usualTmp;

	setUp {
		super.setUp;
		usualTmp = PathName.tmp;
		folder = (usualTmp +/+ "baryon's \"odd\" $(folder) 100% " ++ thisProcess.pid).mkdir;
		PathName.tmp = (folder +/+ "tmp").mkdir ++ Platform.pathSeparator
	}

	tearDown {
		PathName.tmp = usualTmp;
		File.deleteAll(folder);
		BaryonMathProgram.enabled_(true).threshold_(nil).path_(nil)
	}

	// [its value, how many jobs the program did for it]
	counted { |function|
		var before = BaryonMathProgram.prJobsDone, value = function.value;
		^[value, BaryonMathProgram.prJobsDone - before]
	}

	standIn { |lines, mode = "+x"|
		var path = folder +/+ "a 'program'";
		File.use(path, "w", _.write("#!/bin/sh\n" ++ lines ++ "\n"));
		"chmod % %".format(mode, path.shellQuote).systemCmd;
		^path
	}

	assertNothingIsLeft { this.assertEquals("ls -A %".format(PathName.tmp.shellQuote).unixCmdGetStdOut, "", "no temporary file is left") }

	test_theAnswersAreTheSameWithoutIt {
		var sound = this.noise(5000), tall = Matrix.rand(30, 14), square = Matrix.rand(15, 15), design = ZPlane.elliptic(9, 300);
		var signals = [
			{ sound.filter(design) }, { sound.filter([sound.keep(40), [1]]) }, { sound.filter([[1, 2], [1, 0.3, 0.2, 0.1]]) },
			{ sound.convolution(sound.keep(999)) }, { sound.analyticSignal }, { sound.fourier }, { sound.resample(4999) },
			{ sound.resampleRate(3, 2) }, { sound.shortTimeFourier(128, 50)[7] }, { sound.linearPrediction(5).calc }
		];
		var matrices = [
			{ tall * square.keep(14) }, { tall.svd(true) }, { tall.flop.svd(true) }, { tall.qr }, { tall.flop.qr(true) }, { tall.fit(tall.getCol(2).cos) },
			{ square.inverse }, { square.det }, { tall.gram.eigensystem }, { tall.pseudoInverse }, { (tall * 1e300).singularValues }
		];
		BaryonMathProgram.threshold = 0;
		(signals ++ matrices).do { |job, i|
			var results = #[true, false].collect { |flag| BaryonMathProgram.enabled = flag; this.counted(job) };
			this.assert(results[0][1] > 0 and: { results[1][1] == 0 }, "% goes to the program only while it is enabled".format(job.cs));
			this.assertNear(results[0][0], results[1][0], job.cs, if(i < signals.size) { 3e-6 } { 1e-11 })
		};
		this.assertNothingIsLeft
	}

	test_hardMatricesGetTheSameVerdicts {
		var low = Matrix.rand(40, 5) * Matrix.rand(5, 40), q = Matrix.rand(40, 40).qr[0];
		var repeated = q * Matrix.newDiagonal([1, 0.5, 0].wrapExtend(40)) * q.flop;
		BaryonMathProgram.threshold = 0;
		[low, repeated, q, Matrix.newClear(20, 30), Matrix.fill(33, 33, 1)].do { |m|
			var parts = m.svd;
			this.assertNear(parts.reduce('*'), m, "the SVD multiplies back", 1e-13);
			this.assertNear(parts[0].gram, Matrix.newIdentity(m.rows), "and u is orthogonal", 1e-13)
		};
		this.assertEquals([low.matrixRank, repeated.matrixRank], [5, 27], "ranks");
		this.assertRefusals("singular", { low.inverse }, "element [3, 4] is NaN", { q.copy.put(3, 4, 0 / 0).svd });
		this.assertNear(low * low.fit(low.getCol(0)), low.getCol(0), "a fit without full rank")
	}

	test_smallJobsStayInSclangAndLargeOnesDoNot {
		var design = ZPlane.butterworth(8, 1000);
		this.assertEquals(this.counted { this.noise(4096).filter(design).analyticSignal; Matrix.rand(16, 16).svd }[1], 0, "small");
		this.assertEquals(this.counted { Signal.newClear(480000).filter(design); Matrix.rand(100, 100).svd }[1], 2, "large")
	}

	test_itLeavesTheRandomSeedAlone {
		var sound = this.noise(100), next;
		BaryonMathProgram.threshold = 0;
		next = [{}, { sound.resampleRate(2, 3) }].collect { |job| thisThread.randSeed = 5; job.value; 1.0.rand };
		this.assertEquals(next[0], next[1])
	}

	test_aProgramThatFailsLeavesTheJobToSclang {
		var sound = this.noise(3000), design = ZPlane.butterworth(4, 1000), expected = sound.filter(design).as(Array), real = BaryonMathProgram.path.shellQuote;
		BaryonMathProgram.threshold = 0;
		[
			"missing" -> { folder +/+ "nothing" },
			"ermission denied" -> { this.standIn("", "-x") },
			"without an answer" -> { this.standIn("kill -9 $$") },
			"without an answer" -> { this.standIn(real + "$1 | head -c 5000") },
			"without an answer" -> { this.standIn("echo not a table at all") },
			"out of memory" -> { this.standIn("ulimit -v 200000; printf '\\10\\0\\0\\0\\1\\0\\0\\0\\0\\0\\0\\17' |" + real + "$1") }
		].do { |case|
			var first;
			BaryonMathProgram.path = case.value.value;
			this.assertEquals(this.counted { sound.filter(design).as(Array) }, [expected, 0], case.key);
			first = BaryonMathProgram.prNote;
			this.assert(first.asString.contains(case.key), "the note says %: %".format(case.key, first));
			sound.filter(design);
			this.assert(BaryonMathProgram.prNote === first, "and is not made again");
			this.assertNothingIsLeft
		}
	}

	test_aPathIsText {
		BaryonMathProgram.threshold_(0).path_(this.standIn("exec % $1".format(BaryonMathProgram.path.shellQuote)));
		this.assertEquals(this.counted { Signal[1, 2].convolution([1, 1]).as(Array) }, [[1, 3, 2], 1]);
		PathName.tmp = folder +/+ "absent";
		this.assertEquals(this.counted { Signal[1, 2].convolution([1, 1]).as(Array) }, [[1, 3, 2], 0], "without a folder to write in")
	}
}
