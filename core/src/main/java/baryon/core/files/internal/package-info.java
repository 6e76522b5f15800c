/** Files that commands write for the user. */
@NullMarked
package baryon.core.files.internal;

import org.jspecify.annotations.NullMarked;
