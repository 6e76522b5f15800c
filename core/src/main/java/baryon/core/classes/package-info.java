/** The class library as sclang sees it: which files count, what they define, and why it would not compile. */
@NullMarked
package baryon.core.classes;

import org.jspecify.annotations.NullMarked;
