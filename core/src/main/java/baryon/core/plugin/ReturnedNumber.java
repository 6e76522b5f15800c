package baryon.core.plugin;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Reads the small number that a function such as {@code int server_type() { return 1; }} returns, from its machine
 * code, since Baryon runs no package's code.
 */
final class ReturnedNumber {
    static final int UNKNOWN = -1;

    private static final int BYTES_READ = 32;
    private static final byte X86_JUMP = (byte) 0xE9;
    private static final int ARM64_RETURN = 0xD65F03C0;
    // Each of these writes the register in which a function returns its number.
    private static final int ARM64_CLEAR = 0x2A1F03E0;
    private static final int ARM64_MOVE = 0x52800000;
    private static final int ARM_MOVE = 0xE3A00000;
    private static final int THUMB_MOVE = 0x20;

    private ReturnedNumber() {}

    /** @param offset of the function in the file; negative when there is none */
    static int at(BinaryBytes file, long offset, Architecture processor) throws IOException {
        if (offset < 0) {
            return UNKNOWN;
        }
        return switch (processor) {
            case X86, X86_64 -> x86(file, offset);
            case ARM64 -> arm64(file.atMost(offset, BYTES_READ));
            // An odd address stands for Thumb code.
            case ARM -> offset % 2 == 0 ? arm(file.atMost(offset, 4)) : thumb(file.atMost(offset - 1, 2));
            default -> UNKNOWN;
        };
    }

    private static int x86(BinaryBytes file, long offset) throws IOException {
        ByteBuffer code = file.atMost(offset, BYTES_READ);
        if (code.limit() >= 5 && code.get(0) == X86_JUMP) {
            // Microsoft's linker may export a jump to the function.
            code = file.atMost(offset + 5 + code.getInt(1), BYTES_READ);
        }
        for (int at = 0; at + 2 <= code.limit() && code.get(at) != (byte) 0xC3; at++) {
            boolean clearsEax = code.getChar(at) == 0xC031 || code.getChar(at) == 0xC033;
            if (clearsEax) {
                return 0;
            }
            if (code.get(at) == (byte) 0xB8 && at + 5 <= code.limit() && code.getInt(at + 1) >>> 8 == 0) {
                return code.getInt(at + 1);
            }
        }
        return UNKNOWN;
    }

    private static int arm64(ByteBuffer code) {
        for (int at = 0; at + 4 <= code.limit() && code.getInt(at) != ARM64_RETURN; at += 4) {
            if (code.getInt(at) == ARM64_CLEAR) {
                return 0;
            }
            if ((code.getInt(at) & ~(0xFF << 5)) == ARM64_MOVE) {
                return (code.getInt(at) >> 5) & 0xFF;
            }
        }
        return UNKNOWN;
    }

    private static int arm(ByteBuffer code) {
        return code.limit() == 4 && (code.getInt(0) & ~0xFF) == ARM_MOVE ? code.get(0) & 0xFF : UNKNOWN;
    }

    private static int thumb(ByteBuffer code) {
        return code.limit() == 2 && code.get(1) == THUMB_MOVE ? code.get(0) & 0xFF : UNKNOWN;
    }
}
