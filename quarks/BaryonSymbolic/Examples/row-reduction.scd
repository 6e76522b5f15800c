// Three partials reach three microphones at different levels. How loud is each partial?
(
~system = Matrix.fromString("0 1 1/2; 1 1/2 1; 1/2 1 0").augment([3/4, 3/2, 1]);
~levels = ~system.withSteps(\rref).parts.last.flat.postln;
)

// The first row operations, chosen by you, and the same working as LaTeX.
(
~working = SymSteps { ~system.swapRows(0, 1).reduceRow(2, 1/2, 0).reduceRow(2, 3/4, 1) };
~working.postln;
~working.asLaTeX.postln;
)

// With one level unknown: for which of its values can the partials not be told apart?
(
Matrix.fromString("0 1 1/2; 1 1/2 1; k 1 0").withSteps(\cases, [3/4, 3/2, 1]);
)

(
{ SinOsc.ar([220, 440, 660], 0, ~levels.asFloat).sum * 0.1 ! 2 }.play;
)
