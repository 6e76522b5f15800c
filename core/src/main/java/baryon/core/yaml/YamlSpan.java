package baryon.core.yaml;

/**
 * Where a value is written. Offsets count Java's chars.
 *
 * @param opening for a collection, just after its bracket, or at or just after its first dash
 */
record YamlSpan(int start, int opening, int end, int line, int column) {}
