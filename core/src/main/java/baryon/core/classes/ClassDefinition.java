package baryon.core.classes;

import org.jspecify.annotations.Nullable;

/**
 * A class that a file defines. An extension ({@code + Name}) defines none.
 *
 * @param superclass as written; null when the definition names none
 */
public record ClassDefinition(String name, @Nullable String superclass, int line) {}
