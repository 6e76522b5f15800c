package baryon.core.migration.internal;

import baryon.core.classes.ClassFile;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.project.LocalSuperCollider;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each folder of an import a name of its own. Many people have several folders called "classes". */
final class ImportedNames {
    private final LocalSuperCollider supercollider;
    private final Map<PackageName, @Nullable Path> folders = new HashMap<>();

    /** @param present the project's path dependencies */
    ImportedNames(LocalSuperCollider supercollider, Map<PackageName, Path> present) {
        this.supercollider = supercollider;
        folders.putAll(present);
    }

    /**
     * The name to import a folder under: its own unless another has that.
     *
     * @param folder null for a quark that is not on this machine
     * @return null for a second copy of what has that name
     */
    @Nullable
    PackageName claim(PackageName name, @Nullable Path folder) throws IOException {
        Path other = folders.get(name);
        if (folder != null && folder.equals(other)) {
            return name;
        }
        if (!folders.containsKey(name) && (folder == null || !Components.isComponent(name))) {
            folders.put(name, folder);
            return name;
        }
        if (folder == null
                || (other == null
                        ? folders.containsKey(name)
                        : !Collections.disjoint(classesIn(folder), classesIn(other)))) {
            return null;
        }
        Path parent = folder.getParent();
        String longer = (parent == null ? "My" : Disk.name(parent)) + "-" + name;
        PackageName free = usable(longer);
        for (int copy = 2; folders.containsKey(free) && !folder.equals(folders.get(free)); copy++) {
            free = usable(longer + "-" + copy);
        }
        folders.put(free, folder);
        return free;
    }

    Set<String> classesIn(Path folder) throws IOException {
        Set<String> names = new HashSet<>();
        for (ClassFile file : supercollider.classIndex().below(List.of(folder), List.of(), supercollider.os())) {
            file.classes().forEach(definition -> names.add(definition.name()));
        }
        return names;
    }

    /** A folder's name, as far as a package may be called that. */
    static PackageName usable(String folderName) {
        String plain = folderName.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return PackageName.of(
                PackageName.isValid(folderName)
                        ? folderName
                        : PackageName.isValid(plain)
                                ? plain
                                : "Quark-" + Digest.of(folderName).brief());
    }
}
