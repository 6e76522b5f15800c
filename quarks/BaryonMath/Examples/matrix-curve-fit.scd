// Finds the amplitude and phase of known partials in a noisy recording, by least squares.
(
var sampleRate = 8000, freqs = [220, 440, 660];
var times = Array.series(400) / sampleRate;
var recording = times.collect { |t| 0.5 * sin(2pi * 220 * t) + (0.2 * sin(2pi * 660 * t + 1)) + 0.02.rand2 };

// A sine and a cosine column for each partial.
var model = Matrix.fill(times.size, freqs.size * 2, { |row, col|
	sin(2pi * freqs[col div: 2] * times[row] + (col % 2 * 0.5pi))
});

model.fit(recording).clump(2).do { |pair, i|
	var partial = Complex(*pair);
	"% Hz: amplitude %, phase %".format(freqs[i], partial.abs.round(0.01), partial.phase.round(0.01)).postln
};
)
