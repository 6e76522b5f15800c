package baryon.resolver;

/** A set of versions, written as in npm. */
public final class Range {
    private final String text;

    private Range(String text) {
        this.text = text;
    }

    public static Range parse(String text) {
        return new Range(text);
    }

    public boolean contains(Version version) {
        return version.semver().satisfies(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
