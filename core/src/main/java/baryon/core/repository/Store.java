package baryon.core.repository;

import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Read-only files named by the SHA-256 of their content, so that each is kept once. Safe for several threads. */
public final class Store {
    /** A file below this size is hashed in memory, and never written when the store has it. */
    static final int SMALL = 1 << 20;

    private static final Set<PosixFilePermission> READ = PosixFilePermissions.fromString("r--r--r--");
    private static final Set<PosixFilePermission> RUN = PosixFilePermissions.fromString("r-xr-xr-x");
    private static final Set<PosixFilePermission> OWN = PosixFilePermissions.fromString("rw-r--r--");
    private static final Set<PosixFilePermission> OWN_RUN = PosixFilePermissions.fromString("rwxr-xr-x");

    private final Path folder;
    private final Path scratch;
    private final Runnable beforeWriting;
    private final Map<String, Object> buckets = new ConcurrentHashMap<>();

    Store(Path folder, Path scratch, Runnable beforeWriting) {
        this.beforeWriting = beforeWriting;
        this.folder = folder;
        this.scratch = scratch;
    }

    /** Where the content of a file is kept. Links share their run bit, so an executable is a file of its own. */
    public Path locate(StoredFile file) {
        String hex = file.digest().toString();
        return folder.resolve(hex.substring(0, 2) + "/" + hex.substring(2) + (file.executable() ? "-x" : ""));
    }

    /** Gives a project a file: a large one as a read-only hard link where the drive has those, any other as its own copy. */
    public void link(StoredFile file, Path target) throws IOException {
        StoredFile unused = place(file, target);
    }

    /** The same, and gives the file as it is there. */
    StoredFile place(StoredFile file, Path target) throws IOException {
        return FileRules.isShared(file, Disk.isWindows(target))
                ? share(file, target)
                : copy(file, target, file.executable() ? OWN_RUN : OWN);
    }

    StoredFile share(StoredFile file, Path target) throws IOException {
        return Disk.tryLink(locate(file), target) ? file : copy(file, target, file.executable() ? RUN : READ);
    }

    private StoredFile copy(StoredFile file, Path target, Set<PosixFilePermission> mode) throws IOException {
        Files.copy(locate(file), target);
        setMode(target, mode);
        return file.seenAs(Files.readAttributes(target, BasicFileAttributes.class));
    }

    public StoredFile add(String path, boolean executable, InputStream content) throws IOException {
        byte[] head = content.readNBytes(SMALL);
        return head.length < SMALL ? add(path, executable, head) : add(path, executable, head, content);
    }

