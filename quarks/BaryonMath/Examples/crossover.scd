// Split a recording into three bands that sum flat, and hear each band and then their sum.
(
var side = { |freq, type| ZPlane.linkwitzRiley(4, freq, type, ~rate) }, filters;
SoundFile.use(Platform.resourceDir +/+ "sounds/a11wlk01.wav", { |file|
	~rate = file.sampleRate;
	file.readData(~sound = Signal.newClear(file.numFrames))
});

// The two sides of a crossover add up to an allpass. The low band takes the upper one's too, to stay in phase.
filters = [
	side.(500, \lowpass) * (side.(2000, \lowpass) + side.(2000, \highpass)),
	side.(500, \highpass) * side.(2000, \lowpass),
	side.(500, \highpass) * side.(2000, \highpass)
];
~bands = filters.collect { |filter| (~sound ++ Signal.newClear(4096)).filter(filter) };
~sum = ~bands.reduce('+');

~spectra = [~sound, ~sum].collect(_.magnitudeSpectrum(~sum.size));
~error = (~spectra[1] - ~spectra[0]).peak / ~spectra[0].peak;
"The spectrum of the sum is within % dB of the recording's.".format(~error.ampdb.round).postln;
)
~error < 1e-5; // => true

(
s.waitForBoot {
	var all = (~bands ++ [~sum]).reduce('++').resampleRate(~rate, s.sampleRate) * 0.5;
	all.asMatrix.asBuffer(s, { |buffer| { PlayBuf.ar(1, buffer, doneAction: 2) ! 2 }.play.onFree { buffer.free } })
}
)
