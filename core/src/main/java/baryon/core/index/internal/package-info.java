/** What is known of classes that no index lists. */
@NullMarked
package baryon.core.index.internal;

import org.jspecify.annotations.NullMarked;
