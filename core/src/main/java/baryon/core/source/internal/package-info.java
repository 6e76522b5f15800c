/** Questions about a whole lock that only its sources can answer. */
@NullMarked
package baryon.core.source.internal;

import org.jspecify.annotations.NullMarked;
