/** Drops from the repository what no project uses. */
@NullMarked
package baryon.core.clean;

import org.jspecify.annotations.NullMarked;
