package baryon.core.doctor;

import baryon.core.host.Os;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a binary that was cut short, by the length that its own header promises. */
final class BinaryLength {
    private static final int BYTES_READ = 64 << 10;

    private BinaryLength() {}

    /** For a file that {@link BinaryHeader} has recognised. */
    static boolean isTruncated(Path file, Os os) throws IOException {
        ByteBuffer start;
        try (InputStream in = Files.newInputStream(file)) {
            start = ByteBuffer.wrap(in.readNBytes(BYTES_READ));
        }
        try {
            long promised =
                    switch (os) {
                        case LINUX -> elf(start);
                        case OSX -> (start.getInt(0) & ~1) == 0xCAFEBABE ? fat(start) : machO(start);
                        case WINDOWS -> pe(start.order(ByteOrder.LITTLE_ENDIAN));
                    };
            return promised > Files.size(file);
        } catch (IndexOutOfBoundsException e) {
            return start.limit() < BYTES_READ;
        }
    }

    /** The end of the last segment, or of the section table. */
    private static long elf(ByteBuffer bytes) {
        boolean wide = bytes.get(4) == 2;
        bytes.order(bytes.get(5) == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int counts = wide ? 54 : 42;
        long end = word(bytes, wide ? 40 : 32, wide) + (long) bytes.getChar(counts + 4) * bytes.getChar(counts + 6);
        for (int i = 0; i < bytes.getChar(counts + 2); i++) {
            int segment = (int) word(bytes, wide ? 32 : 28, wide) + i * bytes.getChar(counts);
            end = Math.max(
                    end, word(bytes, segment + (wide ? 8 : 4), wide) + word(bytes, segment + (wide ? 32 : 16), wide));
        }
        return end;
    }

    private static long fat(ByteBuffer bytes) {
        boolean wide = bytes.getInt(0) == 0xCAFEBABF;
        long end = 0;
        for (int i = 0; i < bytes.getInt(4); i++) {
            int offset = 16 + i * (wide ? 32 : 20);
            end = Math.max(end, word(bytes, offset, wide) + word(bytes, offset + (wide ? 8 : 4), wide));
        }
        return end;
    }

    private static long machO(ByteBuffer bytes) {
        bytes.order(bytes.get(0) == (byte) 0xFE ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        boolean wide = bytes.getInt(0) == 0xFEEDFACF;
        long end = 0;
        int command = wide ? 32 : 28;
        for (int i = 0; i < bytes.getInt(16) && bytes.getInt(command + 4) > 0; i++) {
            boolean segment = bytes.getInt(command) == (wide ? 0x19 : 0x1);
            if (segment) {
                end = Math.max(
                        end,
                        word(bytes, command + (wide ? 40 : 32), wide) + word(bytes, command + (wide ? 48 : 36), wide));
            }
            command += bytes.getInt(command + 4);
        }
        return end;
    }

    private static long pe(ByteBuffer bytes) {
        int header = bytes.getInt(60);
        long end = 0;
        for (int i = 0; i < bytes.getChar(header + 6); i++) {
            int section = header + 24 + bytes.getChar(header + 20) + i * 40;
            end = Math.max(end, word(bytes, section + 16, false) + word(bytes, section + 20, false));
        }
        return end;
    }

    private static long word(ByteBuffer bytes, int at, boolean wide) {
        return wide ? bytes.getLong(at) : Integer.toUnsignedLong(bytes.getInt(at));
    }
}
