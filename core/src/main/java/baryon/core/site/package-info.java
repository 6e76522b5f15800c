/** The web pages of a registry, as text. It writes nothing. */
@NullMarked
package baryon.core.site;

import org.jspecify.annotations.NullMarked;
