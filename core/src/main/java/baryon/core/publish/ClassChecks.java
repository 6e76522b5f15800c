package baryon.core.publish;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFaults;
import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.classes.CompileRules;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.host.Os;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what would stop sclang in a package's own classes, on any of the platforms. */
final class ClassChecks {
    private ClassChecks() {}

    /** A sentence for each fault. A missing superclass is none, as SuperCollider or a dependency may define it. */
    static List<String> faults(Path folder, List<PackedFile> files) throws IOException {
        // It is never saved, so it needs only a name that is not there.
        ClassIndex index = new ClassIndex(folder.resolve(Disk.unique()));
        Set<String> faults = new LinkedHashSet<>();
        for (Os os : Os.values()) {
            List<ClassFile> compiled = new ArrayList<>();
            for (PackedFile file : files) {
                if (CompileRules.isCompiled(file.path(), os)) {
                    compiled.add(index.file(Digest.of(file.source()), file.source(), Path.of(file.path())));
                }
            }
            for (ClassFault fault : ClassFaults.find(compiled)) {
                if (fault instanceof ClassFault.Duplicate twice) {
                    String places = twice.files().stream()
                            .map(file -> file.path().toString())
                            .collect(Collectors.joining(" and in "));
                    faults.add(twice.className() + " is defined in " + places + ".");
                } else if (fault instanceof ClassFault.Unparsable broken) {
                    faults.add(broken.file().path() + ":" + broken.line() + ": " + broken.cause() + ".");
                }
            }
        }
        return new ArrayList<>(faults);
    }
}
