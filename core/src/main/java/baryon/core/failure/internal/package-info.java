/** Wording that messages share. */
@NullMarked
package baryon.core.failure.internal;

import org.jspecify.annotations.NullMarked;
