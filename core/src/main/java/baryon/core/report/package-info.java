/** How the core tells the command line what is going on. Uses nothing else. */
@NullMarked
package baryon.core.report;

import org.jspecify.annotations.NullMarked;
