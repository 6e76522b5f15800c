package baryon.resolver;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a range into alternatives, and those into comparisons. Semver4j skips what it does not understand, which
 * would let a typing error install the wrong version, so it never sees the user's text.
 */
final class RangeReader {
    private final char[] text;
    private int at;

    RangeReader(String text) {
        this.text = text.toCharArray();
    }

    List<List<VersionComparison>> read() {
        skipSpace();
        if (at == text.length) {
            return List.of(List.of());
        }
        List<List<VersionComparison>> alternatives = new ArrayList<>();
        alternatives.add(alternative());
        while (take('|')) {
            if (!take('|')) {
                throw new IllegalArgumentException("'or' is written ||");
            }
            alternatives.add(alternative());
        }
        return alternatives;
    }

    private List<VersionComparison> alternative() {
        List<VersionComparison> comparisons = new ArrayList<>();
        do {
            readComparison(comparisons);
        } while (take(',') || (at < text.length && text[at] != '|'));
        return comparisons;
    }

    private void readComparison(List<VersionComparison> comparisons) {
        skipSpace();
        String operator = operator();
        WrittenVersion version = version();
        if (operator.isEmpty() && take('-')) {
            if (at < text.length && !isSpace(text[at])) {
                throw new IllegalArgumentException("the hyphen between two versions needs a space on each side");
            }
            comparisons.add(VersionComparison.of(">=", version));
            comparisons.add(VersionComparison.of("<=", version()));
            return;
        }
        if (operator.isEmpty() && version.precision() > 3) {
            throw new IllegalArgumentException(
                    "a version has three numbers (for a legacy release with more, write =" + version.version() + ")");
        }
        comparisons.add(VersionComparison.of(operator.isEmpty() ? "=" : operator, version));
    }

    private String operator() {
        int start = at;
        while (at < text.length && isSign(text[at])) {
            at++;
        }
        String operator = new String(text, start, at - start);
        return switch (operator) {
            case "", "=", "!=", "<", "<=", ">", ">=", "^", "~" -> operator;
            case "~>" -> "~";
            default -> throw new IllegalArgumentException("'" + operator + "' is not one of = != < <= > >= ^ ~");
        };
    }

    private WrittenVersion version() {
        skipSpace();
        int start = at;
        while (at < text.length && text[at] != ',' && text[at] != '|' && !isSpace(text[at])) {
            at++;
        }
        if (at == start) {
            throw new IllegalArgumentException(
                    "a version is missing " + (at == text.length ? "at the end" : "before '" + text[at] + "'"));
        }
        WrittenVersion version = WrittenVersion.read(new String(text, start, at - start));
        if (version.precision() < 3 && version.version().isPrerelease()) {
            throw new IllegalArgumentException(
                    "a pre-release needs three numbers, and the hyphen between two versions a space on each side");
        }
        skipSpace();
        return version;
    }

    private boolean take(char expected) {
        boolean found = at < text.length && text[at] == expected;
        if (found) {
            at++;
        }
        return found;
    }

    private void skipSpace() {
        while (at < text.length && isSpace(text[at])) {
            at++;
        }
    }

    private static boolean isSign(char c) {
        return c == '<' || c == '>' || c == '=' || c == '!' || c == '^' || c == '~';
    }

    /** Text pasted from a web page brings non-breaking spaces. */
    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\u00a0';
    }
}
