/** What follows the commit and cannot fail the command: the stamp, links for Quarks, and the quarantine of macOS. */
@NullMarked
package baryon.core.install.internal.finish;

import org.jspecify.annotations.NullMarked;
