/** The five layers of settings, and how sources may be reached. */
@NullMarked
package baryon.core.settings;

import org.jspecify.annotations.NullMarked;
