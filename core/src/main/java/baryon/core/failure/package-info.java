/** What goes wrong, as data that the command line renders. */
@NullMarked
package baryon.core.failure;

import org.jspecify.annotations.NullMarked;
