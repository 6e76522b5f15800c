/** Messages, errors, tables, JSON and progress as they reach the user. */
@NullMarked
package baryon.cli.terminal;

import org.jspecify.annotations.NullMarked;
