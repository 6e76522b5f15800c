package baryon.core.source.registry;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.transfer.Document;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one registry last said, for use offline and for its ETags. An entry is the ETag, a line feed and the file; an
 * empty one records that there was no such file.
 */
final class AnswerCache {
    private final Path root;
    private final String location;
    private volatile @Nullable Path folder;

    AnswerCache(Path root, String location) {
        this.root = root;
        this.location = location.endsWith("/") ? location.substring(0, location.length() - 1) : location;
    }

    /** Null when the registry was never asked. */
    byte @Nullable [] entry(String path) {
        Path file = file(path);
        try {
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
        } catch (IOException e) {
            return null;
        }
    }

    static @Nullable Document document(byte @Nullable [] entry) {
        for (int i = 0; entry != null && i < entry.length; i++) {
            if (entry[i] == '\n') {
                String etag = i == 0 ? null : new String(entry, 0, i, StandardCharsets.ISO_8859_1);
                return new Document(Arrays.copyOfRange(entry, i + 1, entry.length), etag, true);
            }
        }
        return null;
    }

    /** Replaces the entry that was there {@code before}, when it differs. */
    void keep(String path, @Nullable Document answer, byte @Nullable [] before) {
        byte[] entry = new byte[0];
        if (answer != null) {
            String etag = answer.settled() ? answer.etag() : null;
            byte[] head = ((etag == null ? "" : etag) + "\n").getBytes(StandardCharsets.ISO_8859_1);
            entry = Arrays.copyOf(head, head.length + answer.bytes().length);
            System.arraycopy(answer.bytes(), 0, entry, head.length, answer.bytes().length);
        }
        try {
            if (!Arrays.equals(entry, before)) {
                Disk.replace(file(path), entry);
            }
        } catch (IOException ignored) {
            // A repository may be read-only, and the answer is good all the same.
        }
    }

    Path file(String path) {
        Path own = folder;
        if (own == null) {
            own = root.resolve(Digest.of(location).brief());
            folder = own;
        }
        return own.resolve(Urls.decode(path));
    }
}
