package baryon.resolver;

import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;
import org.semver4j.range.RangeListFactory;

/** One operator with its version, such as ^1.2 or !=3, held as the interval that it stands for. */
final class VersionComparison {
    private final Version operand;
    private final boolean negated;
    private final @Nullable Bound lower;
    private final @Nullable Bound upper;

    private record Bound(Version version, boolean inclusive) {
        /** Below a release and its pre-releases too, as ^1 is below 2.0.0-rc.1. */
        static Bound before(Version release) {
            return new Bound(release.earliest(), false);
        }
    }

    private VersionComparison(String operator, WrittenVersion written, @Nullable Bound lower, @Nullable Bound upper) {
        this.operand = written.version();
        this.negated = operator.equals("!=");
        this.lower = lower;
        this.upper = upper;
    }

    /** The operator is one of {@code = != < <= > >= ^ ~}. */
    static VersionComparison of(String operator, WrittenVersion written) {
        if (written.precision() == 0) {
            if (operator.equals("<") || operator.equals(">") || operator.equals("!=")) {
                throw new IllegalArgumentException("no version is " + operator + "*");
            }
            return new VersionComparison(operator, written, null, null);
        }
        return written.version().isPrerelease() && written.version().isSemantic()
                ? bySemver4j(operator, written)
                : direct(operator, written);
    }

    /** Semver4j's regular expressions are too slow for a cold start, so plain numbers are worked out here. */
    private static VersionComparison direct(String operator, WrittenVersion written) {
        int precision = written.precision();
        boolean whole = precision >= 3;
        Bound at = new Bound(written.version(), true);
        Bound beside = new Bound(written.version(), false);
        return switch (operator) {
            case ">=" -> new VersionComparison(operator, written, at, null);
            case ">" ->
                new VersionComparison(
                        operator, written, whole ? beside : new Bound(written.next(precision), true), null);
            case "<" ->
                new VersionComparison(operator, written, null, whole ? beside : Bound.before(written.version()));
            case "<=" -> new VersionComparison(operator, written, null, end(written));
            case "~" ->
                new VersionComparison(operator, written, at, Bound.before(written.next(Math.min(precision, 2))));
            case "^" -> new VersionComparison(operator, written, at, Bound.before(written.next(significant(written))));
            default -> new VersionComparison(operator, written, at, end(written));
        };
    }

    private static Bound end(WrittenVersion written) {
        return written.precision() >= 3
                ? new Bound(written.version(), true)
                : Bound.before(written.next(written.precision()));
    }

    /** How many numbers a caret keeps: all up to the first that is not zero. */
    private static int significant(WrittenVersion written) {
        int kept = 1;
        while (kept < Math.min(written.precision(), 3) && written.numberAt(kept - 1) == 0) {
            kept++;
        }
        return kept;
    }

    /** Semver4j sees a stand-in for the pre-release, because it misreads some, such as those with an x or a hyphen. */
    private static VersionComparison bySemver4j(String operator, WrittenVersion written) {
        Version operand = written.version();
        String sign = operator.equals("!=") ? "=" : operator;
        String standIn = operand.major() + "." + operand.minor() + "." + operand.patch() + "-1";
        Bound lower = null;
        Bound upper = null;
        for (var limit : RangeListFactory.create(sign + standIn).get().get(0)) {
            Semver at = limit.getRangeVersion();
            Bound bound = at.getVersion().equals(standIn)
                    ? new Bound(operand, limit.isSatisfiedBy(at))
                    : Bound.before(new Version(new int[] {at.getMajor(), at.getMinor(), at.getPatch()}, "", ""));
            if (!limit.isSatisfiedBy("0.0.0-0")) {
                lower = bound;
            }
            if (!limit.isSatisfiedBy(Integer.MAX_VALUE + ".0.1")) {
                upper = bound;
            }
        }
        return new VersionComparison(operator, written, lower, upper);
    }

    boolean holdsFor(Version version) {
        boolean inside = (lower == null || version.compareTo(lower.version) >= (lower.inclusive ? 0 : 1))
                && (upper == null || upper.version.compareTo(version) >= (upper.inclusive ? 0 : 1));
        return inside != negated;
    }

    /** Ruling one pre-release out is no invitation to the others. */
    boolean namesPrereleaseOf(Version version) {
        return !negated && operand.isPrerelease() && operand.hasNumbersOf(version);
    }
}
