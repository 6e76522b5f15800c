package baryon.core.guard;

import baryon.core.classes.ClassFault;
import baryon.core.classes.ClassFile;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.project.Project;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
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

    /** Gives the packages that may define a class, the likeliest first. */
    interface Providers {
        List<PackageName> of(String className);
    }

    /**
     * Where things are on this machine.
     *
     * @param packages the folder that holds the project's packages
     * @param systemExtensions null without a SuperCollider
     */
    record Folders(
            Project project,
            Path packages,
            Places user,
            @Nullable Path systemExtensions) {}

    private final Folders folders;
    private final Providers providers;
    private final Library next;
    private final List<ClassFile> before;
    private final Occasion occasion;

    ClassFaultHints(Folders folders, Providers providers, Library next, List<ClassFile> before, Occasion occasion) {
        this.folders = folders;
        this.providers = providers;
        this.next = next;
        this.before = before;
        this.occasion = occasion;
    }

    List<String> hints(List<ClassFault> faults, ExistingFaults earlier) throws IOException {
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

    /** The usual clash: the same quark or plugins are installed by other means too. */
    private void aboutSecondCopy(ClassFault.Duplicate duplicate, Set<String> hints) {
        Path users = folders.user().userExtensions();
        Path shared = folders.systemExtensions();
        List<Path> files = duplicate.files().stream().map(ClassFile::path).toList();
        for (Path file : files) {
            Contribution owner = next.owner(file);
            if (owner != null && owner.sources().containsKey(file)) {
                continue;
            }
            if (file.startsWith(folders.user().downloadedQuarks())) {
                hints.add("take over the quarks that Quarks installed: `" + command("import") + "`");
            } else if (file.startsWith(users)) {
                hints.add("move " + entryOf(users, file) + " out of Extensions, if the package takes its place");
            } else if (shared != null && file.startsWith(shared)) {
                hints.add(
                        entryOf(shared, file) + " is installed for everyone on this machine: go on using that copy, or"
                                + " remove it first (on Linux, with the package manager that installed it)");
            } else if (StrayCopies.isCopy(file, files)) {
                hints.add(StrayCopies.remedy(List.of(file)));
            }
        }
    }

    private static Path entryOf(Path folder, Path file) {
        return folder.resolve(folder.relativize(file).getName(0));
    }

    private void aboutSuperclass(String superclass, Set<String> hints) {
        Path members = folders.packages();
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
        for (PackageName provider : providers.of(superclass)) {
            if (occasion.lock().find(provider) == null) {
                hints.add(superclass + " should be in " + provider + "; first add that: `"
                        + command("add " + Shell.quote(provider)) + "`");
                return;
            }
        }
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
        return folders.project().command(words);
    }
}
