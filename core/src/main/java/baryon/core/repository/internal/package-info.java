/** Parts of the repository that other packages use. */
@NullMarked
package baryon.core.repository.internal;

import org.jspecify.annotations.NullMarked;
