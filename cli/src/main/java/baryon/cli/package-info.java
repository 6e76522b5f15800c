/** The entry point: picks the command, runs it and renders its failure. */
@NullMarked
package baryon.cli;

import org.jspecify.annotations.NullMarked;
