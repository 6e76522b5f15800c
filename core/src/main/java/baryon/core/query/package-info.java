/** Answers questions about a project and its sources, and changes neither. Uses project, solve and install. */
@NullMarked
package baryon.core.query;

import org.jspecify.annotations.NullMarked;
