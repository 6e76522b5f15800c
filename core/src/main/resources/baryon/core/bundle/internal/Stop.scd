(
// Written by Baryon for a bundle. Choose Evaluate File in the Language menu.
// It stops the piece, and goes back to your own quarks, Extensions and start-up file.
\BaryonBundle.asClass !? (_.stop) ?? { "No bundle is active.".postln }
)
