/** The class library as sclang sees it: which files count, what they define, and why it would not compile. Uses lexer, files, host and versions. */
@NullMarked
package baryon.core.classes;

import org.jspecify.annotations.NullMarked;
