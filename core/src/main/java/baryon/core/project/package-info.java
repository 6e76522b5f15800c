/** A project's files, and the settings, repository, sources and SuperCollider that one command sees. */
@NullMarked
package baryon.core.project;

import org.jspecify.annotations.NullMarked;
