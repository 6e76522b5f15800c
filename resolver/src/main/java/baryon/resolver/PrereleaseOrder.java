package baryon.resolver;

import org.semver4j.Semver;

/** The precedence of two pre-releases of one version, as Semver4j sees it: rc2 comes before rc10. */
final class PrereleaseOrder {
    private static final String LARGEST_NUMBER = "999999999999999999";

    private PrereleaseOrder() {}

    static int compare(String left, String right) {
        if (left.equals(right)) {
            return 0;
        }
        // Ranges compare with -0, the earliest of all, and should not have to load Semver4j for that.
        if (left.equals("0") || right.equals("0")) {
            return left.equals("0") ? -1 : 1;
        }
        int order = semver(left).compareTo(semver(right));
        return order != 0 ? order : left.compareTo(right);
    }

    /**
     * Semver4j throws on, or orders in circles, identifiers that mix letters with digits or overflow a long. So it is
     * given words and numbers apart, and each word gets a prefix that sorts above numbers.
     */
    private static Semver semver(String label) {
        StringBuilder text = new StringBuilder("0.0.0");
        for (int at = 0; at < label.length(); ) {
            int start = at;
            boolean digits = WrittenVersion.isDigit(label.charAt(at));
            while (at < label.length()
                    && label.charAt(at) != '.'
                    && WrittenVersion.isDigit(label.charAt(at)) == digits) {
                at++;
            }
            if (at == start) {
                at++;
            } else {
                String run = label.substring(start, at);
                text.append(start == 0 ? '-' : '.').append(digits ? number(run) : "w" + run);
            }
        }
        return new Semver(text.toString());
    }

    private static String number(String digits) {
        String number = LegacySpelling.withoutLeadingZeros(digits);
        return number.length() > LARGEST_NUMBER.length() ? LARGEST_NUMBER : number;
    }
}
