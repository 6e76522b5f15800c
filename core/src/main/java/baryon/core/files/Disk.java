package baryon.core.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The file operations that {@link Files} lacks. */
public final class Disk {
    private static final long LONGEST_PAUSE = 1000;

    private Disk() {}

    /** Replaces a file by rename, so that a reader sees all of the old content or all of the new. */
    public static void replace(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        Path draft = file.resolveSibling("." + unique() + ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            rename(draft, file);
        } catch (IOException e) {
            try {
                Deletion.ofNamed(draft);
            } catch (IOException second) {
                e.addSuppressed(second);
            }
            throw e;
        }
    }

    /** On Windows a virus scanner or an indexer may hold a file open for a moment, so this waits a little for it. */
    public static void rename(Path from, Path to) throws IOException {
        for (long pause = 10; ; pause *= 2) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                // A sharing violation has no class of its own, and an open file inside a folder denies access.
                boolean held = e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
                if (!held || !isWindows(from)) {
                    throw e;
                }
                if (pause > LONGEST_PAUSE) {
                    throw new FileInUseException(from, e);
                }
                Parallel.pause(pause);
            }
        }
    }

    /** A file name that no other thread or process is using, and that no person would choose. */
    public static String unique() {
        return Long.toHexString((ThreadLocalRandom.current().nextLong() ^ System.nanoTime()) | (0xAL << 60));
    }

    /** What is at a path, without following a link there; null when nothing is. */
    public static @Nullable BasicFileAttributes stat(Path path) throws IOException {
        return attributes(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Unlike {@link Files#exists}, this does not take a failing disk for a missing file, which would be overwritten. */
    public static boolean exists(Path path) throws IOException {
        return attributes(path) != null;
    }

    /** The same for {@link Files#isRegularFile}. */
    public static boolean isFile(Path path) throws IOException {
        BasicFileAttributes found = attributes(path);
        return found != null && found.isRegularFile();
    }

    private static @Nullable BasicFileAttributes attributes(Path path, LinkOption... options) throws IOException {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, options);
        } catch (NoSuchFileException e) {
            return null;
        } catch (FileSystemException e) {
            if (Files.isDirectory(path.toAbsolutePath().resolveSibling(""))) {
                throw e;
            }
            return null;
        }
    }

    /** Opens a file that is to be read whole. A named pipe is refused, since opening it waits for a writer. */
    static InputStream open(Path file) throws IOException {
        if (Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
            throw new FileSystemException(file.toString(), null, "it is a pipe or a device, and not a file");
        }
        return Files.newInputStream(file);
    }

    /** Gives a file a second name, where the drive can. */
    public static boolean tryLink(Path file, Path name) {
        try {
            Files.createLink(name, file);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** A path with the links resolved in as much of it as exists. */
    public static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        return parent == null || exists(path)
                ? path.toRealPath()
                : real(parent).resolve(name(path)).normalize();
    }

    /** Whether a path is a {@code .git} folder or leads into one. */
    public static boolean isGits(Path path) throws IOException {
        for (Path segment : real(path.resolveSibling("")).resolve(name(path))) {
            if (segment.toString().equalsIgnoreCase(".git")) {
                return true;
            }
        }
        return false;
    }

    /** A folder's entries in order of name; none when there is no such folder. */
    public static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                entries.add(entry);
            }
        } catch (NoSuchFileException | NotDirectoryException e) {
            return entries;
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        entries.sort(null);
        return entries;
    }

    /** Deletes a file or a whole folder without proof, so it is only for the build. Commands use {@link Deletion}. */
    public static void delete(Path path) throws IOException {
        Deletion.tree(path);
    }

    /** Whether two files have the same content, or two links lead the same way. */
    public static boolean isCopy(Path one, Path other) throws IOException {
        BasicFileAttributes first = stat(one);
        BasicFileAttributes second = stat(other);
        if (first == null || second == null) {
            return false;
        }
        if (first.isSymbolicLink() && second.isSymbolicLink()) {
            return Files.readSymbolicLink(one).equals(Files.readSymbolicLink(other));
        }
        // This reads nothing when they are hard links to one file.
        return first.isRegularFile() && second.isRegularFile() && Files.mismatch(one, other) < 0;
    }

    /** Windows reports a junction as both a folder and something else. */
    public static boolean isLink(BasicFileAttributes found) {
        return found.isSymbolicLink() || (found.isDirectory() && found.isOther());
    }

    /** Whether a path is a folder, and not a link to one. */
    public static boolean isFolder(Path path) throws IOException {
        BasicFileAttributes found = stat(path);
        return found != null && found.isDirectory() && !isLink(found);
    }

    /** Whether a path follows the rules of Windows for read-only and open files. */
    public static boolean isWindows(Path path) {
        return !path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Copies a file or a whole folder with its modes; nothing when there is none. */
    public static void copy(Path from, Path to) throws IOException {
        if (Files.isRegularFile(from)) {
            Files.createDirectories(to.toAbsolutePath().resolveSibling(""));
            Files.copy(from, to);
        }
        for (Path entry : list(from)) {
            copy(entry, to.resolve(from.relativize(entry)));
        }
    }

    /** What tells a folder from its copies, and stays the same when it is renamed or moved on its drive. */
    public static String identity(Path folder) throws IOException {
        if (!exists(folder)) {
            return "";
        }
        return folder.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? String.valueOf(Files.getAttribute(folder, "unix:ino"))
                : Long.toString(Files.readAttributes(folder, BasicFileAttributes.class)
                        .creationTime()
                        .to(TimeUnit.MICROSECONDS));
    }

    /** The first of {@code name}, {@code name-2} and so on at which a folder has nothing. */
    public static Path free(Path folder, String name) throws IOException {
        Path free = folder.resolve(name);
        for (int copy = 2; stat(free) != null; copy++) {
            free = folder.resolve(name + "-" + copy);
        }
        return free;
    }

    /** The last segment of a path; empty for a root. */
    public static String name(Path path) {
        Path name = path.getFileName();
        return name == null ? "" : name.toString();
    }

    /** The path of {@code file} below {@code folder}, with forward slashes on every platform. */
    public static String below(Path folder, Path file) {
        return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
    }
}
