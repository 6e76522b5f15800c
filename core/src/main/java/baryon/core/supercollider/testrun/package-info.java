/**
 * Runs a package's tests in sclang and reports on them.
 * Uses supercollider, host, files and failure.
 */
@NullMarked
package baryon.core.supercollider.testrun;

import org.jspecify.annotations.NullMarked;
