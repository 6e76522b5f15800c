package baryon.core.repository;

import baryon.core.files.Digest;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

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

    /** A commit without the submodules at these paths, which is other content than the whole commit. */
    public static ContentId commit(String id, Collection<String> leftOut) {
        return leftOut.isEmpty()
                ? commit(id)
                : commit(Digest.of(id + "\0" + String.join("\0", new TreeSet<>(leftOut)))
                        .toString());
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
