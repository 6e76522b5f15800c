/** What a commit says of itself, for the commands that show a history. */
@NullMarked
package baryon.core.source.git.log.internal;

import org.jspecify.annotations.NullMarked;
