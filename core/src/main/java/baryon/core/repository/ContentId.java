package baryon.core.repository;

import baryon.core.files.Digest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** What identifies some content before it has been fetched: an archive's hash, a commit, or a single file's hash. */
public record ContentId(Kind kind, String hash) {
    private static final int COMMIT_DIGITS = 40;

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
        if (leftOut.isEmpty()) {
            return commit(id);
        }
        Digest variant = Digest.of(id + "\0" + String.join("\0", new TreeSet<>(leftOut)));
        return commit(id.substring(0, COMMIT_DIGITS) + variant.brief());
    }

    /** The same for one folder of a commit, or with an empty path for all of it. */
    public static ContentId commit(String id, String subdir, Collection<String> leftOut) {
        List<String> marks = new ArrayList<>(leftOut);
        if (!subdir.isEmpty()) {
            // No path inside a package starts with a slash.
            marks.add("/" + subdir);
        }
        return commit(id, marks);
    }

    /** Whether this is the same content as another, or the same commit with other submodules left out. */
    public boolean hasSourceOf(ContentId other) {
        return other.kind == kind
                && (hash.equals(other.hash)
                        || (kind == Kind.COMMIT && hash.regionMatches(0, other.hash, 0, COMMIT_DIGITS)));
    }

    /** Enough of the hash to tell it from other content of the same version or commit. */
    String brief() {
        return kind == Kind.COMMIT ? hash.substring(hash.length() - 12) : hash.substring(0, 12);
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
