/** What the settings share with the packages above them. */
@NullMarked
package baryon.core.settings.internal;

import org.jspecify.annotations.NullMarked;
