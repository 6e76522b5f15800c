/** Readings of sclang source that only other packages of Baryon need. */
@NullMarked
package baryon.core.classes.internal;

import org.jspecify.annotations.NullMarked;
