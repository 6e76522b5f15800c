// The startup file of the IDE under test. It answers the questions that the test leaves in a file, and measures the
// longest time for which the interpreter has not been free.
var folder = "PROBE_FOLDER".getenv, last = Main.elapsedTime;
Library.put(\probe, \compiled, Date.seed);
Library.put(\probe, \stall, 0);
Server.default.addr = NetAddr("127.0.0.1", "PROBE_SERVER_PORT".getenv.asInteger);
Server.default.options.numInputBusChannels = 0;
SkipJack({
	var question = folder +/+ "question";
	Library.put(\probe, \stall, max(Library.at(\probe, \stall), Main.elapsedTime - last));
	last = Main.elapsedTime;
	if(File.exists(question)) {
		var code = File.readAllString(question), answer;
		File.delete(question);
		answer = try { code.interpret.asString } { |error| "failed:" + error.errorString };
		File.use(folder +/+ "answer", "w", _.write(answer ++ "\n."))
	}
}, 0.05, clock: AppClock);
