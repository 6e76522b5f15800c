/** Finds what a user has that Baryon did not install: the quarks of Quarks, and Extensions. */
@NullMarked
package baryon.core.outside.internal;

import org.jspecify.annotations.NullMarked;
