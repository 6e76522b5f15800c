package baryon.core.plugin;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;

/** Reads the parts of a binary that its header points to. */
final class BinaryBytes {
    /** Far more than any table of symbols. */
    private static final int LARGEST_PART = 64 << 20;

    private final SeekableByteChannel channel;
    private final long size;

    BinaryBytes(SeekableByteChannel channel) throws IOException {
        this.channel = channel;
        this.size = channel.size();
    }

    /** Throws an EOFException when the file ends before this part does. */
    void require(long at, long length) throws EOFException {
        if (at < 0 || length < 0 || at > size || length > size - at) {
            throw new EOFException();
        }
    }

    ByteBuffer part(long at, long length, ByteOrder order) throws IOException {
        require(at, length);
        ByteBuffer part = ByteBuffer.allocate((int) Math.min(length, LARGEST_PART));
        channel.position(at);
        while (part.hasRemaining()) {
            if (channel.read(part) < 0) {
                throw new EOFException();
            }
        }
        return part.flip().order(order);
    }

    /** As much as there is, up to a length. */
    ByteBuffer atMost(long at, int length) throws IOException {
        return part(at, Math.min(length, size - at), ByteOrder.LITTLE_ENDIAN);
    }

    /** One character for each byte. */
    String text(long at, long length) throws IOException {
        return new String(part(at, length, ByteOrder.BIG_ENDIAN).array(), StandardCharsets.ISO_8859_1);
    }

    static long word(ByteBuffer bytes, int at, boolean wide) {
        return wide ? bytes.getLong(at) : Integer.toUnsignedLong(bytes.getInt(at));
    }
}
