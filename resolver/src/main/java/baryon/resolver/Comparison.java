package baryon.resolver;

import org.jspecify.annotations.Nullable;
import org.semver4j.range.RangeListFactory;

/** One operator with its version, such as ^1.2 or !=3, held as the interval that it stands for. */
final class Comparison {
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

    private Comparison(String operator, WrittenVersion written, @Nullable Bound lower, @Nullable Bound upper) {
        this.operand = written.version();
        this.negated = operator.equals("!=");
        this.lower = lower;
        this.upper = upper;
    }

    /** The operator is one of {@code = != < <= > >= ^ ~}. */
    static Comparison of(String operator, WrittenVersion written) {
        if (written.precision() == 0) {
            if (operator.equals("<") || operator.equals(">") || operator.equals("!=")) {
                throw new IllegalArgumentException("no version is " + operator + "*");
            }
            return new Comparison(operator, written, null, null);
        }
        return written.hasWildcard() ? bySemver4j(operator, written) : direct(operator, written);
    }

    /** Semver4j's regular expressions are too slow for a cold start, so the usual forms are worked out here. */
    private static Comparison direct(String operator, WrittenVersion written) {
        int precision = written.precision();
        boolean whole = precision >= 3;
        Bound at = new Bound(written.version(), true);
        Bound beside = new Bound(written.version(), false);
        return switch (operator) {
            case ">=" -> new Comparison(operator, written, at, null);
            case ">" ->
                new Comparison(operator, written, whole ? beside : new Bound(written.next(precision), true), null);
            case "<" -> new Comparison(operator, written, null, whole ? beside : Bound.before(written.version()));
            case "<=" -> new Comparison(operator, written, null, end(written));
            case "~" -> new Comparison(operator, written, at, Bound.before(written.next(Math.min(precision, 2))));
            case "^" -> new Comparison(operator, written, at, Bound.before(written.next(significant(written))));
            default -> new Comparison(operator, written, at, end(written));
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

    private static Comparison bySemver4j(String operator, WrittenVersion written) {
        String sign = operator.equals("=") || operator.equals("!=") ? "" : operator;
        String minor = written.precision() > 1 ? String.valueOf(written.numberAt(1)) : "x";
        Bound lower = null;
        Bound upper = null;
        for (var limit : RangeListFactory.create(sign + written.numberAt(0) + "." + minor + ".x")
                .get()
                .get(0)) {
            var semver = limit.getRangeVersion();
            Version version = new Version(new int[] {semver.getMajor(), semver.getMinor(), semver.getPatch()}, "", "");
            if (limit.isSatisfiedBy(semver)) {
                lower = new Bound(version, true);
            } else {
                upper = Bound.before(version);
            }
        }
        return new Comparison(operator, written, lower, upper);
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
