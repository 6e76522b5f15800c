package baryon.resolver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of versions, written as in npm, with a comma as another "and" and with {@code !=}. A pre-release belongs to it
 * only where it names a pre-release of the same numbers.
 */
public final class Range {
    /** Every version but pre-releases. */
    public static final Range ANY = parse("*");

    private final String text;
    private final VersionComparison[][] alternatives;

    private Range(String text, List<List<VersionComparison>> alternatives) {
        this.text = text;
        this.alternatives = new VersionComparison[alternatives.size()][];
        for (int i = 0; i < this.alternatives.length; i++) {
            this.alternatives[i] = alternatives.get(i).toArray(new VersionComparison[0]);
        }
    }

    /** Reads a range, or throws an IllegalArgumentException that says in the user's words what is wrong with it. */
    public static Range parse(String text) {
        try {
            return new Range(text, new RangeReader(text).read());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a version range such as \"^1.2\" or \">=1.0, <2\": " + e.getMessage(), e);
        }
    }

    public static Range exactly(Version version) {
        return parse((version.isSemantic() ? "" : "=") + version.withBuild(""));
    }

    /** This version and the later ones that promise to be compatible with it. */
    public static Range caret(Version version) {
        return parse("^" + version.withBuild(""));
    }

    public boolean contains(Version version) {
        for (VersionComparison[] alternative : alternatives) {
            if (allHold(alternative, version)) {
                return true;
            }
        }
        return false;
    }

    private static boolean allHold(VersionComparison[] comparisons, Version version) {
        boolean admitted = !version.isPrerelease();
        for (VersionComparison comparison : comparisons) {
            if (!comparison.holdsFor(version)) {
                return false;
            }
            admitted = admitted || comparison.namesPrereleaseOf(version);
        }
        return admitted;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range range && text.equals(range.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
