// Runs blocks of example code by the conventions stated in TestBaryonHelp.
TestBaryonHelpExamples {
	const needsDevice = "\\.(play|plot|scope|gui|front|boot|waitForBoot)\\b|(^|[^\\w.~])s\\.[a-z]|\\b(Buffer|Bus|Synth|Window)[.(]|// needs a (server|window)";

	// A line for each piece that fails.
	*faultsIn { |blocks, path|
		var faults = [], outerPath = thisProcess.nowExecutingPath;
		thisProcess.nowExecutingPath = path;
		Environment.use {
			blocks.do { |block|
				var runs = true;
				this.piecesOf(block).do { |piece|
					runs = runs and: { needsDevice.matchRegexp(piece).not };
					this.faultIn(piece, runs) !? { |fault| faults = faults.add(fault) }
				}
			}
		};
		thisProcess.nowExecutingPath = outerPath;
		^faults
	}

	*piecesOf { |block|
		var pieces = [[]], inRegion = false;
		block.split($\n).do { |line|
			if(inRegion.not and: { "^\\(\\s*(//.*)?$".matchRegexp(line) }) { pieces = pieces.add([]); inRegion = true };
			pieces[pieces.size - 1] = pieces.last.add(this.withExpectation(line));
			if(inRegion and: { "^\\);?\\s*(//.*)?$".matchRegexp(line) }) { pieces = pieces.add([]); inRegion = false };
		};
		^pieces.collect(_.join("\n"))
	}

	*withExpectation { |line|
		var parts = line.findRegexp("^(.+);\\s*// => (.+)$").collect(_.last);
		^if(parts.isEmpty) { line } { "TestBaryonHelpExamples.expect({ % }.value, %);".format(parts[1], parts[2]) }
	}

	*faultIn { |piece, runs|
		var function, fault;
		if(piece.split($\n).every { |line| line.stripWhiteSpace.isEmpty or: { line.stripWhiteSpace.beginsWith("//") } }) { ^nil };
		function = (piece ++ "\n").compile;
		if(function.isNil) { ^"does not compile:\n" ++ piece };
		if(runs) { try(function) { |error| fault = error.errorString ++ " in:\n" ++ piece } };
		^fault
	}

	*expect { |actual, expected|
		if(this.agrees(actual, expected).not) { Error("expected %, got %".format(expected, actual)).throw }
	}

	*agrees { |actual, expected|
		if(expected.isNumber) { ^actual.isNumber and: { actual == expected or: { (actual - expected).abs <= 1e-3 } } };
		if(expected.isSequenceableCollection.not or: { expected.isString }) { ^actual == expected };
		^actual.isSequenceableCollection
		and: { actual.isKindOf(Matrix) == expected.isKindOf(Matrix) }
		and: { actual.size == expected.size }
		and: { expected.every { |item, i| this.agrees(actual[i], item) } }
	}
}
