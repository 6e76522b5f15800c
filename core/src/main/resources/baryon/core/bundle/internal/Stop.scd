(
// Written by Baryon for a bundle. Put the cursor here and press Ctrl-Enter, or Cmd-Enter on a Mac.
// It stops the piece, and goes back to your own quarks, Extensions and start-up file.
\BaryonBundle.asClass !? (_.stop) ?? { "No bundle is active.".postln }
)
