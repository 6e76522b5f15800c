/** Turns the histories of quarks into releases in a registry. */
@NullMarked
package baryon.core.upgrade;

import org.jspecify.annotations.NullMarked;
