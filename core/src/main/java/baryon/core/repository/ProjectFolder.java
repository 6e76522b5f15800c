package baryon.core.repository;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.files.Litter;
import baryon.core.files.Transaction;
import baryon.core.report.Reporter;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A project's folder in the repository, in which its packages are siblings under their plain names. */
public final class ProjectFolder {
    /** The repository's folder of these. A path through it is one that Baryon wrote. */
    public static final String PARENT = ".projects";

    /** The sibling that holds the generated class and the plugins that fit. */
    public static final String GENERATED = ".baryon";

    static final String RECEIPTS = ".receipts";
    private static final String IDENTITY = "identity ";

    private final Repository repository;
    private final Path path;

    public ProjectFolder(Repository repository, String id) {
        this(repository, repository.projects().resolve(id));
    }

    ProjectFolder(Repository repository, Path path) {
        this.repository = repository;
        this.path = path;
    }

    /** The name that a project at this path first gives its folder. It keeps that name wherever it goes. */
    public static String idFor(Path project) {
        String name = Disk.name(project);
        boolean usable = PackageName.isValid(name) && name.length() <= 32;
        String identity;
        try {
            identity = Disk.identity(project);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // A later project at the same path gets another name, even when the first one's folder has been cleaned away.
        return (usable ? name : "project") + "-" + Digest.of(identity).brief().substring(0, 4)
                + fingerprint(project.toString());
    }

    /** A part of the name that a project at this path gives its folder. */
    public static String fingerprint(String projectPath) {
        return Digest.of(projectPath).brief();
    }

    public Path path() {
        return path;
    }

    public Repository repository() {
        return repository;
    }

    public String id() {
        return Disk.name(path);
    }

    public PackageFolder member(String name) {
        return new PackageFolder(repository, path.resolve(name), receipts().resolve(name), this);
    }

    /** A free place for the user's files from a package. */
    public Path attic(String name) throws IOException {
        return Disk.free(setAside(), name);
    }

    Path setAside() {
        return repository.view().resolve(Repository.SET_ASIDE).resolve(id());
    }

    /** This folder, or its predecessor in a repository that has since been put out of sclang's sight. */
    public ProjectFolder asInstalled() throws IOException {
        ProjectFolder earlier = inSight();
        return earlier != null && owners().isEmpty() ? earlier : this;
    }

    private @Nullable ProjectFolder inSight() throws IOException {
        Path earlier = repository.root().resolve(PARENT).resolve(id());
        return !earlier.equals(path) && Disk.isFolder(earlier) ? new ProjectFolder(repository, earlier) : null;
    }

    /** Takes copies of the user's files in another folder at once, for each package to get when it is here. */
    public void receiveFrom(ProjectFolder other, Reporter reporter) throws IOException {
        for (String name : other.packages()) {
            PackageFolder theirs = other.member(name);
            member(name).receive(theirs.waitingFiles(), reporter);
            member(name).receive(theirs.userFiles(), reporter);
            if (theirs.isCheckout()) {
                reporter.announce("The checkout of " + name + " is not used here, and stays in " + theirs.path());
            }
        }
    }

    /** The {@link #members}, and the packages for which files of the user's are waiting. */
    public Set<String> packages() throws IOException {
        Set<String> names = awaited();
        names.addAll(members());
        return names;
    }

    private Set<String> awaited() throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path entry : Disk.list(setAside())) {
            String file = Disk.name(entry);
            String name = file.substring(0, Math.max(0, file.indexOf('@')));
            if (isMemberName(name)
                    && (file.equals(name + WaitingFiles.ENDING) || file.startsWith(name + ArrivingFiles.MARK))) {
                names.add(name);
            }
        }
        return names;
    }

    /**
     * Clears away the folders that a transaction has replaced, and gives each package the user's files. No transaction
     * may be pending. A failure is only reported: the packages are in place, and the next command tries again.
     */
    public void settle(Reporter reporter) {
        try {
            for (Path folder : List.of(path, receipts())) {
                for (Path entry : Disk.list(folder)) {
                    Path target = Transaction.targetOf(entry);
                    if (target != null && isMemberName(Disk.name(target))) {
                        member(Disk.name(target)).clearFormer(reporter);
                    } else if (Transaction.isTransient(entry)) {
                        Deletion.ofNamed(entry);
                    }
                }
            }
            ProjectFolder earlier = inSight();
            if (earlier != null && !owners().isEmpty()) {
                takeOver(earlier, reporter);
            }
            for (String name : awaited()) {
                member(name).admitWaiting(reporter);
            }
        } catch (IOException e) {
            reporter.announce(
                    "The next command will clear away replaced packages, and keep any files of yours in them. "
                            + DiskFaults.describe(e));
        }
    }

    private void takeOver(ProjectFolder earlier, Reporter reporter) throws IOException {
        for (String name : earlier.members()) {
            member(name)
                    .takeOver(earlier.member(name).path(), earlier.member(name).receipt(), reporter);
        }
        for (Path entry : earlier.strays()) {
            Path aside = attic("beside-packages").resolve(entry.getFileName());
            ReplacedFolder.move(entry, aside);
            reporter.announce("Set aside " + Disk.name(entry) + ", which lay beside the packages: " + aside);
        }
        earlier.dropRecords();
        Deletion.ofEmptyFolders(earlier.path.resolveSibling(""));
    }

    /** Whatever lies here that is neither a package nor a record. */
    List<Path> strays() throws IOException {
        List<String> members = members();
        List<Path> strays = new ArrayList<>();
        for (Path entry : Disk.list(path)) {
            boolean own = members.contains(Disk.name(entry))
                    ? Disk.isFolder(entry)
                    : entry.equals(receipts()) || records().contains(entry) || Litter.is(entry);
            if (!own) {
                strays.add(entry);
            }
        }
        return strays;
    }

    /** The last step in dropping the folder. */
    void dropRecords() throws IOException {
        for (Path entry : Disk.list(receipts())) {
            if (Transaction.isTransient(entry) || isMemberName(Disk.name(entry))) {
                Deletion.ofRecord(entry);
            }
        }
        for (Path record : records()) {
            Deletion.ofRecord(record);
        }
        Deletion.ofEmptyFolders(path);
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
        return List.of(path.resolve(".uses"), path.resolve(".owner"));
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
                if (!line.startsWith(IDENTITY)) {
                    places.add(realRoot().resolve(line).normalize());
                }
            } catch (InvalidPathException e) {
                // Written on another platform, so not a place on this one.
            }
        }
        return places;
    }

    /** The {@link Disk#identity} of the project's own folder; null when an earlier Baryon installed it. */
    public @Nullable String ownerIdentity() throws IOException {
        for (String line : Lines.read(path.resolve(".owner"))) {
            if (line.startsWith(IDENTITY)) {
                return line.substring(IDENTITY.length());
            }
        }
        return null;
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
        places.add(IDENTITY + Disk.identity(project));
        transaction.write(path.resolve(".owner"), Lines.bytes(places));
    }

    private Path realRoot() throws IOException {
        return repository.root().toRealPath();
    }

    private Path receipts() {
        return path.resolve(RECEIPTS);
    }
}
