/** Names, versions, ranges, the solver and its explanations. It does no I/O. */
@NullMarked
package baryon.resolver;

import org.jspecify.annotations.NullMarked;
