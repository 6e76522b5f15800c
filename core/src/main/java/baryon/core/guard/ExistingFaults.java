package baryon.core.guard;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFaults;
import baryon.core.classes.ClassFile;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The faults of the class library as it is before a change. */
final class ExistingFaults {
    private final Set<String> keys = new HashSet<>();

    ExistingFaults(List<ClassFile> before) {
        for (ClassFault fault : ClassFaults.find(before)) {
            keys.addAll(keys(fault));
        }
    }

    boolean include(ClassFault fault) {
        return keys.containsAll(keys(fault));
    }

    private static List<String> keys(ClassFault fault) {
        if (fault instanceof ClassFault.Duplicate duplicate) {
            return duplicate.files().stream()
                    .map(file -> "twice " + duplicate.className() + " " + file.path())
                    .toList();
        }
        if (fault instanceof ClassFault.MissingSuperclass orphan) {
            return List.of("orphan " + orphan.className() + " " + orphan.superclass());
        }
        return List.of("broken " + ((ClassFault.Unparsable) fault).file().path());
    }
}
