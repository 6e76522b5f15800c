// Run by ./window-test. Every event comes from xdotool, through the X server.
var plane, parts, graph, calls = 0, failures = 0;

var send = { |... words|
	var done = Condition.new;
	(["xdotool"] ++ words.collect(_.asString)).unixCmd({ done.test = true; done.signal }, false);
	done.wait;
	0.05.wait
};
var expect = { |claim, test|
	var deadline = Main.elapsedTime + 20;
	while { test.value.not and: { Main.elapsedTime < deadline } } { 0.05.wait };
	if(test.value) { ("ok" + claim).postln } { failures = failures + 1; "FAILED % % %".format(claim, plane.poles, plane.zeros).postln }
};
var open = { |newPlane|
	plane = newPlane.gui(Rect(100, 150, 960, 540));
	parts = plane.dependants.detect(_.isKindOf(ZPlaneWindow));
	graph = parts.graph;
	send.("search", "--sync", "--onlyvisible", "--name", "^ZPlane$", "windowfocus", "--sync");
	expect.("the window opens", { graph.view.hasFocus })
};
var pointAt = { |pixel|
	var global = graph.view.mapToGlobal(pixel.round(1));
	send.("mousemove", global.x.asInteger, global.y.asInteger)
};
var pixelOf = { |place| graph.viewport.toPixel(place) };
var click = { |place| pointAt.(pixelOf.(place)); send.("click", 1) };
var dragPixels = { |from, to|
	pointAt.(from);
	send.("mousedown", 1);
	[0.4, 0.8, 1].do { |part| pointAt.(to - from * part + from) };
	send.("mouseup", 1)
};
var drag = { |from, to| dragPixels.(pixelOf.(from), pixelOf.(to)) };
var holds = { |roots, place| roots.any { |root| pixelOf.(root).dist(pixelOf.(place)) < 2 } };
var holdsPair = { |roots, place| holds.(roots, place) and: { holds.(roots, Polar(place.rho, place.theta.neg)) } };
var shows = { |view, pixel, name|
	var image = Image.fromWindow(parts.window), at = view.bounds.origin + pixel, wanted = ZPlaneWindow.colors[name].asArray;
	var colors = (-1..1).collect { |x| (-1..1).collect { |y| image.getColor((at.x + x).asInteger, (at.y + y).asInteger) } };
	image.free;
	colors.flatten.any { |color| (color.asArray - wanted).abs.maxItem < 0.1 }
};
var screenshot = { |name| 0.2.wait; Image.fromWindow(parts.window).write("SCREENSHOTS".getenv +/+ name ++ ".png").free };
var peakAngle = { parts.plots.curves[0].maxIndex / 256 * pi };

var editing = {
	open.(ZPlane([Polar(0.6, 0.25pi)], [Polar(0.5, 0.75pi)], { calls = calls + 1 }));
	expect.("poles, zeros and the circle are painted", {
		shows.(graph.view, pixelOf.(Polar(0.6, -0.25pi)), \poles)
		and: { shows.(graph.view, pixelOf.(Polar(0.5, 0.75pi)) + (5 @ 0), \zeros) }
		and: { shows.(graph.view, pixelOf.(Polar(1, -0.4pi)), \ink) }
	});
	drag.(Polar(0.6, 0.25pi), Polar(0.95, 0.5pi));
	expect.("a dragged pole takes its conjugate along", { plane.poles.size == 2 and: { holdsPair.(plane.poles, Polar(0.95, 0.5pi)) } });
	expect.("the function hears of the drag", { calls > 0 });
	expect.("the magnitude follows", { (peakAngle.() - 0.5pi).abs < 0.05 });
	drag.(Polar(0.5, -0.75pi), Polar(0.995, -0.8pi));
	expect.("a zero snaps to the circle", { plane.zeros.every { |zero| zero.rho == 1 } });
	click.(Polar(0.7, 0.1pi));
	send.("key", "ctrl+p");
	expect.("Ctrl+P adds a pair of poles", { plane.poles.size == 4 and: { holdsPair.(plane.poles, Polar(0.7, 0.1pi)) } });
	click.(Complex(-0.4, 0.005));
	send.("key", "ctrl+z");
	expect.("Ctrl+Z by the axis adds one real zero", { plane.zeros.collect(_.rho).count(_ > 0) == 3 and: { holds.(plane.zeros, Polar(0.4, pi)) } });
	drag.(Polar(0, 0), Polar(0.4, 0.5pi));
	expect.("a zero leaves the origin as a pair", { plane.poles.size == 5 and: { holdsPair.(plane.zeros, Polar(0.4, 0.5pi)) } });
	send.("key", "Delete");
	expect.("Delete removes the pair", { plane.poles.size == 4 and: { holds.(plane.zeros, Polar(0.4, 0.5pi)).not } });
	click.(Polar(0.7, -0.1pi));
	send.("key", "ctrl+d");
	expect.("Ctrl+D removes the pair", { holds.(plane.poles, Polar(0.7, 0.1pi)).not and: { plane.poles.size == 3 } });
	click.(Polar(0.95, 0.5pi));
	send.("key", "Down", "Down", "Down", "Down", "Down");
	expect.("arrows nudge by a pixel", { holdsPair.(plane.poles, Polar(0.95 - (5 / graph.viewport.pixelsPerUnit), 0.5pi)) });
};

var stability = {
	drag.(plane.poles[0], Polar(1.1, 0.4pi));
	expect.("a pole outside the circle raises the warning", {
		parts.status.string.contains("UNSTABLE") and: { shows.(parts.status, parts.status.bounds.extent - 8, \alarm) }
	});
	screenshot.("unstable");
	SystemClock.sched(0, { plane.setPole(0, Polar(1, 0)); nil });
	expect.("code on another clock can put a pole on the circle", { parts.status.string.contains("radius 1.0.") });
	screenshot.("marginal");
	drag.(Polar(1, 0), Polar(0.8, 0.3pi));
	expect.("the warning goes", { parts.status.string.contains("Stable") and: { holdsPair.(plane.poles, Polar(0.8, 0.3pi)) } });
};

