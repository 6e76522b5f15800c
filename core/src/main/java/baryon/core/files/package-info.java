/** Bytes on disk: digests, text as people save it, and writes that happen whole. */
@NullMarked
package baryon.core.files;

import org.jspecify.annotations.NullMarked;
