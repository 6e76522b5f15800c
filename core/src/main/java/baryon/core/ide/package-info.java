/** SuperCollider's IDE: which project it starts with, starting it, and how sclang finds Baryon. */
@NullMarked
package baryon.core.ide;

import org.jspecify.annotations.NullMarked;
