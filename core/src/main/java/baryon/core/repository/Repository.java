package baryon.core.repository;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.FileSink;
import baryon.core.files.Lines;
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

    /** Gives up the files of a package. */
    public interface Content {
        void writeTo(FileSink sink) throws IOException;
    }

    /** Saves a verified download under the given name. */
    public interface Download {
        void saveAs(Path target) throws IOException;
    }

    private final Path root;
    private final Store store;
    private final Limits limits;
    private final Reporter reporter;
    private volatile @Nullable FileSystemException refusal;

    public Repository(Path root, Limits limits, Reporter reporter) {
        this.root = root;
        this.store = new Store(root.resolve(".store"), root.resolve(".scratch"), this::requireWritable);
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
        return root.resolve(ProjectFolder.PARENT);
    }

    /** Waits until no other process is changing the repository, and clears what a killed one left. */
    public RepositoryLock lock() throws IOException {
        RepositoryLock lock = RepositoryLock.acquire(root, reporter);
        try {
            refusal = lock.refusal();
            checkFormat();
            if (!isReadOnly()) {
                clearScratch();
            }
            return lock;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private void clearScratch() throws IOException {
        Path scratch = Files.createDirectories(root.resolve(".scratch"));
        for (Path leftover : Disk.list(scratch)) {
            Disk.delete(leftover);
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
        return Files.isRegularFile(listing(id));
    }

    /** Stores a package. {@code label} names it in warnings. */
    public List<StoredFile> add(ContentId id, String label, Content content) throws IOException {
        TreeBuilder builder;
        try (Progress progress = reporter.start("Unpacking " + label, -1)) {
            builder = new TreeBuilder(store, limits, progress);
            content.writeTo(builder);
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
        return new Shelves(root, root.resolve(".scratch"), store, os);
    }

    private Path listing(ContentId id) {
        return root.resolve(".listings").resolve(id.toString());
    }
}
