+ Matrix {
	// A row is a frame and a column is a channel, which is also how MatrixMix reads its gains.
	asBuffer { |server, action|
		var method = "Matrix:asBuffer", samples = Signal.prSamples(method, "the matrix", this.flat);
		server = server ? Server.default;
		if(server.isKindOf(Server).not) { SignalCheck.fail(method, "server must be a Server, not %", server) };
		if(server.serverRunning.not) { SignalCheck.fail(method, "the server % is not running: boot it first", server) };
		// A sound file holds at most 1,024 channels.
		^if(server.isLocal and: { this.cols <= 1024 }) { Buffer.loadCollection(server, samples, this.cols, action) } {
			Buffer.sendCollection(server, samples, this.cols, -1, action)
		}
	}
}
