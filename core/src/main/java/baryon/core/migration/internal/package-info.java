/** Turns the quarks that Quarks installed, here or on another machine, into a manifest and a lock. */
@NullMarked
package baryon.core.migration.internal;

import org.jspecify.annotations.NullMarked;
