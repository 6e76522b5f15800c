/**
 * Git repositories as a source of packages: their refs, commits and files, fetched with JGit and kept for offline use.
 * Uses failure, files, host, manifest, report and settings.
 */
@NullMarked
package baryon.core.source.git;

import org.jspecify.annotations.NullMarked;
