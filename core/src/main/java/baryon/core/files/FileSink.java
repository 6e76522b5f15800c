package baryon.core.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Takes the files of a package as an archive or a git tree gives them up. Paths are relative, with forward slashes, and
 * are passed as found: the sink refuses unsafe ones and enforces the size limits. The repository's sink may be
 * called from several threads.
 */
public interface FileSink {
    /** Says that the package has at least this much in all, so that one over a limit is refused before it is read. */
    default void expect(long files, long bytes) {}

    /** Reads {@code content} to its end, and does not close it. */
    void file(String path, boolean executable, InputStream content) throws IOException;

    /** The same for content that is in memory already. The sink may keep the array. */
    default void file(String path, boolean executable, byte[] content) throws IOException {
        file(path, executable, new ByteArrayInputStream(content));
    }

    /** Takes a file by its hash alone; false when the sink does not have that content. */
    default boolean knownFile(String path, boolean executable, Digest sha256, long size) throws IOException {
        return false;
    }

    /** Takes a download whose hash has been checked. The sink may move it away. */
    default void movedFile(String path, boolean executable, Digest sha256, Path download) throws IOException {
        try (InputStream content = Files.newInputStream(download)) {
            file(path, executable, content);
        }
    }

    void symbolicLink(String path, String target) throws IOException;
}
