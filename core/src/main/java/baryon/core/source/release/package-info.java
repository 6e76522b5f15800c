/** Packages that are released as plain archives, named by URL or found on a forge's release page. */
@NullMarked
package baryon.core.source.release;

import org.jspecify.annotations.NullMarked;
