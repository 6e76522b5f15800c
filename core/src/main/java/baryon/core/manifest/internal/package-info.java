/** The keys that count only in a project's own manifest. */
@NullMarked
package baryon.core.manifest.internal;

import org.jspecify.annotations.NullMarked;
