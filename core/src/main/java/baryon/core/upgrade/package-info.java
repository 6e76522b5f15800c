/**
 * Turns the histories of quarks into releases in a registry. Uses project, source, repository and publish.
 */
@NullMarked
package baryon.core.upgrade;

import org.jspecify.annotations.NullMarked;
