package baryon.cli;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * A command line that no shell or code page can change: {@code --encoded}, then for each argument an {@code x} and its
 * UTF-8 bytes in hexadecimal. The Windows launcher starts Java so, and sclang starts the launcher so.
 */
final class EncodedArguments {
    private EncodedArguments() {}

    /** Any other command line is given back as it is. */
    static String[] decode(String[] line) {
        if (line.length == 0 || !line[0].equals("--encoded")) {
            return line;
        }
        String[] words = new String[line.length - 1];
        for (int i = 0; i < words.length; i++) {
            String word = line[i + 1];
            if (!word.startsWith("x")) {
                return line;
            }
            try {
                words[i] = new String(HexFormat.of().parseHex(word.substring(1)), StandardCharsets.UTF_8);
            } catch (IllegalArgumentException e) {
                return line;
            }
        }
        return decode(words);
    }
}
