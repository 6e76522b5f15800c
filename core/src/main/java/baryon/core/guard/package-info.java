/** Stops a change that would keep the class library from compiling, and finds the command that mends it. */
@NullMarked
package baryon.core.guard;

import org.jspecify.annotations.NullMarked;
