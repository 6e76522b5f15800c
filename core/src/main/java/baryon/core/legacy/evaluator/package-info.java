/** Works out the value of a .quark file within fixed bounds, running none of it. Uses failure and lexer, and does no I/O. */
@NullMarked
package baryon.core.legacy.evaluator;

import org.jspecify.annotations.NullMarked;
