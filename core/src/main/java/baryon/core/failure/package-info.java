/** What goes wrong, as data that the command line renders. Uses nothing else. */
@NullMarked
package baryon.core.failure;

import org.jspecify.annotations.NullMarked;
