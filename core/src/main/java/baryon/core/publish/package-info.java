/** An author's side: new packages, archives and releases. */
@NullMarked
package baryon.core.publish;

import org.jspecify.annotations.NullMarked;
