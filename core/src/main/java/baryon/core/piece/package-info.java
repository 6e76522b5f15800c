/** Works out which packages a piece needs, for {@code add --for} and {@code run}. */
@NullMarked
package baryon.core.piece;

import org.jspecify.annotations.NullMarked;
