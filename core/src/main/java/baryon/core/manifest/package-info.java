/** baryon.yaml: what it says, and edits that keep the user's text. */
@NullMarked
package baryon.core.manifest;

import org.jspecify.annotations.NullMarked;
