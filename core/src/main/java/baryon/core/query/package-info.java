/** Answers questions about a project and its sources, and changes neither. */
@NullMarked
package baryon.core.query;

import org.jspecify.annotations.NullMarked;
