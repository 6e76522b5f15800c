/** Proof, quick to check, that an install would do nothing. It runs before anything else is loaded. */
@NullMarked
package baryon.core.stamp;

import org.jspecify.annotations.NullMarked;
