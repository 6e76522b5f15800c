// A reverb from eight delays. An orthogonal matrix mixes their outputs without adding or losing energy,
// so the gain alone sets the decay.
(
var times = [1031, 1327, 1523, 1871, 2053, 2311, 2687, 2999] / 48000;
var feedback = Matrix.rand(8, 8).qr[0] * 0.93;
{
	var clicks = Decay.ar(Dust.ar(1), 0.02) * PinkNoise.ar(0.5);
	var delayed = OnePole.ar(DelayN.ar(LocalIn.ar(8) + clicks, 0.1, times), 0.2);
	LocalOut.ar(feedback * delayed);
	Splay.ar(delayed) + clicks
}.play
)
