/** Native plugins and executables: their names, their headers, and which ones fit a server. Uses host and files. */
@NullMarked
package baryon.core.plugin;

import org.jspecify.annotations.NullMarked;
