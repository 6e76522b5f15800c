// Reduce a recording's spectra to their principal components, and hear it rebuilt from 2, 8 and 32 of them.
(
var spectra, mean, u, d, vt, energies;
SoundFile.use(Platform.resourceDir +/+ "sounds/a11wlk01.wav", { |file|
	~rate = file.sampleRate;
	file.readData(~sound = Signal.newClear(file.numFrames))
});
~frames = ~sound.shortTimeFourier(512, 256);
spectra = ~frames.magnitudes;
mean = spectra.mean;

// Each row of vt is a spectrum, and u * d says how much of it is in each frame.
#u, d, vt = spectra.center(mean).svd(thin: true);
energies = d.getDiagonal.squared.normalizeSum;
~shares = #[2, 8, 32].collect { |count| energies.keep(count).sum };
"2, 8 and 32 of % components hold % percent of the variance.".format(energies.size, (~shares * 100).round).postln;

// The magnitudes come from the components, and the phases from the recording.
~versions = #[2, 8, 32].collect { |count|
	var rebuilt = u.getBlock(0, 0, nil, count) * (d.keep(count) * vt);
	~frames.collect { |frame, i|
		var gain = (rebuilt[i].as(Signal) + mean.as(Signal)).max(0) / (frame.magnitude.as(Signal) + 1e-9);
		Complex(frame.real * gain, frame.imag * gain)
	}.asSignal
};
~errors = ~versions.collect { |version| (version - ~sound).squared.integral / ~sound.squared.integral };
)
~errors[2] < (~errors[0] / 10); // => true

(
s.waitForBoot {
	var all = ~versions.reduce('++').resampleRate(~rate, s.sampleRate) * 0.5;
	all.asMatrix.asBuffer(s, { |buffer| { PlayBuf.ar(1, buffer, doneAction: 2) ! 2 }.play.onFree { buffer.free } });
	~frames.plot("The recording", sampleRate: ~rate)
}
)
