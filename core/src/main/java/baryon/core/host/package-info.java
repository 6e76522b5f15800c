/** The machine that Baryon runs on, behind one seam that tests can replace. Uses nothing else. */
@NullMarked
package baryon.core.host;

import org.jspecify.annotations.NullMarked;
