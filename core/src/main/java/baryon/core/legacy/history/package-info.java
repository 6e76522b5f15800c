/** The releases that a quark never made, worked out from its tags and from the versions that its commits declare. */
@NullMarked
package baryon.core.legacy.history;

import org.jspecify.annotations.NullMarked;
