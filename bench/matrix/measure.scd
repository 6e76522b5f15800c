// Times whichever Matrix is compiled, and posts "time <operation> <size> <seconds>" for each
// "<operation>:<size>" on the command line. It uses only what MathLib's interface has in common with ours.
var schedstat = "/proc/thread-self/schedstat";

// CPU time where Linux offers it, since wall time also counts every other process.
var now = {
	if(File.exists(schedstat)) {
		File.use(schedstat, "r", { |file| file.getLine.split($ )[0].asFloat }) * 1e-9
	} {
		Main.elapsedTime
	}
};

var secondsPerCall = { |function|
	var start = now.value, calls = 0, batch = 1;
	while { now.value - start < 0.25 } {
		batch.do(function);
		calls = calls + batch;
		batch = batch * 2;
	};
	(now.value - start) / calls
};

var bestOfThree = { |function|
	var first = secondsPerCall.(function);
	if(first > 2) { first } { first.min(secondsPerCall.(function)).min(secondsPerCall.(function)) }
};

var random = { |size, range| Matrix.with(Array.fill(size, { Array.fill(size, { range.rand2 }) })) };

var prepare = { |name, size|
	var a = random.(size, if(name.endsWith("Integer")) { 99 } { 1.0 }), b = random.(size, 1.0);
	var selector = name.replace("Integer", "").asSymbol;
	case
	{ selector === \product } { { a * b } }
	{ a.respondsTo(selector) } { { a.perform(selector) } }
};

\BaryonMathProgram.asClass !? (_.enabled_(false));
thisProcess.argv.do { |task|
	var name, size, function;
	#name, size = task.split($:);
	thisThread.randSeed = 1;
	function = prepare.(name, size.asInteger);
	function !? { "time % % %".format(name, size, bestOfThree.(function)).postln };
};
"finished".postln;
0.exit;