    /** Hashes and writes in one pass. The array holds the start of the content, and is then used as a buffer. */
    StoredFile add(String path, boolean executable, byte[] head, InputStream content) throws IOException {
        beforeWriting.run();
        Path draft = scratch.resolve(Disk.unique());
        try {
            MessageDigest hasher = Digest.hasher();
            long size = 0;
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                for (int count = head.length; count > 0; count = content.readNBytes(head, 0, head.length)) {
                    hasher.update(head, 0, count);
                    out.write(head, 0, count);
                    size += count;
                }
            }
            return keep(new StoredFile(path, Digest.of(hasher), executable, size, StoredFile.UNTIMED), draft, null);
        } finally {
            Deletion.ofNamed(draft);
        }
    }

    public StoredFile add(String path, boolean executable, byte[] content) throws IOException {
        StoredFile file = new StoredFile(path, Digest.of(content), executable, content.length, StoredFile.UNTIMED);
        return keep(file, scratch.resolve(Disk.unique()), content);
    }

    /** Adds a copy of a file, and writes nothing when the store has it. */
    public StoredFile add(String path, Path file) throws IOException {
        StoredFile present =
                verified(new StoredFile(path, Digest.of(file), false, Files.size(file), StoredFile.UNTIMED), true);
        if (present != null) {
            return present;
        }
        try (InputStream content = Files.newInputStream(file)) {
            return add(path, false, content);
        }
    }

    /** Whether the store has what a file holds. An empty one says nothing of where it came from. */
    boolean has(Path file) throws IOException {
        BasicFileAttributes found = Disk.stat(file);
        if (found == null || !found.isRegularFile() || found.size() == 0) {
            return false;
        }
        Digest digest = Digest.of(file);
        return isWhole(new StoredFile("", digest, false, found.size(), StoredFile.UNTIMED))
                || isWhole(new StoredFile("", digest, true, found.size(), StoredFile.UNTIMED));
    }

    /** Whether a file is here with the right content, which is read to make sure. */
    private boolean isWhole(StoredFile file) throws IOException {
        BasicFileAttributes found = Disk.stat(locate(file));
        return found != null && file.isAt(locate(file), found, true);
    }

    /** Takes over a download whose digest has been verified. */
    StoredFile adopt(String path, boolean executable, Digest digest, Path download) throws IOException {
        StoredFile file = keep(
                new StoredFile(path, digest, executable, Files.size(download), StoredFile.UNTIMED), download, null);
        Deletion.ofNamed(download);
        return file;
    }

    private StoredFile keep(StoredFile file, Path draft, byte @Nullable [] unwritten) throws IOException {
        Path target = locate(file);
        synchronized (bucket(file)) {
            boolean occupied = Files.exists(target);
            StoredFile present = occupied ? verified(file, true) : null;
            if (present != null) {
                return present;
            }
            beforeWriting.run();
            if (unwritten != null) {
                // Files.write would make a call to the system for every 8 kB.
                try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                    out.write(unwritten);
                }
            }
            protect(draft, file.executable());
            if (occupied) {
                Deletion.ofNamed(target);
            }
            Disk.rename(draft, target);
            return file.seenAs(Files.readAttributes(target, BasicFileAttributes.class));
        }
    }

    /** The monitor of a file's subfolder, which exists once this returns. */
    private Object bucket(StoredFile file) throws IOException {
        String name = file.digest().toString().substring(0, 2);
        Object monitor = buckets.get(name);
        if (monitor != null) {
            return monitor;
        }
        if (!Files.isDirectory(folder.resolve(name))) {
            beforeWriting.run();
            Files.createDirectories(folder.resolve(name));
        }
        Object fresh = new Object();
        Object raced = buckets.putIfAbsent(name, fresh);
        return raced != null ? raced : fresh;
    }

    /** The file with its present time when its content is whole; null when it is missing or damaged. */
    @Nullable
    StoredFile verified(StoredFile file, boolean rehash) throws IOException {
        Path stored = locate(file);
        BasicFileAttributes found = Disk.stat(stored);
        boolean unchanged = found != null && file.looksLike(found);
        if (found == null || ((rehash || !unchanged) && !file.isAt(stored, found, true))) {
            return null;
        }
        // A copied repository may have lost its modes along with its times. On Windows, deleting any of a file's names
        // in Explorer lifts its flag.
        if (!unchanged || (found instanceof DosFileAttributes flags && !flags.isReadOnly())) {
            protect(stored, file.executable());
        }
        return unchanged ? file : file.seenAs(found);
    }

    private static void protect(Path file, boolean executable) throws IOException {
        setMode(file, executable ? RUN : READ);
    }

    static void allowWriting(Path file) throws IOException {
        setMode(file, OWN);
    }

    /** As far as the drive has modes at all. */
    private static void setMode(Path file, Set<PosixFilePermission> mode) throws IOException {
        try {
            if (Disk.isWindows(file)) {
                Files.setAttribute(file, "dos:readonly", !mode.contains(PosixFilePermission.OWNER_WRITE));
            } else {
                Files.setPosixFilePermissions(file, mode);
            }
        } catch (FileSystemException | UnsupportedOperationException e) {
            // FAT and exFAT drives refuse to change modes.
            if (!Files.isRegularFile(file)) {
                throw e;
            }
        }
    }
}
