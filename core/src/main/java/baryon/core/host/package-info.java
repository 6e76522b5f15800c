/** The machine that Baryon runs on, behind one seam that tests can replace. */
@NullMarked
package baryon.core.host;

import org.jspecify.annotations.NullMarked;
