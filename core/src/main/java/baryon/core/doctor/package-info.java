/** Explains why SuperCollider does not start or load a plugin, and changes nothing. */
@NullMarked
package baryon.core.doctor;

import org.jspecify.annotations.NullMarked;
