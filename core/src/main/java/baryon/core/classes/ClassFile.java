package baryon.core.classes;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source file that sclang compiles.
 *
 * @param flaw what is certain to stop sclang in this file; the classes after it are unknown
 */
public record ClassFile(
        Path path, List<ClassDefinition> classes, @Nullable Flaw flaw) {
    /**
     * A place at which sclang gives up.
     *
     * @param className the class being defined or extended there, or empty
     * @param cause a clause in lower case, such as "this string is never closed"
     */
    public record Flaw(String className, int line, String cause) {}

    public ClassFile(Path path, List<ClassDefinition> classes) {
        this(path, classes, null);
    }
}
