package baryon.core.guard;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFile;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.source.registry.IndexEntry;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The commands that mend the faults which a change would bring. */
final class ClassFaultHints {
    /** More exclusions than this are no remedy: too little of the package would be left. */
    private static final int MOST_EXCLUSIONS = 24;

    private final Workspace workspace;
    private final Library next;
    private final List<ClassFile> before;
    private final ExistingFaults earlier;
    private final Occasion occasion;

    ClassFaultHints(
            Workspace workspace, Library next, List<ClassFile> before, ExistingFaults earlier, Occasion occasion) {
        this.workspace = workspace;
        this.next = next;
        this.before = before;
        this.earlier = earlier;
        this.occasion = occasion;
    }

    List<String> hints(List<ClassFault> faults) throws IOException {
        Set<String> hints = new LinkedHashSet<>();
        Set<PackageName> culprits = new TreeSet<>();
        for (ClassFault fault : faults) {
            List<ClassFile> files;
            if (fault instanceof ClassFault.Duplicate duplicate) {
                files = duplicate.files();
                aboutSecondCopy(duplicate, hints);
            } else if (fault instanceof ClassFault.MissingSuperclass orphan) {
                files = List.of(orphan.file());
                aboutSuperclass(orphan.superclass(), hints);
            } else {
                files = List.of(((ClassFault.Unparsable) fault).file());
            }
            for (ClassFile file : files) {
                Contribution owner = next.owner(file.path());
                PackageName bringer = owner == null ? null : occasion.bringer(owner.name());
                if (bringer != null && !bringer.equals(occasion.added())) {
                    culprits.add(bringer);
                }
            }
        }
        String exclusion = exclusion(new ExclusionSearch(next, earlier).find());
        if (exclusion != null) {
            hints.add(exclusion);
        } else {
            for (PackageName culprit : culprits) {
                hints.add("do without " + culprit + ": `" + command("remove " + Shell.quote(culprit)) + "`");
            }
        }
        return List.copyOf(hints);
    }

    /** The usual clash: the same quark is installed by other means too. */
    private void aboutSecondCopy(ClassFault.Duplicate duplicate, Set<String> hints) {
        Places places = Places.of(workspace.host());
        for (ClassFile file : duplicate.files()) {
            if (next.owner(file.path()) != null) {
                continue;
            }
            if (file.path().startsWith(places.downloadedQuarks())) {
                hints.add("take over the quarks that Quarks installed: `" + command("import") + "`");
            } else if (file.path().startsWith(places.userExtensions())) {
                Path copy = places.userExtensions()
                        .resolve(places.userExtensions().relativize(file.path()).getName(0));
                hints.add("move " + copy + " out of Extensions, if the package takes its place");
            }
        }
    }

    private void aboutSuperclass(String superclass, Set<String> hints) throws IOException {
        Path members = ProjectRecord.folderOf(workspace.project(), workspace.repository())
                .path();
        for (ClassFile file : before) {
            if (Library.defines(file, superclass) && file.path().startsWith(members)) {
                PackageName leaving = PackageName.of(
                        members.relativize(file.path()).getName(0).toString());
                if (occasion.lock().find(leaving) == null) {
                    hints.add(leaving + " defines it; keep it with `" + command("add " + Shell.quote(leaving)) + "`");
                    return;
                }
            }
        }
        for (PackageName provider : providers(superclass)) {
            if (occasion.lock().find(provider) == null) {
                hints.add("first add what should define it: `" + command("add " + Shell.quote(provider)) + "`");
                return;
            }
        }
    }

    /** The packages that an index lists the class for, then a quark that is named after it. */
    private List<PackageName> providers(String className) {
        List<PackageName> names = new ArrayList<>();
        for (IndexEntry entry : workspace.sources().indexesIfReadable()) {
            if (entry.classes().contains(className)) {
                names.add(entry.name());
            }
        }
        for (QuarksDirectory.Entry entry : workspace.sources().entriesIfReadable()) {
            if (entry.name().toString().equalsIgnoreCase(className)) {
                names.add(entry.name());
            }
        }
        return names;
    }

    private @Nullable String exclusion(Set<Path> files) {
        if (files.isEmpty() || files.size() > MOST_EXCLUSIONS) {
            return null;
        }
        PackageName first =
                Objects.requireNonNull(next.owner(files.iterator().next())).name();
        PackageName subject = occasion.added() != null ? occasion.added() : occasion.bringer(first);
        if (subject == null) {
            return null;
        }
        StringBuilder words =
                new StringBuilder(occasion.words() != null ? occasion.words() : "add " + Shell.quote(subject));
        for (Path file : files) {
            Contribution owner = Objects.requireNonNull(next.owner(file));
            String path = Disk.below(owner.folder(), file);
            boolean bare = owner.name().equals(subject) && path.indexOf(':') < 0;
            words.append(" --exclude ").append(Shell.quote(bare ? path : owner.name() + ":" + path));
        }
        return "leave out " + (files.size() == 1 ? "the file" : "the files") + ": `" + command(words.toString()) + "`";
    }

    private String command(String words) {
        return workspace.project().command(words);
    }
}
