package baryon.core.files;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributeView;
import java.util.List;
import java.util.Set;

/**
 * The one place that deletes. Each method asks for its own proof that Baryon wrote the file, or that nothing is lost
 * with it. A path that does not exist is no fault, and a link is never followed.
 */
public final class Deletion {
    private static final Set<String> RECORD_FOLDERS = Set.of(".baryon", ".receipts");
    private static final Set<String> RECORDS = Set.of(".owner", ".uses");
    private static final int SHORTEST_HASH = 12;
    private static final int LONGEST_DECIMAL = 16;

    private Deletion() {}

    /**
     * A file or folder that Baryon named, or one inside such a folder. The name holds a {@link Disk#unique} or a hash,
     * or is that of a transaction's sibling or of an unfinished download.
     */
    public static void ofNamed(Path path) throws IOException {
        boolean proven = Disk.name(path).endsWith(".part");
        for (Path at = path; at != null && !proven; at = at.getParent()) {
            proven = Transaction.isTransient(at) || holdsHash(Disk.name(at));
        }
        require(proven, path);
        tree(path);
    }

    /** A long row of decimal digits is more likely a date or a serial number. */
    private static boolean holdsHash(String name) {
        int digits = 0;
        boolean lettered = false;
        for (int i = 0; i <= name.length(); i++) {
            int value = i < name.length() ? "0123456789abcdef".indexOf(name.charAt(i)) : -1;
            if (value < 0 && digits >= SHORTEST_HASH && (lettered || digits <= LONGEST_DECIMAL)) {
                return true;
            }
            digits = value < 0 ? 0 : digits + 1;
            lettered = value >= 0 && (lettered || value > 9);
        }
        return false;
    }

    /** A single file that is one of Baryon's records, going by its name or its folder's. */
    public static void ofRecord(Path file) throws IOException {
        require(RECORDS.contains(Disk.name(file)) || RECORD_FOLDERS.contains(Disk.name(file.resolveSibling(""))), file);
        entry(file);
    }

    /** A file that is as it was when the caller found it to hold what Baryon wrote. One saved since then stays. */
    public static void ifUnchanged(Path file, long size, long modified) throws IOException {
        BasicFileAttributes found = Disk.stat(file);
        if (found != null
                && found.isRegularFile()
                && found.size() == size
                && found.lastModifiedTime().toMillis() == modified) {
            entry(file);
        }
    }

    /** A file that holds just this. */
    public static void ifHolding(Path file, byte[] content) throws IOException {
        if (Transaction.holds(file, content)) {
            entry(file);
        }
    }

    /** A file or link of which {@code copy} is an exact copy. Says whether it is gone. */
    public static boolean ifCopied(Path file, Path copy) throws IOException {
        if (!file.equals(copy) && Disk.isCopy(file, copy)) {
            entry(file);
        }
        return Disk.stat(file) == null;
    }

    /** A link, or a junction of Windows, that Baryon has a record of making. What it leads to stays. */
    public static void ofLink(Path link) throws IOException {
        BasicFileAttributes found = Disk.stat(link);
        if (found != null && Disk.isLink(found)) {
            Files.delete(link);
        }
    }

    /** The folders at and below a path that hold no file but {@link Litter}. Says whether the path is gone. */
    public static boolean ofEmptyFolders(Path path) throws IOException {
        BasicFileAttributes found = Disk.stat(path);
        if (found == null || !found.isDirectory() || Disk.isLink(found)) {
            return found == null;
        }
        boolean empty = true;
        List<Path> entries = Disk.list(path);
        for (Path entry : entries) {
            empty &= Litter.is(entry) || ofEmptyFolders(entry);
        }
        if (empty) {
            allowChanges(path);
            for (Path entry : entries) {
                if (Litter.is(entry)) {
                    entry(entry);
                }
            }
        }
        return empty && ifEmpty(path);
    }

    /** A folder with nothing at all in it. Says whether it is gone. */
    public static boolean ifEmpty(Path folder) throws IOException {
        try {
            if (Disk.isFolder(folder)) {
                entry(folder);
            }
            return Disk.stat(folder) == null;
        } catch (DirectoryNotEmptyException e) {
            return false;
        }
    }

    private static void require(boolean proven, Path path) {
        if (!proven) {
            throw new IllegalArgumentException("nothing shows that Baryon wrote " + path);
        }
    }

    static void tree(Path path) throws IOException {
        BasicFileAttributes found = Disk.stat(path);
        if (found == null) {
            return;
        }
        if (found.isDirectory() && !Disk.isLink(found)) {
            allowChanges(path);
            for (Path entry : Disk.list(path)) {
                tree(entry);
            }
        }
        entry(path);
    }

    /** Nothing in a folder can be deleted while the folder is locked. */
    private static void allowChanges(Path folder) {
        if (!Files.isWritable(folder)) {
            boolean unused = folder.toFile().setWritable(true);
        }
    }

    private static void entry(Path path) throws IOException {
        try {
            Files.deleteIfExists(path);
        } catch (AccessDeniedException e) {
            if (Disk.isWindows(path)) {
                readOnlyEntry(path);
            } else {
                allowChanges(path.resolveSibling(""));
                Files.delete(path);
            }
        }
    }

    /**
     * Windows will not delete a read-only file, and the flag belongs to all of the file's names. So the flag is lifted
     * only to open the file for deletion, and is back before this name goes.
     */
    private static void readOnlyEntry(Path path) throws IOException {
        DosFileAttributeView flags = Files.getFileAttributeView(path, DosFileAttributeView.class);
        flags.setReadOnly(false);
        if (Files.isRegularFile(path)) {
            try (SeekableByteChannel unused = Files.newByteChannel(path, StandardOpenOption.DELETE_ON_CLOSE)) {
                flags.setReadOnly(true);
            } catch (IOException e) {
                flags.setReadOnly(true);
                throw e;
            }
        }
        if (Disk.stat(path) != null) {
            flags.setReadOnly(false);
            Files.delete(path);
        }
    }
}
