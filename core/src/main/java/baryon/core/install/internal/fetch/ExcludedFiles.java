package baryon.core.install.internal.fetch;

import baryon.core.files.Disk;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.report.Reporter;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.StoredFile;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that the project leaves out of its packages. Paths match in any letter case. */
public final class ExcludedFiles {
    /** A Baryon package's tests are its author's business. A quark is compiled whole, as Quarks does. */
    public static final String TESTS = "Tests";

    private final Map<PackageName, List<String>> byName = new HashMap<>();

    /** @param direct the manifest's dependencies, under the names that they were solved to where those are known */
    public ExcludedFiles(Manifest manifest, List<Dependency> direct, Lock lock) {
        for (List<Dependency> entries : List.of(direct, manifest.overrides())) {
            for (Dependency entry : entries) {
                LockedPackage locked = entry.exclude().isEmpty() ? null : lock.find(entry);
                if (locked != null) {
                    byName.computeIfAbsent(locked.name(), key -> new ArrayList<>())
                            .addAll(entry.exclude());
                }
            }
        }
    }

    public List<String> of(PackageName name) {
        return byName.getOrDefault(name, List.of());
    }

    public static boolean covers(List<String> excluded, String path) {
        for (String exclusion : excluded) {
            if (PackagePaths.isWithin(path, exclusion)) {
                return true;
            }
        }
        return false;
    }

    /** The files of a linked package that are to be there. */
    public List<StoredFile> filter(LockedPackage locked, FetchedPackage parcel, Reporter reporter) {
        List<String> excluded = ArchivePaths.spelled(locked, of(locked.name()), parcel.files());
        Set<String> idle = new LinkedHashSet<>(excluded);
        List<StoredFile> kept = new ArrayList<>(parcel.files().size());
        for (StoredFile file : parcel.files()) {
            String path = file.path();
            if (covers(excluded, path)) {
                idle.removeIf(exclusion -> PackagePaths.isWithin(path, exclusion));
            } else if (parcel.legacy() || !PackagePaths.isWithin(path, TESTS) || !path.endsWith(".sc")) {
                kept.add(file);
            }
        }
        for (String exclusion : idle) {
            // What is fetched apart from the archive is not fetched at all when it is excluded.
            if (!PackagePaths.isWithin(exclusion, "Platform") && !PackagePaths.isWithin(exclusion, "Assets")) {
                warnIdle(locked, exclusion, reporter);
            }
        }
        return kept;
    }

    /** What sclang must pass over in a package that is used in place. */
    public List<Path> inPlace(LockedPackage locked, Path folder, boolean legacy, Reporter reporter) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (String exclusion : of(locked.name())) {
            Path found = locate(folder, exclusion);
            if (found != null) {
                paths.add(found);
            } else {
                warnIdle(locked, exclusion, reporter);
            }
        }
        Path tests = legacy ? null : locate(folder, TESTS);
        if (tests != null) {
            paths.add(tests);
        }
        return paths;
    }

    private static void warnIdle(LockedPackage locked, String exclusion, Reporter reporter) {
        reporter.warn(locked + " has no " + exclusion + " to exclude");
    }

    /** A path as the disk spells it, which is how sclang compares exclusions; null when there is none. */
    public static @Nullable Path locate(Path folder, String path) throws IOException {
        Path current = folder;
        for (String segment : path.split("/", -1)) {
            Path match = null;
            for (Path entry : Disk.list(current)) {
                if (Disk.name(entry).equals(segment)
                        || (match == null && Disk.name(entry).equalsIgnoreCase(segment))) {
                    match = entry;
                }
            }
            if (match == null) {
                return null;
            }
            current = match;
        }
        return current;
    }
}
