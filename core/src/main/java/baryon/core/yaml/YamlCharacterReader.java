package baryon.core.yaml;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Location;
import java.util.Locale;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML's scanner from a string. Its own reader takes quadratic time over a long word, and counts code
 * points where edits need offsets into the string.
 */
final class YamlCharacterReader extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final String content;
    private final String label;
    /** What the scanner decides by. Values are cut from the content itself. */
    private final char[] seen;

    private int index;
    private int line;
    private int column;

    YamlCharacterReader(String content, String label) {
        super("");
        this.content = content;
        this.label = label;
        this.seen = content.toCharArray();
        int end = seen.length;
        // DOS editors end a file with Ctrl-Z, and some file systems pad one with zeros.
        while (end > 0 && (seen[end - 1] == 0x1A || seen[end - 1] == 0) && seen[0] != 0) {
            seen[--end] = 0;
        }
        for (int i = 0; i < end; i++) {
            char c = seen[i];
            if (c < ' '
                    ? c != '\n' && c != '\r' && c != '\t'
                    : c > '~' && !isPrintable(c) && !Character.isSurrogate(c)) {
                forward(i);
                throw BaryonException.at(
                        new Location(label, line + 1, column + 1),
                        String.format(Locale.ROOT, "the control character U+%04X is not allowed in YAML", (int) c));
            }
        }
        if (content.indexOf('\t') >= 0) {
            allowSeparatingTabs();
        }
    }

    /** YAML forbids tabs only as indentation, and not even there in JSON, but the scanner refuses them all. */
    private void allowSeparatingTabs() {
        boolean json = content.stripLeading().startsWith("{");
        for (int start = 0; start < seen.length; ) {
            int end = LineEdges.end(content, start);
            int first = LineEdges.skipBlanks(content, start);
            boolean indents = !json && first < end && seen[first] != '#';
            for (int i = indents ? first : start; i < end; i++) {
                if (seen[i] == '\t') {
                    seen[i] = ' ';
                }
            }
            start = end + 1;
        }
    }

    @Override
    public Mark getMark() {
        return new Mark(label, index, line, column, NO_SNIPPET, 0);
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        for (int end = Math.min(seen.length, index + length); index < end; ) {
            char c = seen[index++];
            if (c == '\n' || c == 0x85 || c == 0x2028 || c == 0x2029 || (c == '\r' && peek() != '\n')) {
                line++;
                column = 0;
            } else if (c < 0xDC00 || (c > 0xDFFF && c != 0xFEFF)) {
                column++;
            }
        }
    }

    @Override
    public int peek() {
        return index < seen.length ? seen[index] : 0;
    }

    @Override
    public int peek(int ahead) {
        return index + ahead < seen.length ? seen[index + ahead] : 0;
    }

    @Override
    public String prefix(int length) {
        return content.substring(index, Math.min(seen.length, index + length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        forward(length);
        return prefix;
    }

    @Override
    public int getColumn() {
        return column;
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }
}
