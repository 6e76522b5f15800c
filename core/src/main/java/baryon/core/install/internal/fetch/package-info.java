/** Brings what a lock names into the repository, with the binaries that fit this machine. */
@NullMarked
package baryon.core.install.internal.fetch;

import org.jspecify.annotations.NullMarked;
