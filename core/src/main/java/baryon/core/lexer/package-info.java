/** The one lexer for sclang, under the class scanner, the .quark evaluator and the reading of pieces. */
@NullMarked
package baryon.core.lexer;

import org.jspecify.annotations.NullMarked;
