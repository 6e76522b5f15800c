/** Stages a plan in the one transaction that changes the project. */
@NullMarked
package baryon.core.install.internal.commit;

import org.jspecify.annotations.NullMarked;
