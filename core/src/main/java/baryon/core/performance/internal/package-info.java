/** How a piece is played: choosing its start-up and main files, and keeping it alive. */
@NullMarked
package baryon.core.performance.internal;

import org.jspecify.annotations.NullMarked;
