/** How the core tells the command line what is going on. */
@NullMarked
package baryon.core.report;

import org.jspecify.annotations.NullMarked;
