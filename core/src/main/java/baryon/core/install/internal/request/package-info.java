/** Turns what {@code add} and {@code remove} were given into entries of the manifest. */
@NullMarked
package baryon.core.install.internal.request;

import org.jspecify.annotations.NullMarked;
