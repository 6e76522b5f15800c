// The modes of a string of beads are the eigenvalues of its stiffness matrix.
// One heavy bead makes them inharmonic.
(
var masses = Array.fill(16, 1).put(4, 6);
var stiffness = Matrix.fill(masses.size, masses.size, { |i, j|
	(#[2, -1][(i - j).abs] ? 0) / sqrt(masses[i] * masses[j])
});
var values, shapes;
#values, shapes = stiffness.eigensystem;

~freqs = values.sqrt / values.last.sqrt * 110;
// How strongly each mode answers when the third bead is struck.
~amps = shapes.getRow(2).abs;
~freqs.reverse.round(0.1).postln;
)

(
{ Klank.ar(`[~freqs, ~amps, 2 ! ~freqs.size], Impulse.ar(0.5, 0, 0.1)) ! 2 }.play
)