var zooming = {
	var scale = { graph.viewport.pixelsPerUnit }, fitted = scale.(), corner = graph.view.bounds.extent - 8, before;
	before = pixelOf.(Polar(0.8, 0.3pi));
	pointAt.(before);
	send.("click", "--repeat", 4, 4);
	expect.("the wheel zooms about the pointer", { scale.() > (fitted * 1.3) and: { pixelOf.(Polar(0.8, 0.3pi)).dist(before) < 4 } });
	drag.(Polar(0.8, 0.3pi), Polar(0.85, 0.25pi));
	expect.("dragging works when zoomed", { holdsPair.(plane.poles, Polar(0.85, 0.25pi)) });
	send.("key", "0");
	expect.("0 fits", { (scale.() / fitted - 1).abs < 1e-9 });
	send.("key", "minus", "minus", "plus");
	expect.("+ and - zoom", { (scale.() / fitted - 0.8).abs < 1e-9 });
	dragPixels.(corner, corner - 100);
	expect.("the corner zooms", { scale.() < (fitted * 0.5) });
	before = pixelOf.(0 @ 0);
	dragPixels.(30 @ 60, 70 @ 90);
	expect.("the background pans", { pixelOf.(0 @ 0).dist(before + (40 @ 30)) < 1 });
	send.("key", "0", "getwindowfocus", "windowsize", 1150, 640);
	expect.("a larger window magnifies the plane", { scale.() > (fitted * 1.1) });
	plane.close;
	expect.("close closes", { Window.allWindows.isEmpty and: { plane.dependants.isEmpty } });
};

var listening = {
	var server = Server(\test, NetAddr("127.0.0.1", 20000 + (thisProcess.pid % 10000))), levels = [0, 0];
	var isLoudAt = { |i| levels[i] > 0.002 and: { levels[i] > (levels[1 - i] * 3) } };
	Server.default = server;
	server.options.bindAddress = "127.0.0.1";
	server.options.zeroConf = false;
	open.(ZPlane([Polar(0.98, 0.1pi)]).play);
	expect.("play boots the server", { server.serverRunning });
	OSCFunc({ |message| levels = message.drop(3) }, '/levels', server.addr);
	{
		var bands = BPF.ar(BPF.ar(InFeedback.ar(0), [2400, 12000], 0.1), [2400, 12000], 0.1);
		SendReply.kr(Impulse.kr(20), '/levels', A2K.kr(bands.squared.lag(0.3).sqrt))
	}.play(server);
	expect.("the resonance is heard at 2.4 kHz", { isLoudAt.(0) });
	drag.(Polar(0.98, 0.1pi), Polar(0.98, 0.5pi));
	expect.("dragging the pole moves it to 12 kHz", { isLoudAt.(1) });
	drag.(Polar(0.98, 0.5pi), Polar(1.15, 0.3pi));
	expect.("an unstable filter is silent", { levels.sum < 1e-4 });
	drag.(Polar(1.15, 0.3pi), Polar(0.97, 0.1pi));
	expect.("the sound comes back", { isLoudAt.(0) });
	send.("key", "space");
	expect.("Space stops it and frees the buffer", { levels.sum < 1e-4 and: { plane.dependants.size == 1 } });
	send.("key", "space");
	expect.("Space plays again", { isLoudAt.(0) });
	plane.close;
	expect.("closing the window stops it", { levels.sum < 1e-4 and: { plane.dependants.isEmpty } });
	plane.play.stop.play({ SinOsc.ar(2400) });
	expect.("play takes a source", { isLoudAt.(0) and: { plane.dependants.size == 1 } });
	CmdPeriod.clearClocks = false;
	CmdPeriod.run;
	expect.("Cmd-period stops it and frees the buffer", { plane.isPlaying.not and: { plane.dependants.isEmpty } });
	server.quit;
};

var showcase = {
	open.(ZPlane.elliptic(4, [5000, 10000], \bandpass, 48000, 1, 40));
	click.(plane.poles.maxItem(_.theta));
	screenshot.("zplane");
	send.("key", "l");
	expect.("L makes the axis logarithmic", { parts.plots.isLog });
	screenshot.("logarithmic");
	plane.close;
};

var plotting = {
	var plotter = (ZPlane.lowShelf(150, 1, 6, 48000) * ZPlane.peak(2500, 0.02, -9, 48000)).plot;
	var levels = plotter.value[0], deepest = plotter.domain[levels.minIndex];
	expect.("plot shows a narrow cut at its frequency", { (deepest - 2500).abs < 1 and: { (levels.minItem + 9).abs < 0.01 } });
	expect.("plot has three curves", { plotter.plots.size == 3 and: { plotter.plots.every { |plot| plot.plotBounds.width > 400 } } });
	0.2.wait;
	Image.fromWindow(plotter.parent).write("SCREENSHOTS".getenv +/+ "plot.png").free;
	plotter.parent.close;
	plotter = FilterCoef([], [1, -1]).plot("Zeros on the circle");
	expect.("a FilterCoef plots too, and its zeros stay on the scale", { plotter.value[0].minItem >= -120.001 });
	plotter.parent.close;
};

Routine {
	try { [editing, stability, zooming, showcase, plotting, listening].do(_.value) } { |error| error.reportError; failures = failures + 1 };
	File.use("VERDICT".getenv, "w", _.write(if(failures == 0) { "passed" } { "failed" }));
	0.5.wait;
	0.exit
}.play(AppClock)
