// The body of a function that runs a script for `baryon run`, and exits where sclang alone would wait for ever.
|mark, baryonPid, path, arguments, source, unattended|
var signal = { |word| (mark ++ word ++ "\n").post };
var failed = false;

var fail = { |word = "failed"|
	if(failed.not) {
		failed = true;
		signal.(word);
		// The pause lets Baryon see which servers to stop, before they lose their parent.
		SystemClock.sched(0.1, { 1.exit; nil })
	}
};

// AppClock reports errors itself and carries on, so they would never reach the main thread's handler.
var exposeAppClockErrors = {
	var scheduler = thisProcess.slotAt(\classVars)[AppClock.classVarIndex];
	scheduler.slotPut(\wakeup, { |item|
		var delta = item.awake(scheduler.seconds, scheduler.seconds, AppClock);
		if(delta.isNumber) { scheduler.sched(delta, item) }
	})
};

// waitForBoot has no time limit. The script gets some seconds to try again or to go on without sound.
var bootWatcher = {
	var server = Server.default, wasBooting = \BaryonActivePiece.asClass !? (_.startupBoots) ? false, idle = 0;
	// A script need not use the server that the user's own start-up file boots.
	var settled = server.serverBooting and: { wasBooting.not } and: { unattended.not };
	{
		wasBooting = wasBooting or: { server.serverBooting };
		settled = settled or: { server.serverRunning };
		idle = if(wasBooting and: { server.serverBooting.not }) { idle + 1 } { 0 };
		if(settled.not and: { idle == 25 }) {
			"The server did not start.".error;
			fail.()
		}
	}
};

// A Baryon that was killed outright cannot stop anything, and posting to its pipe would end sclang first.
var orphanWatcher = {
	var visible = baryonPid.pidRunning;
	{
		if(visible and: { baryonPid.pidRunning.not }) {
			Server.all.do { |server| if(server.pid.notNil) { server.addr.sendBundle(nil, ["/g_freeAll", 0], ["/quit"]) } };
			1.exit
		}
	}
};

// Baryon asks these to quit before it stops sclang.
var portWatcher = {
	var told = [];
	{
		var ports = Server.all.asArray.select { |server| server.pid.notNil }.collect(_.addr).collect(_.port).sort;
		if(ports != told) { told = ports; signal.("servers" + ports.join(" ")) }
	}
};

// Server:quit says that a server has gone while its process still runs. After a crash it is the other way round.
var crashWatcher = {
	var booted = IdentitySet.new, silent = 0;
	ServerQuit.add({ |server|
		if(server.isLocal and: { booted.includes(server) } and: { server.pid.isNil }) {
			"The server % has crashed.".format(server.name).error;
			fail.()
		};
		booted.remove(server)
	});
	ServerBoot.add({ |server| if(server.pid.notNil) { booted.add(server) } });
	{
		Server.all.do { |server| if(server.pid.notNil and: { server.serverRunning }) { booted.add(server) } };
		silent = if(booted.any(_.unresponsive)) { silent + 1 } { 0 };
		if(silent == 100) {
			"The server has not answered for 20 seconds.".error;
			fail.()
		}
	}
};
var endAtErrors = {
	thisProcess.mainThread.exceptionHandler = { |error|
		Error.handling = true;
		error.reportError;
		Error.handling = false;
		fail.();
		error.halt
	};
	OnError.add({ fail.() })
};
var perform = {
	var interpreter = thisProcess.interpreter, function;
	var watchers = [bootWatcher.(), orphanWatcher.(), portWatcher.(), if(unattended) { crashWatcher.() }];
	var watch = { SystemClock.sched(0.2, { watchers.do(_.value); 0.2 }) };
	watch.();
	CmdPeriod.add(watch);
	if(unattended.not) { endAtErrors.() };
	thisThread.clock = SystemClock;
	thisProcess.slotPut(\argv, arguments.collect(_.copy));
	thisProcess.nowExecutingPath = path;
	interpreter.preProcessor !? { |rewrite| source = rewrite.value(source.copy, interpreter) };
	// The line break gives an empty script something to compile.
	function = interpreter.compile(source ++ "\n");
	if(function.isNil) {
		"% does not compile.".format(path).error;
		fail.("syntax")
	};
	function.value;
	thisProcess.nowExecutingPath = nil;
	nil
};

signal.("started");
// The environment is made only once every *initClass has returned.
if(topEnvironment.isNil) {
	"The class library stopped at an error in an *initClass method.".error;
	signal.("library");
	1.exit
} {
	if(unattended.not) { exposeAppClockErrors.() };
	if(unattended.not and: { \BaryonActivePiece.asClass !? (_.startupFailed) ? false }) { fail.() } {
		// Later, because sclang takes away any error handler when it reaches the end of this file.
		AppClock.sched(0, perform)
	}
}
