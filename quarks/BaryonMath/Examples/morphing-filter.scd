// A choir that glides from vowel to vowel. The poles themselves move, so each formant slides to its
// new place, and a path between two places inside the circle is always stable. Plays for about 25 seconds.
(
s.waitForBoot {
	// The first four formants, in Hz, and their bandwidths.
	var vowels = (
		a: [700, 1150, 2600, 3300], e: [450, 1900, 2550, 3300], i: [290, 2200, 2950, 3500],
		o: [450, 800, 2700, 3300], u: [320, 700, 2500, 3200]
	);
	var widths = [80, 90, 120, 140];
	var polesOf = { |formants|
		formants.collect { |freq, i| Polar(exp(-pi * widths[i] / s.sampleRate), 2pi * freq / s.sampleRate) }
	};
	var chords = [[45, 52, 57, 60], [41, 53, 57, 60], [43, 50, 55, 59], [45, 52, 57, 64]];

	var plane = ZPlane(polesOf.(vowels[\u])).sampleRate_(s.sampleRate).gui;
	// The buffer follows every change to the plane.
	var buffer = ZFilterBuffer(plane);
	var choir;
	s.sync;

	choir = {
		var pitches = \notes.kr(chords[0], 0.4);
		var voices = 2.collect {
			pitches.collect { |note|
				var vibrato = SinOsc.kr(Rand(4.5, 6), 0, 0.12) + LFNoise2.kr(1.5, 0.1);
				Blip.ar((note + vibrato).midicps, 48)
			}.sum + PinkNoise.ar(0.08)
		};
		var dry = ZFilter.ar(voices, buffer);
		FreeVerb2.ar(dry[0], dry[1], 0.3, 0.85) * 2.5
	}.play(fadeTime: 2);
	choir.onFree { buffer.free };

	s.sync;

	fork {
		#[\u, \a, \e, \i, \o, \a, \i, \e, \a, \o, \u, \a, \u].doAdjacentPairs { |from, to, step|
			choir.set(\notes, chords[step div: 3]);
			50.do { |i|
				plane.poles = polesOf.(blend(vowels[from], vowels[to], (i + 1 / 50).scurve));
				0.04.wait;
			}
		};
		choir.release(3);
	}
}
)
