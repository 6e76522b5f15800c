package baryon.core.legacy.evaluator;

/** Something at a place in a script that the user should hear about. */
public record Remark(int line, int column, String message) {
    private static final int LONGEST_QUOTE = 300;

    /** Part of a stranger's text, made fit for one line of a terminal. */
    static String quote(String source, int start, int end) {
        StringBuilder quote = new StringBuilder();
        int limit = Math.min(end, start + 10 * LONGEST_QUOTE);
        int at = start;
        for (; at < limit && quote.length() < LONGEST_QUOTE; at++) {
            char c = source.charAt(at);
            if (c != ' ' && !Character.isISOControl(c)) {
                quote.append(c);
            } else if (!quote.isEmpty() && quote.charAt(quote.length() - 1) != ' ') {
                quote.append(' ');
            }
        }
        return "`" + quote.toString().strip() + (at < end ? "..." : "") + "`";
    }
}
