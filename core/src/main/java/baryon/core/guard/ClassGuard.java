package baryon.core.guard;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFile;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.index.ClassProviders;
import baryon.core.index.QuarkIndex;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Refuses a change that brings a fault into the class library. A fault that was there already is a warning. */
public final class ClassGuard {
    private static final int MOST_SHOWN = 8;
    private static final int LONGEST_WINDOWS_PATH = 259;

    private final Workspace workspace;

    public ClassGuard(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Judges the next library. What sclang compiles at {@code present} is scanned only when there is a fault. */
    public void check(Library next, SearchPath present, Occasion occasion) throws IOException {
        if (!next.hasCore()) {
            workspace
                    .reporter()
                    .note("SuperCollider's class library was not found, so the packages were not checked against it. `"
                            + workspace.project().command("doctor") + "` says more.");
        }
        if (workspace.host().os() == Os.WINDOWS) {
            warnOfLongPath(next);
        }
        List<ClassFault> faults = next.faults(Set.of());
        if (faults.isEmpty()) {
            return;
        }
        List<ClassFile> before = present.scan(workspace);
        ExistingFaults earlier = new ExistingFaults(before);
        List<ClassFault> old = faults.stream().filter(earlier::include).toList();
        List<ClassFault> brought =
                faults.stream().filter(fault -> !earlier.include(fault)).toList();
        if (!old.isEmpty()) {
            workspace
                    .reporter()
                    .warn("the class library already has a fault that will stop sclang; see `"
                            + workspace.project().command("doctor") + "`\n" + String.join("\n", describe(old, next)));
        }
        if (!brought.isEmpty()) {
            throw new BaryonException(
                            ExitCode.CLASS_LIBRARY, "the class library would not compile; nothing was changed")
                    .because(describe(brought, next))
                    .hints(new ClassFaultHints(folders(), this::providers, next, before, occasion)
                            .hints(brought, earlier));
        }
    }

    private void warnOfLongPath(Library next) {
        for (ClassFile file : next.files()) {
            if (file.path().toString().length() > LONGEST_WINDOWS_PATH && next.owner(file.path()) != null) {
                workspace
                        .reporter()
                        .warn("sclang cannot open " + next.describe(file.path()) + ", whose path has more than "
                                + LONGEST_WINDOWS_PATH
                                + " characters\nKeep the packages in a folder with a shorter path:"
                                + " `baryon config --global repository_path C:/baryon`");
                return;
            }
        }
    }

    private ClassFaultHints.Folders folders() throws IOException {
        Installation installation = workspace.supercollider().installation();
        return new ClassFaultHints.Folders(
                workspace.project(),
                ProjectRecord.folderOf(workspace.project(), workspace.repository())
                        .path(),
                Places.of(workspace.host()),
                installation == null ? null : installation.systemExtensions());
    }

    /** The packages that an index lists the class for, then a quark that is named after it. */
    private List<PackageName> providers(String className) {
        List<PackageName> names = new ArrayList<>(ClassProviders.among(
                        workspace.sources().indexesIfReadable(), QuarkIndex.of(workspace), List.of(className))
                .getOrDefault(className, List.of()));
        for (QuarksDirectory.Entry entry : workspace.sources().entriesIfReadable()) {
            if (entry.name().toString().equalsIgnoreCase(className)) {
                names.add(entry.name());
            }
        }
        return names;
    }

    private static List<String> describe(List<ClassFault> faults, Library library) {
        List<String> lines = new ArrayList<>();
        for (ClassFault fault : faults.subList(0, Math.min(faults.size(), MOST_SHOWN))) {
            lines.add(library.describe(fault));
        }
        if (faults.size() > MOST_SHOWN) {
            lines.add("There are " + (faults.size() - MOST_SHOWN) + " more.");
        }
        return lines;
    }
}
