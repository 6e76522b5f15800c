package baryon.core.doctor;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassIndex;
import baryon.core.classes.internal.Scripts;
import baryon.core.doctor.Finding.Subject;
import baryon.core.failure.BaryonException;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.guard.Library;
import baryon.core.guard.SearchPath;
import baryon.core.guard.StrayCopies;
import baryon.core.legacy.CoreLibrary;
import baryon.core.manifest.Dependency;
import baryon.core.outside.internal.ExtensionTwins;
import baryon.core.query.Inventory;
import baryon.core.source.Metadata;
import baryon.core.source.git.GitUrl;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the faults of a class library without compiling it, and the smallest step that mends each. */
final class ClassCheck {
    private final ExaminedSetup setup;
    private final SearchPath search;
    private final ClassSources sources;
    private final List<ClassFile> files;
    private final Library library;

    ClassCheck(ExaminedSetup setup, SearchPath search, ClassIndex index, ClassSources sources) throws IOException {
        this.sources = sources;
        this.setup = setup;
        this.search = search;
        this.files = index.below(search.roots(), search.excluded(), setup.host().os());
        this.library = new Library(files, List.of());
    }

    List<ClassFile> files() {
        return files;
    }

    List<Finding> run() throws IOException {
        List<Finding> findings = new ArrayList<>();
        Installation installation = setup.installation();
        if (installation != null && installation.classLibrary() != null && fileOf("Object") == null) {
            boolean hidden = !search.roots().contains(installation.classLibrary());
            findings.add(fatal(
                    "SuperCollider's own classes are not compiled",
                    List.of(),
                    hidden || search.excluded().stream().anyMatch(installation.classLibrary()::startsWith)
                            ? "in " + setup.configuration() + ", set excludeDefaultPaths to false and do not exclude "
                                    + installation.classLibrary()
                            : "install SuperCollider again"));
        }
        if (installation != null && installation.classLibrary() == null && fileOf("Object") == null) {
            findings.add(Finding.note(
                    Subject.CLASSES,
                    "cannot find the class library of " + installation.sclang()
                            + ", so no class was compared with SuperCollider's own",
                    "if that is a script, name the real sclang: `baryon config --global use_sclang PATH`"));
        }
        // A quark that is there twice is one finding, however many classes it has.
        Map<List<Path>, List<ClassFault.Duplicate>> duplicates = new LinkedHashMap<>();
        Map<Path, List<ClassFault.MissingSuperclass>> orphans = new LinkedHashMap<>();
        for (ClassFault fault : library.faults(Set.of())) {
            if (fault instanceof ClassFault.Duplicate duplicate) {
                List<Path> units = duplicate.files().stream()
                        .map(file -> unitOf(file.path()))
                        .toList();
                duplicates.computeIfAbsent(units, key -> new ArrayList<>()).add(duplicate);
            } else if (fault instanceof ClassFault.MissingSuperclass orphan) {
                orphans.computeIfAbsent(unitOf(orphan.file().path()), key -> new ArrayList<>())
                        .add(orphan);
            } else if (fault instanceof ClassFault.Unparsable broken) {
                Path file = broken.file().path();
                findings.add(
                        Scripts.isMisnamed(broken.file()) && !ExaminedSetup.isLinked(file)
                                ? fatal(
                                        Disk.name(file) + " is a piece, and sclang takes every .sc file for classes",
                                        List.of(fault),
                                        "give " + file + " the ending .scd")
                                : fatal("sclang cannot read " + Disk.name(file), List.of(fault), mend(file)));
            }
        }
        duplicates.values().forEach(group -> findings.add(twice(group)));
        for (Map.Entry<Path, List<ClassFault.MissingSuperclass>> unit : orphans.entrySet()) {
            findings.add(orphaned(unit.getKey(), unit.getValue()));
        }
        return findings;
    }

    private Finding fatal(String problem, List<? extends ClassFault> faults, String remedy) {
        return Finding.error(Subject.CLASSES, problem, remedy)
                .showing(faults.stream().map(library::describe).toList())
                .fatal();
    }

    private Finding orphaned(Path unit, List<ClassFault.MissingSuperclass> group) throws IOException {
        List<String> absent = group.stream()
                .map(ClassFault.MissingSuperclass::superclass)
                .distinct()
                .toList();
        List<String> wanted = absentDependencies(unit);
        List<PackageName> providers = sources.of(absent).getOrDefault(absent.get(0), List.of());
        String supply = "install the package that does (`baryon search " + absent.get(0) + "` looks for it)";
        if (!providers.isEmpty()) {
            supply = absent.get(0) + " is in " + providers.get(0) + ": run "
                    + setup.command("add " + Shell.quote(providers.get(0)));
        } else if (!wanted.isEmpty()) {
            supply = "install " + String.join(" and ", wanted) + ", which " + Disk.name(unit) + " asks for";
        }
        return fatal(
                "nothing defines the superclass" + (absent.size() == 1 ? " " : "es ") + String.join(", ", absent),
                group,
                supply + ", or "
                        + leaveOut(group.stream()
                                .map(orphan -> orphan.file().path())
                                .distinct()
                                .toList()));
    }

