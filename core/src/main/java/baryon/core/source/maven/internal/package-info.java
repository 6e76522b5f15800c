/** Reads and deploys the files of a Maven repository, with Maven Resolver on top of Baryon's transfers. */
@NullMarked
package baryon.core.source.maven.internal;

import org.jspecify.annotations.NullMarked;
