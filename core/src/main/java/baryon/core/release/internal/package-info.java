/** The command release: checks a package as its users would get it, then commits, tags and pushes it. */
@NullMarked
package baryon.core.release.internal;

import org.jspecify.annotations.NullMarked;
