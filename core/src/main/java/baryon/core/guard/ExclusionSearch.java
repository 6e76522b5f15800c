package baryon.core.guard;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFile;
import baryon.core.classes.Methods;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds files of packages whose exclusion leaves the class library with no new fault. */
final class ExclusionSearch {
    private final Library library;
    private final ExistingFaults earlier;

    ExclusionSearch(Library library, ExistingFaults earlier) {
        this.library = library;
        this.earlier = earlier;
    }

    /** The files in order; empty when no exclusion mends the library. */
    Set<Path> find() throws IOException {
        Comparator<Contribution> stronger =
                Comparator.comparing(Contribution::legacy).thenComparing(Contribution::fresh);
        Set<Path> files = find(stronger);
        return files.isEmpty() ? find(stronger.reversed()) : files;
    }

    /** @param order of two packages that define one class, the first keeps it */
    private Set<Path> find(Comparator<Contribution> order) throws IOException {
        Set<Path> dropped = new TreeSet<>();
        while (true) {
            List<ClassFault> faults = library.faults(dropped).stream()
                    .filter(f -> !earlier.include(f))
                    .toList();
            int before = dropped.size();
            for (ClassFault fault : faults) {
                if (fault instanceof ClassFault.Duplicate duplicate) {
                    dropAllButOne(duplicate, order, dropped);
                } else if (fault instanceof ClassFault.MissingSuperclass orphan) {
                    drop(orphan.file().path(), dropped);
                } else {
                    drop(((ClassFault.Unparsable) fault).file().path(), dropped);
                }
            }
            if (dropped.size() == before) {
                return faults.isEmpty() ? dropped : Set.of();
            }
        }
    }

    private void drop(Path file, Set<Path> dropped) {
        if (library.owner(file) != null) {
            dropped.add(file);
        }
    }

    private void dropAllButOne(ClassFault.Duplicate duplicate, Comparator<Contribution> order, Set<Path> dropped)
            throws IOException {
        List<Path> files = new ArrayList<>();
        for (ClassFile file : duplicate.files()) {
            if (!dropped.contains(file.path())) {
                files.add(file.path());
            }
        }
        List<Path> all = List.copyOf(files);
        files.sort(Comparator.comparing(library::owner, Comparator.nullsFirst(order))
                .thenComparing(file -> StrayCopies.isCopy(file, all)));
        for (Path loser : files.subList(Math.min(1, files.size()), files.size())) {
            drop(loser, dropped);
            Contribution keeper = library.owner(files.get(0));
            Contribution losing = library.owner(loser);
            if (keeper != null && losing != null && !keeper.name().equals(losing.name())) {
                dropped.addAll(overwriters(losing, duplicate.className(), keeper));
            }
        }
    }

    /** The loser's files that only extend the class, and would replace methods of the class that takes its place. */
    private static List<Path> overwriters(Contribution loser, String className, Contribution keeper)
            throws IOException {
        Set<String> kept = new HashSet<>();
        for (Path source : keeper.sources().values()) {
            kept.addAll(Methods.of(Files.readAllBytes(source)).getOrDefault(className, Set.of()));
        }
        List<Path> files = new ArrayList<>();
        for (Map.Entry<Path, Path> source : loser.sources().entrySet()) {
            Map<String, Set<String>> methods = Methods.of(Files.readAllBytes(source.getValue()));
            if (methods.size() == 1 && !Collections.disjoint(kept, methods.getOrDefault(className, Set.of()))) {
                files.add(source.getKey());
            }
        }
        return files;
    }
}
