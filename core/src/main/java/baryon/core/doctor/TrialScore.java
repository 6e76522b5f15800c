package baryon.core.doctor;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** A score that plays nothing. It sends a definition for each of some UGens, to which a server that lacks one objects. */
final class TrialScore {
    private static final int LONGEST_NAME = 255;
    private static final int FIXED_BYTES = 42;

    private TrialScore() {}

    static byte[] asking(Collection<String> ugens) {
        ByteArrayOutputStream score = new ByteArrayOutputStream();
        score.writeBytes(bundle(new byte[0]));
        for (String ugen : ugens) {
            if (ugen.length() <= LONGEST_NAME) {
                score.writeBytes(bundle(sized(message(definition(ugen)))));
            }
        }
        return score.toByteArray();
    }

    /** Version 2 of the format: one definition, of one unit without inputs or outputs. */
    private static byte[] definition(String ugen) {
        ByteBuffer bytes = ByteBuffer.allocate((FIXED_BYTES + ugen.length() + 3) / 4 * 4);
        bytes.put(ascii("SCgf")).putInt(2).putShort((short) 1).put(ascii("\1a"));
        // No constants, no parameters, no names of parameters, and one unit.
        bytes.putInt(0).putInt(0).putInt(0).putInt(1);
        bytes.put((byte) ugen.length()).put(ascii(ugen));
        // Its rate, its counts of inputs and outputs, its special index and the count of variants are all zero.
        return bytes.array();
    }

    private static byte[] message(byte[] definition) {
        return joined(ascii("/d_recv\0,b\0\0"), sized(definition));
    }

    /** At time zero. */
    private static byte[] bundle(byte[] content) {
        return sized(joined(ascii("#bundle" + "\0".repeat(9)), content));
    }

    private static byte[] sized(byte[] content) {
        return joined(ByteBuffer.allocate(4).putInt(content.length).array(), content);
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
