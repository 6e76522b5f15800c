/** Says what an update would bring, and when each version was made. */
@NullMarked
package baryon.core.changes.internal;

import org.jspecify.annotations.NullMarked;
