package baryon.core.publish;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFaults;
import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.classes.CompileRules;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.manifest.Dependency;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what would stop sclang in a package's classes, on any of the platforms. */
final class ClassChecks {
    private ClassChecks() {}

    /** A sentence for each fault. With an installation that the package is meant for, its core classes count too. */
    static List<String> faults(Path folder, CheckedPackage source, @Nullable Installation installation)
            throws IOException {
        // It is never saved, so it needs only a name that is not there.
        ClassIndex index = new ClassIndex(folder.resolve(Disk.unique()));
        Path library = installation != null && isMeantFor(source, installation) ? installation.classLibrary() : null;
        boolean standsAlone =
                library != null && source.manifest().dependencies().stream().noneMatch(ClassChecks::bringsClasses);
        Set<String> faults = new LinkedHashSet<>();
        for (Os os : Os.values()) {
            List<ClassFile> compiled =
                    new ArrayList<>(library == null ? List.of() : index.below(List.of(library), List.of(), os));
            for (PackedFile file : source.files()) {
                if (CompileRules.isCompiled(file.path(), os)) {
                    compiled.add(index.file(Digest.of(file.source()), file.source(), Path.of(file.path())));
                }
            }
            for (ClassFault fault : ClassFaults.find(compiled)) {
                if (fault instanceof ClassFault.Duplicate twice
                        && twice.files().stream().anyMatch(ClassChecks::isOwn)) {
                    String places = twice.files().stream()
                            .map(file -> file.path().toString())
                            .collect(Collectors.joining(" and in "));
                    faults.add(twice.className() + " is defined in " + places + ".");
                } else if (fault instanceof ClassFault.Unparsable broken && isOwn(broken.file())) {
                    faults.add(broken.file().path() + ":" + broken.line() + ": " + broken.cause() + ".");
                } else if (fault instanceof ClassFault.MissingSuperclass orphan
                        && standsAlone
                        && isOwn(orphan.file())) {
                    faults.add(orphan.className() + " in " + orphan.file().path() + " extends " + orphan.superclass()
                            + ", which neither SuperCollider nor a dependency defines.");
                }
            }
        }
        return new ArrayList<>(faults);
    }

    private static boolean isOwn(ClassFile file) {
        return !file.path().isAbsolute();
    }

    private static boolean bringsClasses(Dependency dependency) {
        PackageName name = dependency.name();
        return name == null || !Components.isComponent(name) || name.equals(Components.SC3_PLUGINS);
    }

    /** A component replaces the core, and a package for another version may define what this one has. */
    private static boolean isMeantFor(CheckedPackage source, Installation installation) {
        Version version = installation.version();
        for (Dependency dependency : source.manifest().dependencies()) {
            Range range = dependency.range();
            if (!bringsClasses(dependency) && range != null && (version == null || !range.contains(version))) {
                return false;
            }
        }
        return !Components.isComponent(source.name());
    }
}
