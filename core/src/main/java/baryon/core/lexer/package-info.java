/** The one lexer for sclang, under the class scanner, the .quark evaluator and the reading of pieces. Uses nothing else. */
@NullMarked
package baryon.core.lexer;

import org.jspecify.annotations.NullMarked;
