/** A forge's API for releases, as far as a publisher needs it too. */
@NullMarked
package baryon.core.source.release.internal;

import org.jspecify.annotations.NullMarked;
