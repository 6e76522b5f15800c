/** Names, versions, ranges, the solver and its explanations. Does no I/O and uses only Semver4j. */
@NullMarked
package baryon.resolver;

import org.jspecify.annotations.NullMarked;
