package baryon.core.plugin;

import static baryon.core.plugin.BinaryBytes.word;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** Reads the exports of a macOS binary, from its part for one processor when it has several. */
final class MachOReader {
    private static final int SYMBOL_TABLE = 2;
    private static final int EXTERNAL_AND_DEFINED = 0x0F;
    private static final Set<Integer> MAGICS = Set.of(0xFEEDFACE, 0xFEEDFACF, 0xCEFAEDFE, 0xCFFAEDFE);

    private MachOReader() {}

    static Exports read(BinaryBytes file, Architecture processor) throws IOException {
        long start = slice(file, processor);
        if (!MAGICS.contains(file.part(start, 4, ByteOrder.BIG_ENDIAN).getInt())) {
            return new Exports();
        }
        ByteBuffer header = file.part(start, 28, ByteOrder.BIG_ENDIAN);
        ByteOrder order = header.get(0) == (byte) 0xFE ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        boolean wide = header.order(order).getInt(0) == 0xFEEDFACF;
        ByteBuffer commands = file.part(start + (wide ? 32 : 28), word(header, 20, false), order);
        Exports exports = new Exports();
        for (int at = 0; at < commands.limit() && commands.getInt(at + 4) > 0; at += commands.getInt(at + 4)) {
            if (commands.getInt(at) == (wide ? 0x19 : 0x1)) {
                long offset = start + word(commands, at + (wide ? 40 : 32), wide);
                long length = word(commands, at + (wide ? 48 : 36), wide);
                file.require(offset, length);
                exports.segment(word(commands, at + 24, wide), offset, length);
            } else if (commands.getInt(at) == SYMBOL_TABLE && exports.names.isEmpty()) {
                exports.names = file.text(start + word(commands, at + 16, false), word(commands, at + 20, false));
                long length = word(commands, at + 12, false) * (wide ? 16 : 12);
                symbols(file.part(start + word(commands, at + 8, false), length, order), wide, exports);
            }
        }
        return exports;
    }

    private static long slice(BinaryBytes file, Architecture processor) throws IOException {
        ByteBuffer header = file.atMost(0, 1024).order(ByteOrder.BIG_ENDIAN);
        boolean wide = header.getInt(0) == 0xCAFEBABF;
        long start = 0;
        for (int i = 0; (header.getInt(0) & ~1) == 0xCAFEBABE && i < header.getInt(4); i++) {
            int at = 8 + i * (wide ? 32 : 20);
            file.require(word(header, at + 8, wide), word(header, at + (wide ? 16 : 12), wide));
            if (BinaryHeader.machProcessor(header.getInt(at)) == processor) {
                start = word(header, at + 8, wide);
            }
        }
        return start;
    }

    private static void symbols(ByteBuffer table, boolean wide, Exports exports) {
        for (int at = 0; at < table.limit(); at += wide ? 16 : 12) {
            // A C function's name has an underscore before it.
            if (table.get(at + 4) == EXTERNAL_AND_DEFINED) {
                exports.symbol(table.getInt(at) + 1, word(table, at + 8, wide));
            }
        }
    }
}
