package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Disk;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads sclang's output on its way to the user. It notices how the compile ended, and takes out the signals that
 * Baryon's own sclang code sends: lines that start with a mark that no script can guess.
 */
public final class Transcript extends OutputStream {
    private static final char MARK_START = 0x1E;
    private static final int LINE_LIMIT = 4096;

    private final OutputStream text;
    private final String mark = MARK_START + Disk.unique() + ":";
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final ByteArrayOutputStream signal = new ByteArrayOutputStream();
    private final Consumer<String> signals;
    private @Nullable Consumer<byte[]> lines;
    private int matched;
    private boolean compiling = true;
    private boolean compileFailed;

    public Transcript(OutputStream text, Consumer<String> signals) {
        this.text = text;
        this.signals = signals;
    }

    /** Also hands over each line that is posted after the compile, without its line end. */
    void passLinesTo(Consumer<byte[]> listener) {
        lines = listener;
    }

    /** What sclang code posts in front of a signal. */
    public String mark() {
        return mark;
    }

    public boolean compileFailed() {
        return compileFailed;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int plainFrom = offset;
        for (int i = offset; i < offset + length; i++) {
            followLine(bytes[i]);
            if (matched > 0 && matched < mark.length() && bytes[i] != mark.charAt(matched)) {
                giveBack();
            }
            if (matched > 0 || bytes[i] == MARK_START) {
                text.write(bytes, plainFrom, i - plainFrom);
                plainFrom = i + 1;
                followSignal(bytes[i]);
            }
        }
        text.write(bytes, plainFrom, offset + length - plainFrom);
    }

    private void giveBack() throws IOException {
        text.write(mark.substring(0, matched).getBytes(UTF_8));
        matched = 0;
    }

    private void followSignal(byte next) {
        if (matched < mark.length()) {
            matched++;
        } else if (next == '\n') {
            compiling = false;
            signals.accept(signal.toString(UTF_8));
            signal.reset();
            matched = 0;
        } else if (next != '\r') {
            signal.write(next);
        }
    }

    private void followLine(byte next) {
        if (next == '\n') {
            if (compiling) {
                followCompile(line.toString(UTF_8).strip());
            } else if (lines != null) {
                lines.accept(line.toByteArray());
            }
            line.reset();
        } else if (line.size() < LINE_LIMIT && next != '\r') {
            line.write(next);
        }
    }

    /** No code of the user's runs before the compile has ended, so until then every line is sclang's own. */
    private void followCompile(String words) {
        compileFailed = saysCompileFailed(words);
        compiling = !compileFailed && !saysCompiled(words);
    }

    /** No code can run to tell of this, so it takes sclang's words, in whatever letter case and punctuation. */
    public static boolean saysCompileFailed(String line) {
        String words = plain(line);
        return words.contains("library has not been compiled")
                || words.contains("library was not compiled")
                || words.contains("library failed to compile")
                || words.contains("library did not compile")
                || words.contains("compilation failed")
                || words.contains("compile failed");
    }

    /** The first signal says so too, but comes only after the start-up file has run. */
    public static boolean saysCompiled(String line) {
        String words = plain(line);
        return words.startsWith("compile done")
                || words.startsWith("compilation done")
                || words.startsWith("compilation complete")
                || words.startsWith("class tree init")
                || words.startsWith("*** welcome to");
    }

    /** Up to the first path, which is the user's text. */
    private static String plain(String line) {
        int end = 0;
        while (end < line.length() && "'\"/\\".indexOf(line.charAt(end)) < 0) {
            end++;
        }
        return line.substring(0, end).strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public void flush() throws IOException {
        text.flush();
    }

    /** Passes on what was held back as the possible start of a mark. The stream below stays open. */
    @Override
    public void close() throws IOException {
        if (matched < mark.length()) {
            giveBack();
        }
        flush();
    }
}
