package baryon.core.repository;

import baryon.core.files.Digest;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * One file of a package.
 *
 * @param path inside the package, with forward slashes
 * @param modified the time on disk, in milliseconds, when the content was last known to match the digest
 */
public record StoredFile(String path, Digest digest, boolean executable, long size, long modified) {
    /** The time of a file that is known to be damaged, or has not been written yet. */
    static final long UNTIMED = -1;

    /** The time of a file that the user may have saved over before Baryon ever looked at it. */
    static final long UNSEEN = 0;

    /** A file with this content that has not been written yet. */
    public static StoredFile of(String path, byte[] content) {
        return new StoredFile(path, Digest.of(content), false, content.length, UNTIMED);
    }

    public StoredFile at(String other) {
        return new StoredFile(other, digest, executable, size, modified);
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    StoredFile timed(long time) {
        return new StoredFile(path, digest, executable, size, time);
    }

    StoredFile seenAs(BasicFileAttributes found) {
        return new StoredFile(
                path, digest, executable, size, found.lastModifiedTime().toMillis());
    }

    /** Whether a file on disk shows no sign of having been written since. */
    boolean looksLike(BasicFileAttributes found) {
        return found.isRegularFile()
                && found.size() == size
                && found.lastModifiedTime().toMillis() == modified;
    }

    /** Whether the file on disk has this content. It is read only when asked to, or when its time has changed. */
    boolean isAt(Path file, BasicFileAttributes found, boolean rehash) throws IOException {
        return (!rehash && looksLike(found))
                || (found.isRegularFile()
                        && found.size() == size
                        && Digest.of(file).equals(digest));
    }
}
