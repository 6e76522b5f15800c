package baryon.core.manifest;

import java.util.Locale;

/** A name for a commit. */
public record GitRef(Kind kind, String name) {
    /** What the name is. Its word is the key in a manifest. */
    public enum Kind {
        TAG,
        BRANCH,
        COMMIT,
        /** Whatever follows {@code @} in a .quark file or the directory: {@code tags/x}, a tag, a branch or a commit. */
        REF;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String toString() {
        return kind.key() + " " + name;
    }
}
