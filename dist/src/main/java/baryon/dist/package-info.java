/** Build steps that turn the jars into something to run or to hand out. None of this ships. */
@NullMarked
package baryon.dist;

import org.jspecify.annotations.NullMarked;
