/** Where packages come from, and what each says of itself. */
@NullMarked
package baryon.core.source;

import org.jspecify.annotations.NullMarked;
