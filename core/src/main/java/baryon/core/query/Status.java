package baryon.core.query;

import java.util.Locale;

/** How a package on disk compares with the lock. */
public enum Status {
    INSTALLED,
    MISSING,
    MODIFIED,
    /** A path dependency, used in place. */
    LINKED,
    /** A git checkout that `edit` put in its place. */
    EDITED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
