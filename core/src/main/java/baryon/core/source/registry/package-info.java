/** Registries as their readers see them, and the archives in them. */
@NullMarked
package baryon.core.source.registry;

import org.jspecify.annotations.NullMarked;
