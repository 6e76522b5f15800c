package baryon.core.transfer;

import baryon.core.report.Progress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import org.eclipse.aether.spi.connector.transport.TransportListener;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.jspecify.annotations.Nullable;

/** Watches one body arrive: counts it, hashes it, and stops it at its limit. */
final class BodyReceiver extends TransportListener {
    private final long limit;
    private final Progress progress;
    private final @Nullable MessageDigest hasher;
    private final ByteBuffer start = ByteBuffer.allocate(512);
    private @Nullable ServerConnection connection;
    private long offset;
    private long announced = -1;
    private long count;

    BodyReceiver(long limit, Progress progress, @Nullable MessageDigest hasher) {
        this.limit = limit;
        this.progress = progress;
        this.hasher = hasher;
    }

    BodyReceiver on(ServerConnection line) {
        connection = line;
        return this;
    }

    @Override
    public void transportStarted(long dataOffset, long dataLength) {
        offset = dataOffset;
        count = dataOffset;
        announced = dataLength;
        start.clear();
        if (hasher != null) {
            hasher.reset();
        }
    }

    @Override
    public void transportProgressed(ByteBuffer data) throws TransferCancelledException {
        for (int i = data.position(); start.hasRemaining() && i < data.limit(); i++) {
            start.put(data.get(i));
        }
        count += data.remaining();
        if (isOverLimit()) {
            if (connection != null) {
                connection.hangUp();
            }
            throw new TransferCancelledException();
        }
        if (hasher != null) {
            hasher.update(data);
        }
        progress.bytes(count);
    }

    boolean isOverLimit() {
        return count > limit || announced > limit;
    }

    /** Whether the body went on from bytes that were there before. */
    boolean resumed() {
        return offset > 0;
    }

    /** Whether the server gave a length, without which an end cannot be told from a broken line. */
    boolean knewLength() {
        return announced >= 0;
    }

    long count() {
        return count;
    }

    boolean isWebPage() {
        String text = new String(start.array(), 0, start.position(), StandardCharsets.UTF_8)
                .replace('\uFEFF', ' ')
                .strip()
                .toLowerCase(Locale.ROOT);
        return offset == 0
                && text.startsWith("<")
                && (text.contains("html")
                        || text.contains("<head")
                        || text.contains("<body")
                        || text.contains("<form"));
    }
}
