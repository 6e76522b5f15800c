/** One class for each command: its arguments, its help and the wording of its result. The logic is core's. */
@NullMarked
package baryon.cli.command;

import org.jspecify.annotations.NullMarked;
