package baryon.core.plugin;

import static baryon.core.plugin.BinaryBytes.word;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Reads the exports of a Linux binary. */
final class ElfReader {
    private static final int LOADED_SEGMENT = 1;
    private static final int DYNAMIC_SYMBOLS = 11;
    private static final int DYNAMIC_SEGMENT = 2;
    private static final int NEEDED = 1;
    private static final int RPATH = 15;
    private static final int RUNPATH = 29;

    private ElfReader() {}

    static Exports read(BinaryBytes file) throws IOException {
        ByteBuffer header = file.part(0, 64, ByteOrder.BIG_ENDIAN);
        boolean wide = header.get(4) == 2;
        ByteOrder order = header.get(5) == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        header.order(order);
        int counts = wide ? 54 : 42;
        Exports exports = new Exports();

        ByteBuffer dynamic = null;
        int segmentSize = header.getChar(counts);
        ByteBuffer segments =
                file.part(word(header, wide ? 32 : 28, wide), (long) segmentSize * header.getChar(counts + 2), order);
        for (int at = 0; at < segments.limit(); at += segmentSize) {
            long offset = word(segments, at + (wide ? 8 : 4), wide);
            long length = word(segments, at + (wide ? 32 : 16), wide);
            file.require(offset, length);
            if (segments.getInt(at) == LOADED_SEGMENT) {
                exports.segment(word(segments, at + (wide ? 16 : 8), wide), offset, length);
            } else if (segments.getInt(at) == DYNAMIC_SEGMENT && dynamic == null) {
                dynamic = file.part(offset, length, order);
            }
        }

        int sectionSize = header.getChar(counts + 4);
        ByteBuffer sections =
                file.part(word(header, wide ? 40 : 32, wide), (long) sectionSize * header.getChar(counts + 6), order);
        int offset = wide ? 24 : 16;
        int length = wide ? 32 : 20;
        for (int at = 0; at < sections.limit(); at += sectionSize) {
            if (sections.getInt(at + 4) == DYNAMIC_SYMBOLS) {
                int names = sections.getInt(at + (wide ? 40 : 24)) * sectionSize;
                exports.names = file.text(word(sections, names + offset, wide), word(sections, names + length, wide));
                symbols(
                        file.part(word(sections, at + offset, wide), word(sections, at + length, wide), order),
                        wide,
                        exports);
                break;
            }
        }
        if (dynamic != null && !exports.names.isEmpty()) {
            libraries(dynamic, wide, exports);
        }
        return exports;
    }

    private static void libraries(ByteBuffer table, boolean wide, Exports exports) {
        for (int at = 0; at < table.limit() && word(table, at, wide) != 0; at += wide ? 16 : 8) {
            long tag = word(table, at, wide);
            int value = (int) word(table, at + (wide ? 8 : 4), wide);
            if (tag == NEEDED) {
                exports.libraries.add(exports.name(value));
            } else if (tag == RPATH || tag == RUNPATH) {
                exports.libraryFolders.addAll(List.of(exports.name(value).split(":", -1)));
            }
        }
    }

    private static void symbols(ByteBuffer table, boolean wide, Exports exports) {
        for (int at = 0; at < table.limit(); at += wide ? 24 : 16) {
            boolean defined = table.getChar(at + (wide ? 6 : 14)) != 0;
            if (defined) {
                exports.symbol(table.getInt(at), word(table, at + (wide ? 8 : 4), wide));
            }
        }
    }
}
