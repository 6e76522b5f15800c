package baryon.core.yaml;

import baryon.core.failure.BaryonException;

/** Characters that web pages and word processors put in place of YAML's spaces, quotes and dashes. */
final class Lookalikes {
    private static final String SPACES = "\u00A0\u2007\u202F\u3000\u200B\u2060\uFEFF";
    private static final String QUOTES = "\u2018\u2019\u201A\u201C\u201D\u201E\u00AB\u00BB";
    private static final String DASHES = "\u2013\u2014\u2212\u2022";
    private static final int LONGEST_SHOWN = 60;

    private Lookalikes() {}

    /** Whether a text starts or ends with one where YAML's own character was surely meant. */
    static boolean surround(String text) {
        if (text.isEmpty()) {
            return false;
        }
        char first = text.charAt(0);
        char last = text.charAt(text.length() - 1);
        return SPACES.indexOf(first) >= 0
                || SPACES.indexOf(last) >= 0
                || (QUOTES.indexOf(first) >= 0 && (QUOTES.indexOf(last) >= 0 || last == '"'));
    }

    /** Whether a key is really an indented key, a list item or a key and its value. */
    static boolean spoilKey(String key) {
        return surround(key) || holds(key, SPACES) || (key.length() > 1 && DASHES.indexOf(key.charAt(0)) >= 0);
    }

    static String describe(String text) {
        if (holds(text, SPACES)) {
            return "there is a non-breaking or invisible space here";
        }
        return holds(text, QUOTES) ? "there are curly quotes here" : "there is a long dash or a bullet here";
    }

    static BaryonException hinted(BaryonException fault, String text) {
        if (holds(text, SPACES)) {
            return fault.hint("replace each non-breaking or invisible space on this line with an ordinary space");
        }
        if (holds(text, QUOTES)) {
            return fault.hint("replace curly quotes with straight ones (\")");
        }
        String start = text.stripLeading();
        boolean dash = !start.isEmpty() && DASHES.indexOf(start.charAt(0)) >= 0;
        return dash ? fault.hint("start a list item with a plain hyphen (-)") : fault;
    }

    static String brief(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }

    private static boolean holds(String text, String characters) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127 && characters.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
