package baryon.core.classes;

import java.util.List;

/** A reason why sclang would compile nothing at all. */
public sealed interface ClassFault {
    String className();

    /** One name defined more than once. There is a file for each definition, so a file may appear twice. */
    record Duplicate(String className, List<ClassFile> files) implements ClassFault {}

    record MissingSuperclass(String className, String superclass, ClassFile file) implements ClassFault {}

    /** Source that sclang rejects. The class name is empty when the place lies outside any class. */
    record Unparsable(String className, ClassFile file, int line, String cause) implements ClassFault {}
}
