/**
 * Git repositories as a source of packages: their refs, commits and files, kept with JGit for offline use. Servers are
 * reached through transfer.
 */
@NullMarked
package baryon.core.source.git;

import org.jspecify.annotations.NullMarked;
