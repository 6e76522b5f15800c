/** The record of what each command changed in a project. */
@NullMarked
package baryon.core.history.internal;

import org.jspecify.annotations.NullMarked;
