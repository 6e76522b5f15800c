package baryon.resolver;

import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;

/** A semantic version. Build metadata is shown, and plays no part in order or equality. */
public final class Version implements Comparable<Version> {
    private final Semver semver;

    private Version(Semver semver) {
        this.semver = semver;
    }

    /** Reads a version, or throws an IllegalArgumentException that says in the user's words what is wrong with it. */
    public static Version parse(String text) {
        Semver semver = Semver.parse(text);
        if (semver == null) {
            throw new IllegalArgumentException("'" + text + "' is not a version such as 1.2.3");
        }
        return new Version(semver);
    }

    Semver semver() {
        return semver;
    }

    @Override
    public int compareTo(Version other) {
        return semver.compareTo(other.semver);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Version version && compareTo(version) == 0;
    }

    @Override
    public int hashCode() {
        return (semver.getMajor() * 31 + semver.getMinor()) * 31 + semver.getPatch();
    }

    @Override
    public String toString() {
        return semver.toString();
    }
}
