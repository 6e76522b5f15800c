/** Works out the value of a .quark file within fixed bounds, running none of it. It does no I/O. */
@NullMarked
package baryon.core.legacy.evaluator;

import org.jspecify.annotations.NullMarked;
