package baryon.core.repository;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.FileSink;
import baryon.core.files.Lines;
import baryon.core.files.Transaction;
import baryon.core.host.Os;
import baryon.core.report.Progress;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The persistent cache. Its own folders start with a dot, which no package's name does; the rest is the browsable view.
 * Whoever changes it holds its {@link #lock}.
 */
public final class Repository {
    private static final String FORMAT = "1";
    private static final String SCRATCH = ".scratch";
    static final String SET_ASIDE = ".set-aside";

    /** sclang and the servers never enter a folder of this name, though they follow a path that leads inside one. */
    static final String UNSEEN = "ignore";

    /** Gives up the files of a package. */
    public interface Content {
        void writeTo(FileSink sink) throws IOException;
    }

    /** A git repository's URL, without a login, and a commit in it. */
    public record CommitSource(String url, String commit) {}

    /** Saves a verified download under the given name. */
    public interface Download {
        void saveAs(Path target) throws IOException;
    }

    /** In a bundle's repository, the list of the files that it holds elsewhere than in its store. */
    public static final String UNSTORED = ".unstored";

    private final OtherCopies others = new OtherCopies(this);
    private final Path root;

    /** The folder for all that has the names of a package's files: projects, browsable folders, drafts, files set aside. */
    private final Path view;

    private final Store store;
    private final Limits limits;
    private final Reporter reporter;
    private volatile @Nullable FileSystemException refusal;

    public Repository(Path root, Limits limits, Reporter reporter) {
        this(root, Files.isDirectory(root.resolve(UNSEEN).resolve(ProjectFolder.PARENT)), limits, reporter);
    }

    /** A repository in a place that some sclang may compile, such as a project. It stays so once it has been used. */
    public static Repository unseen(Path root, Limits limits, Reporter reporter) {
        return new Repository(root, true, limits, reporter);
    }

    private Repository(Path root, boolean unseen, Limits limits, Reporter reporter) {
        this.root = root;
        this.view = unseen ? root.resolve(UNSEEN) : root;
        this.store = new Store(root.resolve(".store"), view.resolve(SCRATCH), this::requireWritable);
        this.limits = limits;
        this.reporter = reporter;
    }

    public Path root() {
        return root;
    }

    public Store store() {
        return store;
    }

    /** Answers from sources and scans, kept to save time and to work offline. */
    public Path cache() {
        return root.resolve(".cache");
    }

    Path projects() {
        return view.resolve(ProjectFolder.PARENT);
    }

    /** Whatever lies where the projects' folders are, or were before the repository went out of sight. */
    public List<ProjectFolder> projectFolders() throws IOException {
        List<ProjectFolder> folders = new ArrayList<>();
        for (Path parent : view.equals(root) ? List.of(root) : List.of(root, view)) {
            for (Path entry : Disk.list(parent.resolve(ProjectFolder.PARENT))) {
                folders.add(new ProjectFolder(this, entry));
            }
        }
        return folders;
    }

    Path view() {
        return view;
    }

    /** Whether an sclang that is given the repository's folder would find classes in it. */
    public boolean showsClasses() {
        return view.equals(root) || Files.isDirectory(root.resolve(ProjectFolder.PARENT));
    }

    /** Another repository, only to be read. */
    public Repository other(Path otherRoot) {
        return new Repository(otherRoot, limits, reporter);
    }

    /** A free name for something that is being made. What is still there at the next {@link #lock} is deleted. */
    public Path draft() {
        requireWritable();
        return view.resolve(SCRATCH).resolve(Disk.unique());
    }

    /** Waits until no other process is changing the repository, and clears what a killed one left. */
    public RepositoryLock lock() throws IOException {
        RepositoryLock lock = RepositoryLock.acquire(root, reporter);
        try {
            refusal = lock.refusal();
            checkFormat();
            if (!isReadOnly()) {
                clearScratch(Files.createDirectories(view.resolve(SCRATCH)));
                if (!view.equals(root)) {
                    moveOutOfSight();
                }
            }
            return lock;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The folder that was named as the repository may have had a folder of this name already. */
    private static void clearScratch(Path scratch) throws IOException {
        for (Path leftover : Disk.list(scratch)) {
            if (Disk.name(leftover).matches("[0-9a-f]{14,16}")) {
                Deletion.ofNamed(leftover);
            }
        }
    }

    /** Moves what an earlier Baryon kept at the top. A project's folder stays there until that project is installed. */
    private void moveOutOfSight() throws IOException {
        clearScratch(root.resolve(SCRATCH));
        for (Path entry : Disk.list(root)) {
            Path place = view.resolve(entry.getFileName());
            boolean own =
                    Disk.name(entry).equals(SET_ASIDE) || !Shelves.in(entry).isEmpty();
            if (own && !entry.equals(view) && Disk.stat(place) == null) {
                Disk.rename(entry, place);
            }
        }
    }

    /** Whether {@link #lock} found that the repository may only be read. What it holds can still be used. */
    public boolean isReadOnly() {
        return refusal != null;
    }

    public void requireWritable() {
        FileSystemException cause = refusal;
        if (cause != null) {
            throw RepositoryLock.unwritable(root, cause);
        }
    }

    /** Throws when a link among Baryon's own files would lead its writing elsewhere. */
    public void refuseLinks() throws IOException {
        Links.refuseIn(root);
    }

    private void checkFormat() throws IOException {
        Path marker = root.resolve(".format");
        List<String> format = Lines.read(marker);
        if (format.isEmpty() || format.get(0).trim().isEmpty()) {
            if (!isReadOnly()) {
                Disk.replace(marker, Lines.bytes(List.of(FORMAT)));
            }
        } else if (!format.get(0).strip().equals(FORMAT)) {
            throw new BaryonException(ExitCode.FAILURE, root + " was written by a newer Baryon")
                    .because("Its format is " + format.get(0) + ", and this Baryon reads format " + FORMAT + ".")
                    .hint("upgrade Baryon, or choose another folder with --repository-path");
        }
    }

    /**
     * The files of some content when all are here and whole, else null.
     *
     * @param rehash read every file, instead of only those whose size or time has changed
     */
    public @Nullable List<StoredFile> find(ContentId id, boolean rehash) throws IOException {
        List<StoredFile> files = stored(id, rehash);
        if (files == null && !isReadOnly()) {
            files = others.fetch(id, reporter);
            if (files != null) {
                Disk.replace(listing(id), StoredFileList.write(files));
            }
        }
        return files;
    }

    /** Has {@link #find} look in another repository too, which is never written. */
    public void share(Path otherRoot) {
        others.share(otherRoot);
    }

    private @Nullable List<StoredFile> stored(ContentId id, boolean rehash) throws IOException {
        List<StoredFile> listed = StoredFileList.read(listing(id));
        if (listed == null) {
            return null;
        }
        List<StoredFile> whole = new ArrayList<>(listed.size());
        boolean retimed = false;
        for (StoredFile file : listed) {
            StoredFile verified = store.verified(file, rehash);
            if (verified == null) {
                return null;
            }
            retimed |= verified.modified() != file.modified();
            whole.add(verified);
        }
        if (retimed && !isReadOnly()) {
            Disk.replace(listing(id), StoredFileList.write(whole));
        }
        return whole;
    }

    /** Whether some content has been fetched, whatever has become of its files since. */
    public boolean knows(ContentId id) {
        return Files.isRegularFile(listing(id)) || others.knows(id);
    }

    /** Whether a file is a copy of an asset or a plugin that was fetched on its own. */
    boolean fetchedApart(Path file) throws IOException {
        Digest digest = Digest.of(file);
        return knows(ContentId.file(digest, false)) || knows(ContentId.file(digest, true));
    }

    /** Stores a package. {@code label} names it in warnings. */
    public List<StoredFile> add(ContentId id, String label, Content content) throws IOException {
        TreeBuilder builder;
        try (Progress progress = reporter.start("Unpacking " + label, -1)) {
            builder = new TreeBuilder(store, limits, progress);
            builder.take(content);
        }
        List<StoredFile> files = builder.finish((link, target) -> {
            // Old quarks hold stray links to their authors' disks; an archive that Baryon made never does.
            if (id.kind() == ContentId.Kind.ARCHIVE) {
                throw PackagePaths.unsafe(link, "is a link to '" + target + "', outside the package");
            }
            reporter.warn(label + ": left out " + link + ", a link to " + target + ", which is outside the package");
        });
        Disk.replace(listing(id), StoredFileList.write(files));
        return files;
    }

    /** Stores a plugin or an asset. */
    public StoredFile addFile(ContentId id, Download download) throws IOException {
        Path saved = download(id);
        download.saveAs(saved);
        boolean executable = id.kind() == ContentId.Kind.EXECUTABLE;
        StoredFile file = store.adopt("file", executable, Digest.parse(id.hash()), saved);
        Disk.replace(listing(id), StoredFileList.write(List.of(file)));
        return file;
    }

    /** Where some content is downloaded to. The name is the same in every run, so that a download can resume. */
    public Path download(ContentId id) throws IOException {
        requireWritable();
        return Files.createDirectories(root.resolve(".downloads")).resolve(id.toString());
    }

    /** The browsable view of the packages. */
    public Shelves shelves(Os os) {
        return new Shelves(this, os, reporter);
    }

    Path listing(ContentId id) {
        return root.resolve(".listings").resolve(id.toString());
    }

    /** Notes where a commit came from, so that cleaning can ask whether it is still to be had. */
    public void noteSource(ContentId id, CommitSource source) throws IOException {
        byte[] lines = Lines.bytes(List.of(source.url(), source.commit()));
        if (!isReadOnly() && !Transaction.holds(sourceFile(id), lines)) {
            Disk.replace(sourceFile(id), lines);
        }
    }

    /** Null when none was noted. */
    public @Nullable CommitSource sourceOf(ContentId id) throws IOException {
        List<String> lines = Lines.read(sourceFile(id));
        return lines.size() == 2 ? new CommitSource(lines.get(0), lines.get(1)) : null;
    }

    private Path sourceFile(ContentId id) {
        return listing(id).resolveSibling(id + ".source");
    }
}
