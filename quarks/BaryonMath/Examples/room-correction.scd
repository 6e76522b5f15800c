// Measure a room from a recorded sweep, design its correction, and hear the room without it and with it.
// The room here is made up. For yours, play ~sweep through a loudspeaker and read the recording into ~recorded.
(
~rate = Server.default.sampleRate ? 48000;
~sweep = Signal.exponentialSweep(~rate * 4, 20, 20000, ~rate).fade(0, 499, 0, 1) * 0.25;

~room = Signal.fill(~rate / 4, { |n| 0.004.rand2 * exp(n / ~rate * -30) }).put(240, 1).put(410, 0.3)
.filter(ZPlane.peak(110, 0.4, 10, ~rate) * ZPlane.peak(900, 1, 7, ~rate) * ZPlane.highShelf(5000, 1, -6, ~rate));
~recorded = ~sweep.convolution(~room);
~recorded = ~recorded + Signal.fill(~recorded.size, { 0.001.rand2 });
)

(
// The mean level in each third of an octave, since the ear follows that and not every narrow dip.
var centres = 63 * (2 ** ((0..23) / 3)), bands, gains;
~levels = { |response|
	var power = response.magnitudeSpectrum(65536).squared;
	centres.collect { |freq| power.copyRange(*(freq * [0.891, 1.122] / ~rate * 65536).asInteger).mean.sqrt.ampdb }
};
~response = ~recorded.deconvolution(~sweep, ~rate div: 4);

// Undo those levels, by at most 12 dB, and take out the delay of the linear-phase taps.
gains = ~levels.(~response).neg.clip(-12, 12).dbamp;
bands = ([0] ++ centres ++ (~rate / 2)).slide(2).clump(2);
~correction = Signal.leastSquares(1501, bands, ([gains.first] ++ gains ++ gains.last).slide(2).clump(2), nil, ~rate).asMinimumPhase;

~spreads = [~response, ~response.convolution(~correction)].collect { |each| var db = ~levels.(each); db.maxItem - db.minItem };
"The room's levels span % dB, and % dB once corrected.".format(*~spreads.round(0.1)).postln;
)
~spreads[1] < (~spreads[0] / 3); // => true

(
s.waitForBoot {
	var phrase = Signal.fill(~rate * 3, { |n| n * #[110, 147, 220, 165, 110, 82][n * 2 div: ~rate] / ~rate % 1 - 0.5 * exp(n * 2 / ~rate % 1 * -5) });
	var plain = phrase.convolution(~response), corrected = plain.convolution(~correction);
	var both = (plain.normalize ++ corrected.normalize * 0.3).resampleRate(~rate, s.sampleRate);
	both.asMatrix.asBuffer(s, { |buffer| { PlayBuf.ar(1, buffer, doneAction: 2) ! 2 }.play.onFree { buffer.free } })
}
)
