/** What other packages of Baryon need of git, and no caller outside it. */
@NullMarked
package baryon.core.source.git.internal;

import org.jspecify.annotations.NullMarked;
