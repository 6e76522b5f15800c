package baryon.core.repository;

import baryon.core.files.Digest;
import java.util.Locale;

/** What identifies some content before it has been fetched: an archive's hash, a commit, or a single file's hash. */
public record ContentId(Kind kind, String hash) {
    public enum Kind {
        ARCHIVE,
        COMMIT,
        FILE,
        EXECUTABLE
    }

    public static ContentId archive(Digest digest) {
        return new ContentId(Kind.ARCHIVE, digest.toString());
    }

    public static ContentId commit(String id) {
        return new ContentId(Kind.COMMIT, id);
    }

    public static ContentId file(Digest digest, boolean executable) {
        return new ContentId(executable ? Kind.EXECUTABLE : Kind.FILE, digest.toString());
    }

    /** The name of its listing in the repository. */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + "-" + hash;
    }
}
