// A formula's derivative as a waveshaper. The mouse sets the drive.
(
~shaper = "sqrt(1 + (drive*x)**2)/drive".asSym.diff(\x).normalize.postln;
)

(
{ ~shaper.valueWith((x: SinOsc.ar([110, 110.5]), drive: MouseX.kr(1, 30, \exponential))) * 0.1 }.play;
)
