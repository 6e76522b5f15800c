/** baryon.lock: what it holds, and its text. */
@NullMarked
package baryon.core.lockfile;

import org.jspecify.annotations.NullMarked;
