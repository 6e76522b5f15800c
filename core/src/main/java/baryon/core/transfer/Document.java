package baryon.core.transfer;

import org.jspecify.annotations.Nullable;

/** A small file as a server or a folder gave it. */
public final class Document {
    private final byte[] bytes;
    private final @Nullable String etag;
    private final boolean settled;

    public Document(byte[] bytes, @Nullable String etag, boolean settled) {
        this.bytes = bytes;
        this.etag = etag;
        this.settled = settled;
    }

    public byte[] bytes() {
        return bytes;
    }

    public @Nullable String etag() {
        return etag;
    }

    /**
     * Whether the ETag can stand for these bytes later. nginx makes one from the size and the second of the last write,
     * so a file that was read in the second in which it was written may change and keep its ETag.
     */
    public boolean settled() {
        return settled;
    }
}
