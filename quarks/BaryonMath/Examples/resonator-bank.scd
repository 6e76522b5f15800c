// A set of struck bells. Each partial of each bell is one pair of poles: its angle is the pitch,
// and its distance from the unit circle is how quickly it dies. Plays for about 20 seconds.
(
s.waitForBoot {
	var rate = s.sampleRate;
	var notes = [50, 57, 62, 64, 65, 69, 72, 74];
	// Hum, prime, minor third, fifth, octave and two above, as [ratio, level, seconds to fall by 60 dB].
	var partials = [[0.5, 0.5, 7], [1, 1, 5], [1.19, 0.6, 3], [1.5, 0.25, 2.5], [2, 0.7, 2], [2.99, 0.3, 1], [4.17, 0.2, 0.5]];

	// With zeros at 1 and -1, an impulse makes it ring at twice the gain, whatever the pitch.
	var resonator = { |freq, level, decay|
		ZPlane([Polar(0.001 ** (1 / (decay * rate)), 2pi * freq / rate)], [1, -1]).gain_(level / 2)
	};

	SynthDef(\bells, { |out = 0, gate = 1|
		var strikes = \strikes.tr(0 ! notes.size), hardness = \hardness.kr(3000);
		var bells = notes.collect { |note, i|
			var mallet = LPF.ar(T2A.ar(strikes[i]), hardness);
			// A second hum, a little sharp, beats against the first.
			var modes = partials ++ [[0.503, 0.3, 7]];
			ZFilter.ar(mallet, modes.collect { |mode| resonator.(note.midicps * mode[0], mode[1], mode[2]) }).sum
		};
		var dry = Splay.ar(bells, 0.8, 0.35);
		Out.ar(out, FreeVerb2.ar(dry[0], dry[1], 0.25, 0.8) * EnvGate(gate: gate, fadeTime: 3, i_level: 1))
	}).add;
	s.sync;

	Pmono(\bells,
		\bell, Pseq([Pseq([7, 6, 5, 4, 3, 2, 1, 0]), Pshuf((0..7), 2), Pxrand((2..7), 16), Pseq([5, 2, 1, 0])]),
		\force, Pwhite(0.4, 1),
		\strikes, Pfunc { |event| [(0 ! notes.size).put(event[\bell], event[\force])] },
		\hardness, Pkey(\force).linexp(0.4, 1, 900, 7000),
		\dur, Pseq([Pn(0.45, 24), Prand([0.15, 0.3, 0.3], 16), Pseq([0.6, 0.8, 1.1, 4])])
	).play;
}
)
