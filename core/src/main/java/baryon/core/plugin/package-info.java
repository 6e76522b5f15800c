/** Native plugins and executables: their names, their headers, and which ones fit a server. */
@NullMarked
package baryon.core.plugin;

import org.jspecify.annotations.NullMarked;
