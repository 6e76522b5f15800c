/** Quarks as they are really written: their .quark files, their references and their directory. Uses source.git and transfer. */
@NullMarked
package baryon.core.legacy;

import org.jspecify.annotations.NullMarked;
