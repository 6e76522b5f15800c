/** Moves a user from Quarks: what is installed or saved becomes a manifest and a lock. */
@NullMarked
package baryon.core.migration;

import org.jspecify.annotations.NullMarked;
