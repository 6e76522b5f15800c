/** The web pages of a registry, as text. Uses source and plugin, and writes nothing. */
@NullMarked
package baryon.core.site;

import org.jspecify.annotations.NullMarked;
