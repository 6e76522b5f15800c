// The start-up files of the IDE under test load this. It answers the questions that the test leaves in a file.
var folder = "HOME".getenv;
Library.put(\probe, \compiled, Date.seed);
Server.default.addr = NetAddr("127.0.0.1", "PROBE_SERVER_PORT".getenv.asInteger);
Server.default.options.numInputBusChannels = 0;
SkipJack({
	var question = folder +/+ "question";
	if(File.exists(question)) {
		var code = File.readAllString(question), answer;
		File.delete(question);
		answer = try { code.interpret.asString } { |error| "failed:" + error.errorString };
		File.use(folder +/+ "answer", "w", _.write(answer ++ "\n."))
	}
}, 0.05, clock: AppClock);
