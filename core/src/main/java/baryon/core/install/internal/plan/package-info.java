/** Works out what the folders and the configuration should hold, and changes neither. */
@NullMarked
package baryon.core.install.internal.plan;

import org.jspecify.annotations.NullMarked;
