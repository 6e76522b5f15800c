package baryon.resolver;

import static baryon.resolver.WrittenVersion.isDigit;
import static baryon.resolver.WrittenVersion.isLetter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the versions that quark authors really write: v.1.7.3, 1.8.rc.1, 1.0b4, WFSCollider2.2.4, 0.001. */
final class LegacySpelling {
    private LegacySpelling() {}

    static @Nullable Version read(String spelling) {
        String text = spelling.replace('\u00a0', ' ').strip();
        if (text.indexOf('.') < 0) {
            text = text.replace('_', '.');
        }
        int start = startOfNumbers(text);
        if (start < 0) {
            return null;
        }
        int end = start;
        while (isDigitAt(text, end) || isInnerDot(text, end)) {
            end++;
        }
        int plus = text.indexOf('+', end);
        String prerelease = label(text.substring(end, plus < 0 ? text.length() : plus), true);
        String build = plus < 0 ? "" : label(text.substring(plus + 1), false);
        if (text.substring(end).equalsIgnoreCase(".x")) {
            return null;
        }
        String tidy = label(text.substring(start, end), true)
                + (prerelease.isEmpty() ? "" : "-" + prerelease)
                + (build.isEmpty() ? "" : "+" + build);
        try {
            return WrittenVersion.read(tidy).version();
        } catch (IllegalArgumentException tooLarge) {
            return null;
        }
    }

    /** Without a dot only "2" and "v2" count, because test2, 2019-05-01 and 1a2b3c are not versions. */
    private static int startOfNumbers(String text) {
        for (int dot = 1; dot < text.length(); dot++) {
            if (isInnerDot(text, dot)) {
                int start = dot;
                while (isDigitAt(text, start - 1)) {
                    start--;
                }
                return start == 0 || Character.isLetter(text.charAt(0)) ? start : -1;
            }
        }
        int start = text.startsWith("v") || text.startsWith("V") ? (text.startsWith(".", 1) ? 2 : 1) : 0;
        return isNumber(text.substring(start)) ? start : -1;
    }

    /** Makes any text a valid label: other signs become dots, and numbers may lose their leading zeros. */
    private static String label(String text, boolean dropZeros) {
        List<String> parts = new ArrayList<>();
        int at = text.startsWith("-") ? 1 : 0;
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && (isDigitAt(text, at) || isLetter(text.charAt(at)) || text.charAt(at) == '-')) {
                at++;
            }
            String part = text.substring(start, at++);
            if (!part.isEmpty()) {
                parts.add(dropZeros && isNumber(part) ? withoutLeadingZeros(part) : part);
            }
        }
        return String.join(".", parts);
    }

    static String withoutLeadingZeros(String digits) {
        int start = 0;
        while (start < digits.length() - 1 && digits.charAt(start) == '0') {
            start++;
        }
        return digits.substring(start);
    }

    private static boolean isNumber(String text) {
        int at = 0;
        while (isDigitAt(text, at)) {
            at++;
        }
        return at > 0 && at == text.length();
    }

    private static boolean isInnerDot(String text, int at) {
        return isDigitAt(text, at - 1) && text.startsWith(".", at) && isDigitAt(text, at + 1);
    }

    private static boolean isDigitAt(String text, int at) {
        return at >= 0 && at < text.length() && isDigit(text.charAt(at));
    }
}
