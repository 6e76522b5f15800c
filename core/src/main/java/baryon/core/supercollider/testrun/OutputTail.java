package baryon.core.supercollider.testrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;

/** The end of what sclang printed, so that a test that prints for ever fills no memory. */
final class OutputTail extends OutputStream {
    private static final int LIMIT = 1 << 15;

    private final byte[] bytes = new byte[2 * LIMIT];
    private int size;

    @Override
    public void write(int value) {
        if (size == bytes.length) {
            System.arraycopy(bytes, LIMIT, bytes, 0, LIMIT);
            size = LIMIT;
        }
        bytes[size++] = (byte) value;
    }

    /** What was printed since the last call. */
    String take() {
        String text = new String(bytes, 0, size, UTF_8);
        size = 0;
        return text;
    }
}
