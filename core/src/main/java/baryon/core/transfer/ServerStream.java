package baryon.core.transfer;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** What a server sends. A failed read is a {@link ServerFault}, so that any IOException beside it is the disk's. */
public final class ServerStream extends InputStream {
    private final InputStream source;
    private final Duration timeout;
    private boolean ended;
    private boolean failed;

    public ServerStream(InputStream source, Duration timeout) {
        this.source = source;
        this.timeout = timeout;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            int count = source.read(buffer, offset, length);
            ended |= count < 0;
            return count;
        } catch (IOException e) {
            failed = true;
            throw ServerFault.of(e, timeout);
        }
    }

    boolean hasFailed() {
        return failed;
    }

    boolean hasEnded() {
        return ended;
    }
}
