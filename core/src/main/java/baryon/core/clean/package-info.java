/**
 * Drops from the repository what no project uses. Uses project, install and repository.
 */
@NullMarked
package baryon.core.clean;

import org.jspecify.annotations.NullMarked;
