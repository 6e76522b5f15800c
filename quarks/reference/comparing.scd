// Run by comparing.py, with a folder as its argument. Each case in cases.json has a line of code and the lists
// of doubles that the code knows as `d`. Its value goes to N.out, or its graph into the score of a server.
var folder = thisProcess.argv[0], graphs = [];

var readDoubles = { |name|
	File.use(folder +/+ name, "rb", { |file| Array.fill(file.length div: 8, { file.getDoubleLE }) })
};
var reals = { |value|
	case
	{ value.isKindOf(Complex) or: { value.isKindOf(Polar) } } { reals.([value.real, value.imag]) }
	{ value.isSequenceableCollection } { value.as(Array).collect(reals).flatten(1) }
	{ [value] }
};
var writeScore = { |seconds|
	var messages = [[\b_allocRead, 0, folder +/+ "noise.wav"]] ++ graphs.collect { |graph, i|
		[[\d_load, folder +/+ graph.name ++ ".scsyndef"], [\s_new, graph.name, 1000 + i]]
	}.flatten(1);
	File.use(folder +/+ "score.osc", "wb", { |file|
		(messages.collect([0.0, _]) ++ [[seconds, [\c_set, 0, 0]]]).do { |bundle|
			var bytes = bundle.asRawOSC;
			file.putInt32(bytes.size).write(bytes)
		}
	})
};

~roots = { |parts| parts.clump(2).collect { |pair| Complex(*pair) } };
~noise = SoundFile.use(folder +/+ "noise.wav", { |file| var data = Signal.newClear(file.numFrames); file.readData(data); data });
try {
	(folder +/+ "cases.json").parseYAMLFile.do { |case, i|
		var data = case["data"].collect(readDoubles), function = ("{ |d, in| " ++ case["code"] ++ " }").interpret;
		case["name"].postln;
		if(case["server"] == "true") {
			graphs = graphs.add(SynthDef("case" ++ i, {
				Out.ar(graphs.size, function.value(data, BufRd.ar(1, 0, Phasor.ar(end: 2 ** 24), 0, 1)))
			}).writeDefFile(folder))
		} {
			File.use(folder +/+ i ++ ".out", "wb", { |file| reals.(function.value(data)).do { |x| file.putDoubleLE(x.asFloat) } })
		}
	};
	writeScore.(~noise.size + 128 / 48000);
	0.exit
} { |error|
	error.errorString.postln;
	1.exit
}
