// Orrery: two minutes of bells and breath on a turning sphere.
//
// Eight voices sit at the corners of a cube. One matrix encodes them as first-order ambisonics, a second
// turns the whole sound field, and a third decodes it. sclang multiplies the three, and a single MatrixMix
// plays their product, gliding from each position to the next. Evaluate the three blocks in order.

// The geometry. The channels are W, X (front), Y (left) and Z (up).
(
var turn = { |angle, from, to|
	var matrix = Matrix.newIdentity(4);
	matrix[from, from] = angle.cos;
	matrix[to, to] = angle.cos;
	matrix[to, from] = angle.sin;
	matrix[from, to] = angle.sin.neg;
	matrix
};
// Azimuths in degrees, to the left. For a ring of four speakers, use [45, -45, 135, -135].
var speakers = [70, -70];
var corners = [[1, -1], [1, -1], [1, -1]].allTuples / 3.sqrt;

~encoder = Matrix.withCols(corners.collect { |direction| [1] ++ direction });
~rotation = { |yaw, pitch| turn.(yaw, 1, 2) * turn.(pitch, 1, 3) };
// A cardioid microphone points at each speaker.
~decoder = Matrix.with(speakers.degrad.collect { |azimuth| [1, azimuth.cos, azimuth.sin, 0] / 2 });
// It starts from rest, spins fastest after a minute, and tumbles slowly all the while.
~gainsAt = { |time|
	var yaw = (time - (sin(time * 2pi / 120) * 120 / 2pi)) * 0.7;
	~decoder * ~rotation.(yaw, time * 0.11) * ~encoder
};
)

// A row for each speaker, and a column for each voice.
~gainsAt.(30).shape; // => [2, 8]

// The voices. Each bell keeps its own period, so the melody never quite repeats.
(
~orrery = SynthDef(\orrery, { |out = 0, gains, step = 0.05, gate = 1|
	var notes = [38, 45, 57, 62, 64, 69, 72, 77].midicps;
	var periods = [9, 7, 5, 3.5, 3, 2.25, 1.75, 1.25];
	var voices = notes.collect { |freq, i|
		var strike = Impulse.ar(periods[i].reciprocal, 1 - (i / 8)) * LFNoise1.kr(0.2).range(0.4, 1);
		var bell = Ringz.ar(strike, freq * [1, 2.003, 3.01, 4.17], periods[i] * [1.4, 0.9, 0.5, 0.2], [1, 0.5, 0.2, 0.1]).sum;
		var breath = BPF.ar(PinkNoise.ar, freq * 2, 0.01) * LFNoise2.kr(0.15).max(0) * 12;
		(bell + breath) * 0.2
	};
	var mix = MatrixMix.ar(voices, gains, ~decoder.rows, step);
	var room = mix.collect { |channel| FreeVerb.ar(channel, 0.25, 0.85, 0.5) };
	Out.ar(out, room * Env.asr(0.5, 1, 6).kr(Done.freeSelf, gate))
});
)

// The performance.
(
s.options.numOutputBusChannels = max(s.options.numOutputBusChannels, ~decoder.rows);
s.waitForBoot {
	var step = 0.05, gains = Buffer.alloc(s, ~decoder.rows, ~encoder.cols), synth;
	~orrery.add;
	s.sync;
	s.bind { synth = Synth(\orrery, [gains: gains, step: step]) };
	(0, step .. 120).do { |time|
		s.bind { gains.setn(0, ~gainsAt.(time).flat) };
		step.wait
	};
	synth.release;
	7.wait;
	gains.free
}
)
