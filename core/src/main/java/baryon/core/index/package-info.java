/** What every quark of the directory is about and which classes it defines. */
@NullMarked
package baryon.core.index;

import org.jspecify.annotations.NullMarked;
