/** baryon.lock: what it holds, and its text. Uses manifest, source.registry, yaml, files, report and failure. */
@NullMarked
package baryon.core.lockfile;

import org.jspecify.annotations.NullMarked;
