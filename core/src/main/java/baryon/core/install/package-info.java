/** The entrances of the commands that change a project. Each leads its request through the stages in {@code internal}. */
@NullMarked
package baryon.core.install;

import org.jspecify.annotations.NullMarked;
