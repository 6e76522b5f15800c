// A polynomial that turns a cosine into chosen harmonics, built from Chebyshev's recurrence.
(
var x = \x.asSym, chebyshev = [1.asSym, x], levels = [0, 1, 0, 1/3, 0, 1/5, 0, 1/7];
6.do { chebyshev = chebyshev.add((2 * x * chebyshev.last - chebyshev.wrapAt(-2)).expand) };
~shaper = Sym.sum(chebyshev * levels).postln;
// The level of the fifth harmonic, worked out exactly: 1/5.
(~shaper.replace((x: "cos(t)")) * "cos(5*t)/pi").integrate(\t, 0, 2pi).postln;
)

(
{ ~shaper.valueWith((x: SinOsc.ar(110) * MouseX.kr(0, 1))) * 0.1 ! 2 }.play;
)
