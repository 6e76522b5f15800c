package baryon.core.repository;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.files.Transaction;
import baryon.core.report.Reporter;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** A project's folder in the repository, in which its packages are siblings under their plain names. */
public final class ProjectFolder {
    /** The repository's folder of these. A path through it is one that Baryon wrote. */
    public static final String PARENT = ".projects";

    /** The sibling that holds the generated class and the plugins that fit. */
    public static final String GENERATED = ".baryon";

    static final String RECEIPTS = ".receipts";

    private final Repository repository;
    private final Path path;

    public ProjectFolder(Repository repository, String id) {
        this.repository = repository;
        this.path = repository.projects().resolve(id);
    }

    /** The name that a project at this path gives its folder, unless it has moved there with another. */
    public static String idFor(Path project) {
        String name = Disk.name(project);
        boolean usable = PackageName.isValid(name) && name.length() <= 40;
        return (usable ? name : "project") + "-" + fingerprint(project.toString());
    }

    /** The end of the name that a project at this path gives its folder. */
    public static String fingerprint(String projectPath) {
        return Digest.of(projectPath).brief();
    }

    public Path path() {
        return path;
    }

    public String id() {
        return Disk.name(path);
    }

    public PackageFolder member(String name) {
        return new PackageFolder(repository, path.resolve(name), receipts().resolve(name), this);
    }

    /** A free place for the user's files from a package. */
    public Path attic(String name) throws IOException {
        Path attics = repository.root().resolve(".set-aside").resolve(id());
        Path free = attics.resolve(name);
        for (int copy = 2; Disk.stat(free) != null; copy++) {
            free = attics.resolve(name + "-" + copy);
        }
        return free;
    }

    /**
     * Clears away the folders that a transaction has replaced, and keeps the user's files in them. No transaction may be
     * pending. A failure is only reported: the packages are in place, and the next command tries again.
     */
    public void settle(Reporter reporter) {
        try {
            for (Path folder : List.of(path, receipts())) {
                for (Path entry : Disk.list(folder)) {
                    Path target = Transaction.targetOf(entry);
                    if (target != null && isMemberName(Disk.name(target))) {
                        member(Disk.name(target)).settle(reporter);
                    } else if (Transaction.isTransient(entry)) {
                        Disk.delete(entry);
                    }
                }
            }
        } catch (IOException e) {
            reporter.note("The next command will clear away replaced packages, and keep any files of yours in them. "
                    + DiskFaults.describe(e));
        }
    }

    /** Whether a transaction has left nothing here. */
    public boolean isSettled() throws IOException {
        for (Path entry : Disk.list(path)) {
            if (Transaction.isTransient(entry)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isMemberName(String name) {
        return name.equals(GENERATED) || PackageName.isValid(name);
    }

    /** The files that say whose folder this is and what it holds. */
    public List<Path> records() {
        return List.of(path.resolve(".owner"), path.resolve(".uses"));
    }

    /** The names of the folders that Baryon has placed here. */
    public List<String> members() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path receipt : Disk.list(receipts())) {
            if (isMemberName(Disk.name(receipt))) {
                names.add(Disk.name(receipt));
            }
        }
        return names;
    }

    /** Where the project may be: where it was, and where it is if it has travelled with the repository. */
    public List<Path> owners() throws IOException {
        List<Path> places = new ArrayList<>();
        for (String line : Lines.read(path.resolve(".owner"))) {
            try {
                places.add(realRoot().resolve(line).normalize());
            } catch (InvalidPathException e) {
                // Written on another platform, so not a place on this one.
            }
        }
        return places;
    }

    /** The content that the project used when it was last installed, beyond what its lock names. */
    public List<String> uses() throws IOException {
        return Lines.read(path.resolve(".uses"));
    }

    /** Records whose folder this is and what it uses, so that cleaning keeps it. */
    public void claim(Path project, Collection<ContentId> uses, Transaction transaction) throws IOException {
        Set<String> ids = new TreeSet<>();
        for (ContentId id : uses) {
            ids.add(id.toString());
        }
        if (repository.isReadOnly() && !owners().isEmpty()) {
            return;
        }
        repository.requireWritable();
        transaction.write(path.resolve(".uses"), Lines.bytes(List.copyOf(ids)));
        List<String> places = new ArrayList<>(List.of(project.toString()));
        if (Objects.equals(project.getRoot(), realRoot().getRoot())) {
            places.add("./" + Disk.below(realRoot(), project));
        }
        transaction.write(path.resolve(".owner"), Lines.bytes(places));
    }

    private Path realRoot() throws IOException {
        return repository.root().toRealPath();
    }

    private Path receipts() {
        return path.resolve(RECEIPTS);
    }
}
