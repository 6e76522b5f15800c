/** Messages, errors, tables, JSON and progress as they reach the user. Uses core's report and failure. */
@NullMarked
package baryon.cli.terminal;

import org.jspecify.annotations.NullMarked;
