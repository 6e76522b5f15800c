package baryon.core.plugin;

import static baryon.core.plugin.BinaryBytes.word;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads the exports of a Windows binary. */
final class PeReader {
    private static final int WIDE_MAGIC = 0x20B;
    private static final int SECTION_SIZE = 40;

    private PeReader() {}

    static Exports read(BinaryBytes file) throws IOException {
        long start = word(file.part(60, 4, LITTLE_ENDIAN), 0, false);
        ByteBuffer header = file.part(start, 24, LITTLE_ENDIAN);
        ByteBuffer optional = file.part(start + 24, header.getChar(20), LITTLE_ENDIAN);
        ByteBuffer sections =
                file.part(start + 24 + optional.limit(), (long) header.getChar(6) * SECTION_SIZE, LITTLE_ENDIAN);
        Exports exports = new Exports();
        for (int at = 0; at < sections.limit(); at += SECTION_SIZE) {
            long length = word(sections, at + 16, false);
            long offset = word(sections, at + 20, false);
            file.require(offset, length);
            exports.segment(word(sections, at + 12, false), offset, length);
        }
        int entry = optional.limit() > 2 && optional.getChar(0) == WIDE_MAGIC ? 112 : 96;
        int directory = entry + 8 <= optional.limit() ? optional.getInt(entry) : 0;
        if (directory != 0) {
            // The directory's range holds its tables and names too.
            long offset = exports.offsetOf(directory);
            long length = word(optional, entry + 4, false);
            exports.names = file.text(offset, length);
            symbols(file.part(offset, length, LITTLE_ENDIAN), directory, exports);
        }
        return exports;
    }

    private static void symbols(ByteBuffer table, int base, Exports exports) {
        int functions = table.getInt(28) - base;
        int names = table.getInt(32) - base;
        int ordinals = table.getInt(36) - base;
        for (int i = 0; i < table.getInt(24); i++) {
            long address = word(table, functions + 4 * table.getChar(ordinals + 2 * i), false);
            exports.symbol(table.getInt(names + 4 * i) - base, address);
        }
    }
}
