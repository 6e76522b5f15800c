/**
 * Moves a user from Quarks: what is installed or saved becomes a manifest and a lock. Uses solve and install.
 */
@NullMarked
package baryon.core.migration;

import org.jspecify.annotations.NullMarked;
