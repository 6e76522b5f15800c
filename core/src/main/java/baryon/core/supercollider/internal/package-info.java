/** The class that starts a piece inside sclang. */
@NullMarked
package baryon.core.supercollider.internal;

import org.jspecify.annotations.NullMarked;
