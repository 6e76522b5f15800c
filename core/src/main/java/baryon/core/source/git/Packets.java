package baryon.core.source.git;

import baryon.core.transfer.ServerFault;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads the packets of git's protocol. JGit's reader is not used, because it drops the reason that a server gives for a
 * refusal, and does not tell one from a broken connection.
 */
final class Packets {
    private static final int HEADER = 4;
    private static final int LONGEST = 0xFFFF;
    private static final int DATA = 1;
    private static final int ERROR = 3;

    private final PushbackInputStream in;

    Packets(InputStream in) {
        this.in = new PushbackInputStream(in, HEADER + 1);
    }

    /** Whether the server has ended its answer in good order, with nothing more in it. */
    boolean atEnd() throws IOException {
        int next = in.read();
        if (next >= 0) {
            in.unread(next);
        }
        return next < 0;
    }

    /** The next line; null for a packet that only ends a section. An error line is thrown. */
    @Nullable
    String line() throws IOException {
        int length = length(exactly(HEADER));
        if (length < 0) {
            return null;
        }
        String line = new String(exactly(length), StandardCharsets.UTF_8);
        if (line.startsWith("ERR ")) {
            throw refused(line.substring("ERR ".length()));
        }
        return line.endsWith("\n") ? line.substring(0, line.length() - 1) : line;
    }

    /** The pack in an answer, after the lines that either version of the protocol puts before it. */
    InputStream pack() throws IOException {
        while (true) {
            byte[] start = exactly(HEADER + 1);
            in.unread(start);
            if (new String(start, 0, HEADER, StandardCharsets.ISO_8859_1).equals("PACK")) {
                return in;
            }
            if (length(start) > 0 && start[HEADER] >= DATA && start[HEADER] <= ERROR) {
                return new DataBand();
            }
            line();
        }
    }

    /** Of what follows a header; negative for the end of a section. */
    private static int length(byte[] header) {
        int length = 0;
        for (int i = 0; i < HEADER; i++) {
            if (!HexFormat.isHexDigit(header[i])) {
                throw notGit(new String(header, StandardCharsets.ISO_8859_1));
            }
            length = length * 16 + HexFormat.fromHexDigit(header[i]);
        }
        return length - HEADER;
    }

    private byte[] exactly(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw ServerFault.broken();
        }
        return bytes;
    }

    static ServerFault notGit(String start) {
        return ServerFault.of(ServerFault.Kind.NO_CONNECTION, "The answer is not in git's protocol.")
                .quoting("Its start", start);
    }

    static ServerFault refused(String words) {
        return ServerFault.of(ServerFault.Kind.REFUSED, "The server refused the request.")
                .quoting("It", words);
    }

    /** The packets that carry a pack, without those that carry remarks between them. */
    private final class DataBand extends InputStream {
        private final byte[] packet = new byte[LONGEST];
        private int position;
        private int limit;
        private boolean ended;

        @Override
        public int read() throws IOException {
            return fill() ? packet[position++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, limit - position);
            System.arraycopy(packet, position, buffer, offset, count);
            position += count;
            return count;
        }

        private boolean fill() throws IOException {
            while (position >= limit && !ended) {
                int length = length(exactly(HEADER));
                ended = length < 0;
                if (length > 0) {
                    if (in.readNBytes(packet, 0, length) < length) {
                        throw ServerFault.broken();
                    }
                    if (packet[0] == ERROR) {
                        throw refused(new String(packet, 1, length - 1, StandardCharsets.UTF_8));
                    }
                    position = 1;
                    limit = packet[0] == DATA ? length : 0;
                }
            }
            return !ended;
        }
    }
}
