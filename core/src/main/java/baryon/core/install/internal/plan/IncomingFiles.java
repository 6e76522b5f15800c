package baryon.core.install.internal.plan;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.project.Project;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import baryon.core.repository.UserFile;
import baryon.core.source.git.internal.TrackedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The user's files that an install copies into packages, by the name of each package's folder: from the folder that the
 * project had before, from a checkout that leaves, and from Quarks. Gathering them copies nothing.
 */
public final class IncomingFiles {
    private final Map<String, List<UserFile>> arriving = new TreeMap<>();
    private final Map<String, List<UserFile>> superseded = new TreeMap<>();
    private final Set<String> leftBehind = new TreeSet<>();
    private final List<String> notes = new ArrayList<>();

    /** The project's record of the files that it has left behind in other repositories, having taken copies. */
    public static Path record(Project project) {
        return project.hidden().resolve("left-behind");
    }

    public void add(String name, List<UserFile> files) {
        if (!files.isEmpty()) {
            arriving.computeIfAbsent(name, key -> new ArrayList<>()).addAll(files);
        }
    }

    /** Takes the presets out of each checkout that a plan replaces or removes. */
    public void addFromCheckouts(InstallPlan plan) throws IOException {
        Set<String> members = new TreeSet<>(plan.folder().members());
        for (PackagePlacement placement : plan.placements()) {
            if (placement.parcel().place() == null && !placement.outdated()) {
                members.remove(Disk.name(placement.folder()));
            }
        }
        for (String name : members) {
            if (plan.folder().member(name).beganAsCheckout()) {
                add(name, savedIn(plan.folder(), name));
            }
        }
    }

    /** Takes all that the user has in the folder that the project comes from. */
    public void addFrom(ProjectFolder former, ProjectFolder own, Project project) throws IOException {
        for (String name : former.packages()) {
            PackageFolder theirs = former.member(name);
            add(name, theirs.waitingFiles());
            add(name, savedIn(former, name));
            if (theirs.isCheckout()) {
                notes.add("The checkout of " + name + " is not used here, and stays in " + theirs.path());
            }
        }
        if (!former.repository().root().equals(own.repository().root())
                && !former.owners().isEmpty()) {
            leftBehind.addAll(Lines.read(record(project)));
            for (String name : own.packages()) {
                findSuperseded(name, own.member(name));
            }
            for (String name : former.packages()) {
                for (UserFile file : arriving(name)) {
                    leftBehind.add(name + " " + file.fingerprint());
                }
            }
        }
    }

    /** A project that returns to a repository meets its old files, of which the user may have deleted the copies. */
    private void findSuperseded(String name, PackageFolder member) throws IOException {
        Map<Path, Path> copies = new HashMap<>();
        for (UserFile file : arriving(name)) {
            copies.put(file.path(), file.source());
        }
        List<UserFile> old = new ArrayList<>(member.waitingFiles());
        old.addAll(member.beganAsCheckout() ? List.of() : member.userFiles());
        for (UserFile file : old) {
            Path copy = copies.get(file.path());
            if (leftBehind.remove(name + " " + file.fingerprint())
                    && (Files.isRegularFile(file.source()) || Files.isSymbolicLink(file.source()))
                    && (copy == null || !Disk.isCopy(file.source(), copy))) {
                superseded.computeIfAbsent(name, key -> new ArrayList<>()).add(file);
            }
        }
    }

    /** In a checkout, what git has done is no preset: another commit's files, changed line ends, links. */
    private static List<UserFile> savedIn(ProjectFolder folder, String name) throws IOException {
        PackageFolder member = folder.member(name);
        List<UserFile> files = new ArrayList<>(member.userFiles());
        if (!member.beganAsCheckout()) {
            return files;
        }
        TrackedFiles tracked = TrackedFiles.in(member.path());
        List<UserFile> saved = new ArrayList<>();
        for (UserFile file : files) {
            Digest original = file.original();
            if (tracked == null) {
                if (original == null && !Files.isSymbolicLink(file.source())) {
                    saved.add(file);
                }
            } else if (!tracked.has(file.name())) {
                saved.add(file);
            } else if (original != null) {
                Path shipped = folder.repository().store().locate(new StoredFile(file.name(), original, false, 0, 0));
                if (Disk.isFile(shipped) && tracked.isSavedOver(file.name(), Files.readAllBytes(shipped))) {
                    saved.add(file);
                }
            }
        }
        return saved;
    }

    public Set<String> packages() {
        Set<String> names = new TreeSet<>(arriving.keySet());
        names.addAll(superseded.keySet());
        return names;
    }

    public List<UserFile> arriving(String name) {
        return arriving.getOrDefault(name, List.of());
    }

    /** The user's files that are in the package, and give way. */
    public List<UserFile> superseded(String name) {
        return superseded.getOrDefault(name, List.of());
    }

    /** The new lines of the {@link #record}; none when it stays as it is. */
    public List<String> leftBehind() {
        return List.copyOf(leftBehind);
    }

    /** What to tell the user once the transaction is committed. */
    public List<String> notes() {
        return notes;
    }
}
