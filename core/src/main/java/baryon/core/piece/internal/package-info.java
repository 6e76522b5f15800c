/** What the code of a piece asks for, and where its classes come from. */
@NullMarked
package baryon.core.piece.internal;

import org.jspecify.annotations.NullMarked;
