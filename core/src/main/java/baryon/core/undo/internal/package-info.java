/** Takes changes of the history back. */
@NullMarked
package baryon.core.undo.internal;

import org.jspecify.annotations.NullMarked;
