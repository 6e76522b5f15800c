/** The five layers of settings, and how sources may be reached. Uses yaml, files, host, report and failure. */
@NullMarked
package baryon.core.settings;

import org.jspecify.annotations.NullMarked;
