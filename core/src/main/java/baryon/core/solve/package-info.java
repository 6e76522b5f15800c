/**
 * Turns a manifest into a lock: finds candidates for the resolver, and asks a source only when the lock cannot answer.
 */
@NullMarked
package baryon.core.solve;

import org.jspecify.annotations.NullMarked;