    /** What a quark asks for, of which no folder is compiled. */
    private List<String> absentDependencies(Path unit) throws IOException {
        Set<String> present = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        files.forEach(file -> present.add(Disk.name(unitOf(file.path()))));
        try {
            return Metadata.of(unit, CoreLibrary.UNKNOWN).manifest().dependencies().stream()
                    .filter(Dependency::legacy)
                    .map(wanted -> wanted.git() != null ? GitUrl.folderName(wanted.git()) : wanted.label())
                    .filter(name -> !present.contains(name) && !name.equals("UnitTesting"))
                    .toList();
        } catch (BaryonException e) {
            return List.of();
        }
    }

    private Finding twice(List<ClassFault.Duplicate> group) {
        String problem = group.size() == 1
                ? "the class " + group.get(0).className() + " is defined more than once"
                : group.size() + " classes are defined more than once";
        Set<Path> surplus = new LinkedHashSet<>();
        Set<String> names = new HashSet<>();
        Set<Path> copies = new HashSet<>();
        for (ClassFault.Duplicate duplicate : group) {
            List<Path> all =
                    duplicate.files().stream().map(ClassFile::path).distinct().toList();
            List<Path> places = all.stream()
                    .sorted(Comparator.comparing((Path file) -> StrayCopies.isCopy(file, all))
                            .thenComparing(this::dispensability))
                    .toList();
            places.stream().filter(file -> StrayCopies.isCopy(file, all)).forEach(copies::add);
            if (places.size() == 1) {
                return fatal(problem, group, "remove one of the definitions from " + places.get(0));
            }
            surplus.addAll(places.subList(1, places.size()));
            names.add(duplicate.className());
        }
        Path first = surplus.iterator().next();
        Path unit = unitOf(first);
        boolean wholeCopy = setup.packageOf(first) == null
                && !unit.equals(setup.project().folder())
                && surplus.stream().allMatch(file -> file.startsWith(unit))
                && files.stream()
                        .filter(file -> file.path().startsWith(unit))
                        .flatMap(file -> file.classes().stream())
                        .allMatch(definition -> names.contains(definition.name()));
        if (isExtension(unit)
                && !setup.project().global()
                && setup.packages().stream().anyMatch(item -> ExtensionTwins.isNamed(unit, item.name()))) {
            return fatal(
                    problem, group, "have this piece pass over the copy in Extensions: " + setup.command("install"));
        }
        if (!wholeCopy && copies.containsAll(surplus)) {
            return fatal(problem, group, StrayCopies.remedy(surplus));
        }
        if (!wholeCopy) {
            return fatal(problem, group, leaveOut(List.copyOf(surplus)));
        }
        return fatal(
                problem,
                group,
                isExtension(unit)
                        ? "move " + unit + " out of the Extensions folder"
                        : "remove " + unit + " from includePaths in " + setup.configuration());
    }

    /** SuperCollider's own classes stay, then the project's, then its packages'. */
    private int dispensability(Path file) {
        if (isCore(file)) {
            return 0;
        }
        return setup.packageOf(file) != null
                ? 2
                : unitOf(file).equals(setup.project().folder()) ? 1 : 3;
    }

    boolean isCore(Path file) {
        Installation installation = setup.installation();
        Inventory.Item item = setup.packageOf(file);
        return (item != null && Components.CLASS_LIBRARY.equals(PackageName.of(item.name())))
                || (installation != null
                        && installation.classLibrary() != null
                        && file.startsWith(installation.classLibrary()));
    }

    private boolean isExtension(Path path) {
        return setup.extensions().stream().anyMatch(path::startsWith);
    }

    /** What a user installs as one: an include path, or an entry of an Extensions folder. */
    Path unitOf(Path file) {
        Path root = search.roots().stream()
                .filter(file::startsWith)
                .max(Comparator.naturalOrder())
                .orElse(file);
        return setup.extensions().contains(root)
                ? root.resolve(root.relativize(file).getName(0))
                : root;
    }

    /** The step for a file that is itself at fault. */
    String mend(Path file) {
        if (isCore(file)) {
            return "install SuperCollider again";
        }
        return (ExaminedSetup.isLinked(file) ? "" : "correct " + file + ", or ") + leaveOut(List.of(file));
    }

    private String leaveOut(List<Path> surplus) {
        List<String> steps = new ArrayList<>();
        StringBuilder exclusions = new StringBuilder();
        StringJoiner loose = new StringJoiner(" and ");
        for (Path file : surplus) {
            Inventory.Item item = setup.packageOf(file);
            if (item == null) {
                loose.add(file.toString());
            } else {
                String path = Disk.below(Objects.requireNonNull(item.path()), file);
                exclusions.append(" --exclude ").append(Shell.quote(item.name() + ":" + path));
            }
        }
        if (!exclusions.isEmpty()) {
            // Adding what the project has already changes only the exclusions.
            Inventory.Item owner = setup.packageOf(surplus.get(0));
            Inventory.Item direct = owner != null && owner.direct()
                    ? owner
                    : setup.packages().stream()
                            .filter(Inventory.Item::direct)
                            .findFirst()
                            .orElse(setup.packages().get(0));
            steps.add("run " + setup.command("add " + Shell.quote(direct.name()) + exclusions));
        }
        if (loose.length() > 0) {
            steps.add("list " + loose + " under excludePaths in " + setup.configuration());
        }
        return String.join(", and ", steps);
    }

    @Nullable
    Path fileOf(String className) {
        return files.stream()
                .filter(file -> file.classes().stream()
                        .anyMatch(definition -> definition.name().equals(className)))
                .map(ClassFile::path)
                .findFirst()
                .orElse(null);
    }
}
