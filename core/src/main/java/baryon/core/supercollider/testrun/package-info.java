/** Runs a package's tests in sclang and reports on them. */
@NullMarked
package baryon.core.supercollider.testrun;

import org.jspecify.annotations.NullMarked;
