/** Messages, errors, tables, JSON and progress as they reach the user. Uses core's report, failure and settings. */
@NullMarked
package baryon.cli.terminal;

import org.jspecify.annotations.NullMarked;
