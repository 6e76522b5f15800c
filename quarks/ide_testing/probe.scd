// The start-up files of the IDE under test load this. It answers the questions that the test leaves in a file.
var folder = "HOME".getenv;
Library.put(\probe, \compiled, Date.seed);
Server.default.addr = NetAddr("127.0.0.1", "PROBE_SERVER_PORT".getenv.asInteger);
Server.default.options.numInputBusChannels = 0;
OnError.add { Library.put(\probe, \errors, Library.at(\probe, \errors) ? 0 + 1) };
SkipJack({
	var question = folder +/+ "question";
	if(File.exists(question)) {
		var code = File.readAllString(question), answer;
		File.delete(question);
		// An error inside `try` would take a backtrace, at which sclang can crash.
		answer = try { Exception.inProtectedFunction = false; code.interpret.asString } { |error| "failed:" + error.errorString };
		File.use(folder +/+ "answer", "w", _.write(answer ++ "\n."))
	}
}, 0.05, clock: AppClock);
