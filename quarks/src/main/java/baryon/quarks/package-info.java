/** The build step that publishes the bundled packages. It is no part of the program that is shipped. */
@NullMarked
package baryon.quarks;

import org.jspecify.annotations.NullMarked;
