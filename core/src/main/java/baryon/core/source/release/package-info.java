/**
 * Packages that are released as plain archives, named by URL or found on a forge's release page. Uses transfer,
 * repository, plugin and manifest, and nothing of the lock or a project.
 */
@NullMarked
package baryon.core.source.release;

import org.jspecify.annotations.NullMarked;
