/** What an author has beside the manifest: a git working copy, and a .quark file. */
@NullMarked
package baryon.core.publish.internal;

import org.jspecify.annotations.NullMarked;
