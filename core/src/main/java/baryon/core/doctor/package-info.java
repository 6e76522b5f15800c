/**
 * Explains why SuperCollider does not start or load a plugin, and changes nothing. Uses query and supercollider.
 */
@NullMarked
package baryon.core.doctor;

import org.jspecify.annotations.NullMarked;
