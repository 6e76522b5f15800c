package baryon.core.classes;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scan finds in some source, wherever that is kept. */
record ScanResult(List<ClassDefinition> classes, List<ClassBody> bodies, ClassFile.@Nullable Flaw flaw) {
    ClassFile at(Path path) {
        return new ClassFile(path, classes, bodies, flaw);
    }
}
