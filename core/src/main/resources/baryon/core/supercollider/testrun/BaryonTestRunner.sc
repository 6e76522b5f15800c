// Runs a package's tests for `baryon test`, and tells Baryon about each through marked lines.
// Baryon keeps the time: it ends an sclang whose test is stuck, and starts another at the next test.
BaryonTestRunner {
	classvar <current;
	var mark, folders, scripts, filter, grace;
	var tests, readyClass, exited = false, spoiled = false;

	// scripts holds a suite, a name, a path and a readable copy for each .scd file.
	*new { |mark, folders, scripts, filter, grace|
		^super.newCopyArgs(mark, folders, scripts, filter.toLower, grace)
	}

	*noteError { |error|
		if(current.isNil) { this.describe(error).postln } { current.signal("error", this.describe(error)) }
	}

	*describe { |error|
		var text = if(error.isException) { error.errorString } { "ERROR: % was thrown".format(error) };
		if(error.isKindOf(MethodError)) { text = text ++ "\nReceiver: " ++ error.receiver };
		^text ++ this.callers.keep(8).collect { |method| "\nin %:%".format(method.ownerClass, method.name) }.join
	}

	*callers {
		var frame = this.getBackTrace, methods = [];
		var others = [Object.filenameSymbol.asString.dirname.dirname.dirname, this.filenameSymbol.asString.dirname];
		while { frame.notNil } {
			var def = frame.functionDef;
			if(def.isKindOf(Method) and: { others.every { |path| def.filenameSymbol.asString.beginsWith(path).not } }) {
				methods = methods.add(def)
			};
			frame = frame.caller
		};
		^methods
	}

	runFrom { |first|
		current = this;
		// The environment is made only once every *initClass has returned.
		if(topEnvironment.isNil) { ^this.signal("library") };
		UnitTest.reportPasses = false;
		AppClock.baryonTestWatch;
		tests = (this.scriptTests ++ this.classTests).select { |test|
			(test[\suite] ++ ":" ++ test[\name]).toLower.contains(filter) or: { filter.isEmpty }
		};
		this.schedule(first)
	}

	scriptTests {
		^scripts.collect { |script| (suite: script[0], name: script[1], path: script[2], copy: script[3]) }
	}

	classTests {
		var classes = UnitTest.allSubclasses.select { |class| this.isInFolder(class.filenameSymbol.asString) };
		^classes.sort { |a, b| a.name <= b.name }.collect { |class|
			class.findTestMethods.asArray.collect { |method|
				(suite: class.name.asString, name: method.name.asString, owner: class, method: method)
			}
		}.flatten(1)
	}

	isInFolder { |path|
		var spellings = { |each| [each, File.realpath(each) ? each] };
		^folders.collect(spellings).flatten(1).any { |folder| spellings.(path).any(_.beginsWith(folder +/+ "")) }
	}

	// Each test gets a routine and a turn of the clock to itself, so its logical time starts now.
	// It begins as the one before ends, so that no failure falls between the two.
	schedule { |index|
		if(index >= tests.size) { ^this.finish("done") };
		if(spoiled) { ^this.finish("restart") };
		this.signal("begin", tests[index][\suite], tests[index][\name]);
		// A routine keeps the path under which it was made.
		thisProcess.nowExecutingPath = tests[index][\path];
		AppClock.sched(0, Routine({ this.runTest(index); this.schedule(index + 1) }, 4096))
	}

	runTest { |index|
		var test = tests[index], start = Main.elapsedTime;
		UnitTest.reset;
		exited = false;
		if(test[\owner].isNil) { this.runScript(test) } { this.runMethod(test[\owner], test[\method], tests[index + 1]) };
		this.signal("end", ((Main.elapsedTime - start) * 1000).round.asInteger)
	}

	runScript { |test|
		var work = BaryonTestWork.new;
		this.guard {
			var function = thisProcess.interpreter.compileFile(test[\copy]);
			var result = function.value;
			if(function.isNil) { this.signal("error", "ERROR: the file has a syntax error") };
			// The convention of UnitTestScript: the file answers a function of the test.
			if(result.isFunction and: { test[\name].endsWith("_unittest.scd") or: { result.argNames.asArray.first == \test } }) {
				result.value(UnitTest.new)
			};
			work.await(inf, { exited })
		};
		// What a script leaves behind at an exit or an error must not be charged to the next test.
		spoiled = work.isPending(inf)
	}

	runMethod { |class, method, next|
		var test, work;
		if(readyClass !== class and: { this.guard { class.setUpClass } }) { readyClass = class };
		if(readyClass !== class) { ^this };
		work = BaryonTestWork.new;
		if(this.guard { test = class.new; test.baryonTestMethod_(method); test.setUp }) {
			this.guard { test.perform(method.name) };
			this.guard { test.tearDown }
		};
		work.await(grace, { exited });
		if(next.isNil or: { next[\owner] !== class }) {
			readyClass = nil;
			this.guard { class.tearDownClass }
		}
	}

	// Answers whether the function got to its end. Unlike try, this also sees a thrown object that is no Exception.
	guard { |function|
		var thread = thisThread;
		thread.exceptionHandler = { |error|
			thread.exceptionHandler = nil;
			this.class.noteError(error);
			^false
		};
		function.value;
		thread.exceptionHandler = nil;
		^true
	}

	// A script may end with 0.exit, as it must when sclang runs it alone. A test method may not.
	noteExit { |code|
		exited = true;
		if(code != 0 or: { readyClass.notNil }) { this.signal("error", "ERROR: the test called %.exit".format(code)) }
	}

	noteFailure { |message, details|
		var parts = [message, details].reject(_.isNil).collect(_.asString).reject(_.isEmpty);
		this.signal("failure", if(parts.isEmpty) { "An assertion failed." } { parts.join("\n") })
	}

	finish { |word|
		Server.all.do { |server| if(server.pid.notNil) { server.addr.sendMsg("/quit") } };
		this.signal(word)
	}

	signal { |... fields|
		var line = fields.collect { |field| field.asString.keep(2000).ascii.collect { |byte| (byte & 255).asHexString(2) }.join };
		(mark ++ line.join(" ") ++ "\n").post
	}
}
