/** An author's side: new packages, archives and releases. Uses source.registry, transfer, plugin, classes,
 * manifest and supercollider. */
@NullMarked
package baryon.core.publish;

import org.jspecify.annotations.NullMarked;
