package baryon.core.outside.internal;

import baryon.core.classes.ClassFile;
import baryon.core.files.Disk;
import baryon.core.guard.Contribution;
import baryon.core.guard.Library;
import baryon.core.host.Host;
import baryon.core.project.LocalSuperCollider;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the folders in Extensions that are another copy of one of a piece's packages. The piece's configuration leaves
 * them out. Packages that merely share a class name are no twins, and the class guard refuses those.
 */
public final class ExtensionTwins {
    /** So many classes in common, when they are most of both, are no accident, whatever the folder is called. */
    private static final int TELLING = 3;

    /** What downloads and file managers put after a name. */
    private static final String ADDITION =
            "(?i)[-_. ]+(v?\\d.*|\\(\\d+\\)|master|main|develop|copy.*|old|quark|linux.*|mac.*|osx.*|win.*)$";

    private ExtensionTwins() {}

    /** The user's Extensions folder, and the machine's. */
    public static List<Path> extensions(Host host, LocalSuperCollider supercollider) throws IOException {
        Path users = Places.of(host).userExtensions();
        Installation installation = supercollider.installation();
        return installation == null ? List.of(users) : List.of(users, installation.systemExtensions());
    }

    /** Each twin, with the package that takes its place. */
    public static Map<Path, PackageName> in(Library library, List<Path> extensions) throws IOException {
        Map<Path, PackageName> twins = new TreeMap<>();
        List<ClassFile> outside = new ArrayList<>();
        for (ClassFile file : library.files()) {
            if (rootOf(file.path(), extensions) != null) {
                outside.add(file);
            }
        }
        for (Contribution contribution : outside.isEmpty() ? List.<Contribution>of() : library.packages()) {
            if (rootOf(contribution.folder(), extensions) != null) {
                continue;
            }
            Set<String> classes = classesIn(contribution.folder(), library.files());
            Set<Path> judged = new HashSet<>();
            for (ClassFile file : outside) {
                if (file.classes().stream().noneMatch(definition -> classes.contains(definition.name()))) {
                    continue;
                }
                Path folder = Objects.requireNonNull(rootOf(file.path(), extensions));
                for (Path segment : folder.relativize(file.path().resolveSibling(""))) {
                    folder = folder.resolve(segment);
                    if (!extensions.contains(folder)
                            && judged.add(folder)
                            && isTwin(folder, contribution.name(), classes, outside)) {
                        twins.put(folder, contribution.name());
                    }
                    if (twins.containsKey(folder)) {
                        break;
                    }
                }
            }
        }
        return twins;
    }

    private static boolean isTwin(Path folder, PackageName name, Set<String> classes, List<ClassFile> outside)
            throws IOException {
        if (isNamed(folder, name.toString())) {
            return true;
        }
        for (Path file : Disk.list(folder)) {
            if (Disk.name(file).equalsIgnoreCase(name + ".quark")) {
                return true;
            }
        }
        Set<String> theirs = classesIn(folder, outside);
        long shared = theirs.stream().filter(classes::contains).count();
        // A folder that also holds other things is not hidden whole: the twin lies further in.
        return shared >= TELLING && shared == theirs.size() && 2 * shared > classes.size();
    }

    /** Whether a folder is called after a package. */
    public static boolean isNamed(Path folder, String packageName) {
        return plain(OutsidePackage.nameOfDownload(folder)).equals(plain(packageName));
    }

    private static String plain(String name) {
        return name.replaceFirst(ADDITION, "").toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
    }

    private static Set<String> classesIn(Path folder, List<ClassFile> files) {
        Set<String> names = new HashSet<>();
        for (ClassFile file : files) {
            if (file.path().startsWith(folder)) {
                file.classes().forEach(definition -> names.add(definition.name()));
            }
        }
        return names;
    }

    private static @Nullable Path rootOf(Path file, List<Path> extensions) {
        for (Path root : extensions) {
            if (file.startsWith(root)) {
                return root;
            }
        }
        return null;
    }
}
