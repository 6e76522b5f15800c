/** The content-addressed cache of packages, and each project's folder of links into it. */
@NullMarked
package baryon.core.repository;

import org.jspecify.annotations.NullMarked;
