// Run by ./run, with a folder as its argument. Times each line of jobs.txt, and writes the seconds to times.txt.
var folder = thisProcess.argv[0], rounds = thisProcess.argv[1].asInteger;
var read = { |name, class, width|
	File.use(folder +/+ name, "rb", { |file| var data = class.newClear(file.length div: width); file.readLE(data); data })
};
var best = { |job| Array.fill(rounds, { var start = Main.elapsedTime; job.value; Main.elapsedTime - start }).minItem };
try {
	~x = read.("x", Signal, 4);
	~long = ~x.dup(10).reduce('++');
	~short = ~x.keep(4096);
	~room = read.("room", Signal, 4);
	~a = Matrix.with(read.("a", DoubleArray, 8).as(Array).clump(256));
	~b = read.("b", DoubleArray, 8).as(Array);
	~design = ZPlane.butterworth(8, 1000, \lowpass, 48000);
	File.use(folder +/+ "times.txt", "w", { |file|
		File.readAllString(folder +/+ "jobs.txt").split($\n).do { |code| file.write(best.(code.compile).asString ++ "\n") }
	});
	0.exit
} { |error|
	error.errorString.postln;
	1.exit
}
