/** Where packages come from, and what each says of itself. Uses its sub-packages, legacy, manifest and transfer. */
@NullMarked
package baryon.core.source;

import org.jspecify.annotations.NullMarked;
