// One offline run of a real server. The graph function gets the input channels and answers the outputs.
// `events` pairs a block number with an OSC message; those of block 0 come before the synth, node 1000.
// The server runs until its result is asked for, so that a test can start several side by side.
BaryonRender {
	// The input comes from a buffer, because supernova drops the samples of a short input file.
	const sampleRate = 48000, inputBuffer = 1000;
	var program, graph, inputs, events, options, folder, numOutputs;
	var pipe, outputs, log;

	*new { |program, graph, inputs, events, options|
		var defaults = (blockSize: 64, kernels: "");
		^super.newCopyArgs(program, graph, inputs, events.asArray, defaults.putAll(options ? ())).start
	}

	outputs { this.finish; ^outputs }

	output { ^this.outputs[0] }

	messages { this.finish; ^log.split($\n).select(_.contains(" is silent: ")) }

	warnings { this.finish; ^log.split($\n).select(_.beginsWith("WARNING: Z")) }

	start {
		folder = PathName.tmp +/+ "baryon-render-%-%".format(thisProcess.pid, UniqueID.next);
		folder.mkdir;
		protect {
			this.writeInputs;
			this.writeScore;
			pipe = Pipe(this.command ++ " 2>&1; echo exit $?", "r")
		} {
			if(pipe.isNil) { File.deleteAll(folder) }
		}
	}

	finish {
		var line;
		if(log.notNil) { ^this };
		log = "";
		protect {
			while { (line = pipe.getLine).notNil } { log = log ++ line ++ "\n" };
			if(log.endsWith("exit 0\n").not or: { log.contains("not installed") }) {
				Error("% failed:\n%".format(program, log)).throw
			};
			this.readOutputs
		} {
			pipe.close;
			File.deleteAll(folder)
		}
	}

	numFrames { ^inputs[0].size }

	writeInputs {
		var file = SoundFile.new.headerFormat_("WAV").sampleFormat_("float").numChannels_(inputs.size).sampleRate_(sampleRate);
		file.openWrite(folder +/+ "in.wav");
		file.writeData(inputs.flop.flat.as(FloatArray));
		file.close
	}

	writeScore {
		var def = SynthDef(\render, {
			var channels = graph.value(BufRd.ar(inputs.size, inputBuffer, Phasor.ar(end: 2 ** 24), 0, 1).asArray).asArray;
			numOutputs = channels.size;
			Out.ar(0, channels)
		});
		var early = events.select { |event| event.key == 0 }.collect(_.value);
		var later = events.reject { |event| event.key == 0 }.collect { |event| [this.timeOf(event.key), event.value] };
		var start = [[\d_load, folder +/+ "render.scsyndef"], [\b_allocRead, inputBuffer, folder +/+ "in.wav"]]
		++ early ++ [[\s_new, \render, 1000]];
		// scsynth 3.14 crashes at its exit if a stock unit with a destructor still plays. Ours are left playing, to show that they do not.
		var last = if(def.children.any(_.isKindOf(LocalBuf))) { [\n_free, 1000] } { [\c_set, 0, 0] };
		var end = [this.timeOf(this.numFrames div: options[\blockSize] + 2), last];
		def.writeDefFile(folder);
		File.use(folder +/+ "score.osc", "wb", { |file|
			(start.collect([0.0, _]) ++ later ++ [end]).do { |bundle|
				var bytes = bundle.asRawOSC;
				file.putInt32(bytes.size).write(bytes)
			}
		})
	}

	// The middle of a block, where rounding cannot move a message into another.
	// scsynth acts before the block that holds that time, and supernova after it.
	timeOf { |block| ^block + if(program == \supernova) { -0.5 } { 0.5 } * options[\blockSize] / sampleRate }

	command {
		var path = { |name| (folder +/+ name).shellQuote };
		// supernova names its shared memory after its port, even offline, so those that run side by side each get one.
		var threads = if(program == \supernova) { "-T 1 -u %".format(UniqueID.next % 20000 + 10000) } { "" };
		^"(BARYON_MATH_KERNELS=% % % -D 0 -i 0 -o % -z % -w 256 -N % _ % % WAV float)".format(
			options[\kernels], Server.program.replace("scsynth", program.asString), threads, numOutputs,
			options[\blockSize], path.("score.osc"), path.("out.wav"), sampleRate
		)
	}

	readOutputs {
		var file = SoundFile.openRead(folder +/+ "out.wav"), data = FloatArray.newClear(this.numFrames * numOutputs);
		file.readData(data);
		file.close;
		if(data.size < (this.numFrames * numOutputs)) { Error("% stopped early:\n%".format(program, log)).throw };
		outputs = data.as(Array).clump(numOutputs).flop
	}
}
