package baryon.core.source.release;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.settings.Access;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was last learned about a URL. It is filed by where it really came from, so a mirror answers only its users. */
final class ReleaseCache {
    private final Path folder;
    private final Access access;

    ReleaseCache(Path folder, Access access) {
        this.folder = folder;
        this.access = access;
    }

    @Nullable
    String recall(String url) throws IOException {
        List<String> lines = Lines.read(file(url));
        return lines.isEmpty() ? null : lines.get(0);
    }

    void keep(String url, String fact) {
        try {
            Disk.replace(file(url), Lines.bytes(List.of(fact)));
        } catch (IOException ignored) {
            // A repository may be read-only, and the answer is good all the same.
        }
    }

    private Path file(String url) {
        return folder.resolve(Digest.of(access.mirrored(Access.redacted(url))).toString());
    }
}
