/** Every YAML file: values as typed, with their places, and edits that keep the rest. */
@NullMarked
package baryon.core.yaml;

import org.jspecify.annotations.NullMarked;
