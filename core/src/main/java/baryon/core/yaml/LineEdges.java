package baryon.core.yaml;

/** Finds the edges of lines in a text with any kind of line end. */
final class LineEdges {
    private LineEdges() {}

    static int start(String text, int at) {
        int start = at;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Where the line's own characters end, before its line end. */
    static int end(String text, int at) {
        int end = at;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The start of the following line, or the end of the text. */
    static int next(String text, int at) {
        int end = end(text, at);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The end of the line before; 0 on the first line. */
    static int previousEnd(String text, int at) {
        int start = start(text, at);
        return Math.max(0, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    }

    static int skipBlanks(String text, int at) {
        int first = at;
        while (first < text.length() && (text.charAt(first) == ' ' || text.charAt(first) == '\t')) {
            first++;
        }
        return first;
    }

    /** The next character that is neither white space nor in a comment. */
    static int skipComments(String text, int at) {
        int first = skipBlanks(text, at);
        while (first < text.length() && endsLine(text, first)) {
            first = skipBlanks(text, next(text, first));
        }
        return first;
    }

    /** Whether only white space comes before this place on its line. */
    static boolean startsLine(String text, int at) {
        return skipBlanks(text, start(text, at)) >= at;
    }

    /** Whether only white space and a comment follow this place on its line. */
    static boolean endsLine(String text, int at) {
        int first = skipBlanks(text, at);
        return first == text.length() || isBreak(text.charAt(first)) || text.charAt(first) == '#';
    }

    /** The white space that the line starts with. */
    static String indentation(String text, int at) {
        int start = start(text, at);
        return text.substring(start, skipBlanks(text, start));
    }

    static int column(String text, int at) {
        return at - start(text, at);
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r' || c == 0x1A;
    }
}
