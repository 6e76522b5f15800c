package baryon.core.lockfile;

import java.util.Locale;

/**
 * A part of a package that could not be had when the package was locked. Every machine then goes without it.
 *
 * @param name the dependency's name, or the path of the submodule or file in the package
 * @param url where it was looked for; empty for a name that nothing lists
 */
public record LeftOut(Kind kind, String name, String url) {
    /** What is left out. Its word is the key in the lock. */
    public enum Kind {
        DEPENDENCY,
        SUBMODULE,
        /** A file in Git LFS. */
        LFS;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
