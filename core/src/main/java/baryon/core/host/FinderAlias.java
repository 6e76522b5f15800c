package baryon.core.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the file that "Make Alias" writes on macOS, which sclang follows like a link. After a header come numbered
 * records, found through a table; one of them lists the names on the way to the original.
 */
public final class FinderAlias {
    private static final byte[] MAGIC = "book\0\0\0\0mark\0\0\0\0".getBytes(StandardCharsets.US_ASCII);
    private static final int PATH_KEY = 0x1004;
    private static final int TABLE_HEADER = 20;
    private static final int TABLE_ENTRY = 12;
    private static final int RECORD_HEADER = 8;

    /** The records come first; an icon of megabytes may follow. */
    private static final int MOST_BYTES = 1 << 22;

    private FinderAlias() {}

    /** Where the original was when the alias was last used; null for any other file. */
    public static @Nullable Path target(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)
                    ? read(
                            ByteBuffer.wrap(in.readNBytes(MOST_BYTES)),
                            file.toAbsolutePath().resolve("/"))
                    : null;
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            // sclang goes on without an alias that it cannot read.
            return null;
        }
    }

    private static @Nullable Path read(ByteBuffer afterMagic, Path root) {
        int start = afterMagic.order(ByteOrder.LITTLE_ENDIAN).getInt(0) - MAGIC.length;
        ByteBuffer data = afterMagic.position(start).slice().order(ByteOrder.LITTLE_ENDIAN);
        int table = data.getInt(0);
        int entries = data.getInt(table + TABLE_HEADER - 4);
        for (int i = 0; i < entries; i++) {
            int entry = table + TABLE_HEADER + i * TABLE_ENTRY;
            if (data.getInt(entry) == PATH_KEY) {
                ByteBuffer names = record(data, data.getInt(entry + 4));
                Path path = root;
                for (int at = 0; at < names.limit(); at += 4) {
                    path = path.resolve(StandardCharsets.UTF_8
                            .decode(record(data, names.getInt(at)))
                            .toString());
                }
                return path.equals(root) ? null : path;
            }
        }
        return null;
    }

    private static ByteBuffer record(ByteBuffer data, int offset) {
        return data.slice(offset + RECORD_HEADER, data.getInt(offset)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
