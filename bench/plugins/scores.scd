// Writes one score for each graph into the folder given as the argument, with the seconds and copies after it.
// A score plays one source synth and that many copies of the graph, each reading the source's buses.
var folder = thisProcess.argv[0], seconds = thisProcess.argv[1].asFloat, copies = thisProcess.argv[2].asInteger;
var design, other, matrix, graphs, mono, sixteen, moving, stockMix, stockSweep, cutoff;
thisThread.randSeed = 1;
design = ZPlane.butterworth(16, 3000, \lowpass, 48000);
other = ZPlane.butterworth(16, 3100, \lowpass, 48000);
matrix = Matrix.rand(16, 16);
mono = { In.ar(16) };
sixteen = { In.ar(16, 16) };
moving = { In.kr(0, 256).clump(16) };
stockMix = { |inputs, rows| rows.collect { |row| (row * inputs).sum } };
// With rq at audio rate too, BLowPass would retune more often than once a block, and take far longer.
stockSweep = { |freq| (2 * cos((1, 3..15) * pi / 32)).inject(mono.(), { |signal, rq| BLowPass.ar(signal, freq, rq) }) };
cutoff = { LFTri.ar(1).exprange(20, 20000) };
graphs = (
	filter_source: mono,
	filter_stock: {
		design.asSOS.inject(mono.(), { |signal, s| SOS.ar(signal, s[0], s[1], s[2], s[4].neg, s[5].neg) })
	},
	filter_fixed: { ZFilter.ar(mono.(), design) },
	filter_buffer: { ZFilter.ar(mono.(), 0) },
	filter_fading: { ZFilter.ar(mono.(), In.kr(256)) },
	sweep_source: { In.ar(17); mono.() },
	sweep_stock: { stockSweep.(In.ar(17)) },
	sweep_lowpass: { ZSweep.ar(mono.(), design, 3000, In.ar(17)) },
	sweep_elliptic: { ZSweep.ar(mono.(), ZPlane.elliptic(16, 3000, \lowpass, 48000, 1, 120), 3000, In.ar(17)) },
	glide_source: { In.kr(0); mono.() },
	glide_stock: { stockSweep.(In.kr(0)) },
	glide_lowpass: { ZSweep.ar(mono.(), design, 3000, In.kr(0)) },
	mix_source: sixteen,
	mix_stock: { stockMix.(sixteen.(), matrix.asArray) },
	mix_fixed: { MatrixMix.ar(sixteen.(), matrix) },
	mix_buffer: { MatrixMix.ar(sixteen.(), 2) },
	moving_source: { moving.(); sixteen.() },
	moving_stock: { stockMix.(sixteen.(), moving.()) },
	moving_ugens: { MatrixMix.ar(sixteen.(), moving.()) }
);

// A source makes no more than its graphs read, since the noise in its time ends up in their figures.
(
	filter: { Out.ar(16, WhiteNoise.ar); Out.kr(256, LFPulse.kr(25)) },
	sweep: { Out.ar(16, [WhiteNoise.ar, cutoff.()]) },
	glide: { Out.ar(16, WhiteNoise.ar); Out.kr(0, A2K.kr(cutoff.())) },
	mix: { Out.ar(16, { WhiteNoise.ar } ! 16) },
	moving: { Out.ar(16, { WhiteNoise.ar } ! 16); Out.kr(0, WhiteNoise.kr ! 256) }
).keysValuesDo { |name, graph| SynthDef(name, graph).writeDefFile(folder) };

graphs.keysValuesDo { |name, graph|
	var buffers = [ZFilter.bufferData(design, 64), ZFilter.bufferData(other, 64), matrix.flat];
	var source = name.asString.split($_).first.asSymbol;
	var messages = [source, name].collect { |def| [\d_load, folder +/+ def ++ ".scsyndef"] };
	SynthDef(name, { Out.ar(32, graph.value) }).writeDefFile(folder);
	buffers.do { |values, i| messages = messages ++ [[\b_alloc, i, values.size], [\b_setn, i, 0, values.size] ++ values] };
	messages = messages ++ ([source] ++ name.dup(copies)).collect { |def, i| [\s_new, def, 1000 + i, 1, 0] };
	File.use(folder +/+ name ++ ".osc", "wb", { |file|
		(messages.collect([0.0, _]) ++ [[seconds, [\c_set, 0, 0]]]).do { |bundle|
			var bytes = bundle.asRawOSC;
			file.putInt32(bytes.size).write(bytes)
		}
	})
};
0.exit;
