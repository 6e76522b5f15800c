package baryon.cli;

import baryon.core.supercollider.Code;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sound that a real server renders to a file, started by sclang as a user's piece would start it. */
final class Renders {
    private Renders() {}

    /** Code that renders a UGen for a moment with {@code Score.program}, and waits for it. */
    static String code(String ugen, Path sound) {
        return """
                { var score = Score([
                        [0, [\\d_recv, SynthDef(\\probe, { Out.ar(0, %s) }).asBytes]],
                        [0, [\\s_new, \\probe, 1000, 0, 0]],
                        [0.1, [\\c_set, 0, 0]]]);
                    var sound = %s;
                    score.writeOSCFile(sound ++ ".osc");
                    (Score.program + "-o 1 -N" + (sound ++ ".osc").shellQuote + "_" + sound.shellQuote + "48000 WAV float").systemCmd
                }.value""".formatted(ugen, Code.string(sound));
    }

    /** A sample from the middle of what was rendered. */
    static float level(Path sound) throws IOException {
        byte[] bytes = Files.readAllBytes(sound);
        int data = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("data") + 8;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getFloat(data + 4 * 2400);
    }
}
