package baryon.core.classes;

/** Turns offsets in a source file into line numbers, with any line ends. Nearby offsets cost only their distance. */
final class LineNumbers {
    private final byte[] source;
    private int offset;
    private int line = 1;

    LineNumbers(byte[] source) {
        this.source = source;
    }

    int of(int target) {
        while (offset < target) {
            line += endsLine(offset++) ? 1 : 0;
        }
        while (offset > target) {
            line -= endsLine(--offset) ? 1 : 0;
        }
        return line;
    }

    private boolean endsLine(int at) {
        return source[at] == '\r' || (source[at] == '\n' && (at == 0 || source[at - 1] != '\r'));
    }
}
