/** Writes a piece as a zip file that plays with SuperCollider alone. */
@NullMarked
package baryon.core.bundle.internal;

import org.jspecify.annotations.NullMarked;
