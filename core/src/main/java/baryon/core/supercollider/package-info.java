/** SuperCollider itself: where it is, what configures it, and how sclang is started and watched. */
@NullMarked
package baryon.core.supercollider;

import org.jspecify.annotations.NullMarked;
