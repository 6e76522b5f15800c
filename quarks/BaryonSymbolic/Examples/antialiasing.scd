// Distortion with less aliasing: average the shaper between two samples, by means of its integral.
(
~shaper = "x/(1 + abs(x))".asSym;
~area = ~shaper.integrate(\x).postln;
)

// The left half of the screen is the plain shaper, and the right half the smoothed one.
(
{
	var now = SinOsc.ar(MouseY.kr(500, 5000, \exponential)) * 20, before = Delay1.ar(now), step = now - before;
	var isTiny = step.abs < 0.01;
	var mean = ~area.valueWith((x: now)) - ~area.valueWith((x: before)) / (step + isTiny);
	var smoothed = Select.ar(isTiny, [mean, ~shaper.valueWith((x: now + before / 2))]);
	Select.ar(MouseX.kr > 0.5, [~shaper.valueWith((x: now)), smoothed]) * 0.05 ! 2
}.play;
)
