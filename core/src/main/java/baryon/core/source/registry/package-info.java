/** Registries as their readers see them, and the archives in them. Uses transfer, manifest, settings and files. */
@NullMarked
package baryon.core.source.registry;

import org.jspecify.annotations.NullMarked;
