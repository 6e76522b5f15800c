/** baryon.yaml: what it says, and edits that keep the user's text. Uses yaml, files, settings, report and failure. */
@NullMarked
package baryon.core.manifest;

import org.jspecify.annotations.NullMarked;
