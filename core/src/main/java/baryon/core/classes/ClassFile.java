package baryon.core.classes;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source file that sclang compiles.
 *
 * @param bodies those of its definitions and extensions that could be read
 * @param flaw the first thing in this file that is certain to stop sclang; the classes after it may be unknown
 */
public record ClassFile(
        Path path,
        List<ClassDefinition> classes,
        List<ClassBody> bodies,
        @Nullable Flaw flaw) {
    /**
     * A place at which sclang gives up.
     *
     * @param className the class being defined or extended there, or empty
     * @param cause a clause in lower case, such as "this string is never closed"
     */
    public record Flaw(String className, int line, String cause) {}

    public ClassFile(Path path, List<ClassDefinition> classes) {
        this(path, classes, List.of(), null);
    }
}
