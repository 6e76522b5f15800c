/** Quarks as they are really written: their .quark files, their references and their directory. */
@NullMarked
package baryon.core.legacy;

import org.jspecify.annotations.NullMarked;
