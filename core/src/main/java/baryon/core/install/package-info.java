/** Makes the disk match a lock: fetch, check, then link and configure in one transaction. Uses project, solve, guard and repository. */
@NullMarked
package baryon.core.install;

import org.jspecify.annotations.NullMarked;
