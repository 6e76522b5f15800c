/** What other packages need to say about a server, and programs that use Baryon do not. */
@NullMarked
package baryon.core.plugin.internal;

import org.jspecify.annotations.NullMarked;
