package baryon.core.classes;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Early versions of SuperCollider saved source as RTF, and sclang still reads it, under any file name. */
final class RtfSource {
    private static final byte[] SIGNATURE = "{\\rtf".getBytes(StandardCharsets.US_ASCII);

    private RtfSource() {}

    static boolean isRich(byte[] source) {
        return source.length >= SIGNATURE.length
                && Arrays.equals(source, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    /** The text without its markup. Inner groups hold tables of fonts and colours, and are left out. */
    static byte[] plain(byte[] source) {
        String rich = new String(source, StandardCharsets.ISO_8859_1);
        StringBuilder plain = new StringBuilder();
        int depth = 0;
        int at = 0;
        while (at < rich.length()) {
            char c = rich.charAt(at++);
            String text = "";
            if (c == '{' || c == '}') {
                depth += c == '{' ? 1 : -1;
            } else if (c == '\\' && at < rich.length()) {
                int end = endOfControl(rich, at);
                text = meaning(rich.substring(at, end).stripTrailing(), rich.charAt(at));
                at = end;
            } else {
                text = String.valueOf(c);
            }
            if (depth == 1) {
                plain.append(text);
            }
        }
        return plain.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static int endOfControl(String rich, int start) {
        if (!Character.isLetter(rich.charAt(start))) {
            return Math.min(rich.length(), start + (rich.charAt(start) == '\'' ? 3 : 1));
        }
        int end = start;
        while (end < rich.length() && (Character.isLetterOrDigit(rich.charAt(end)) || rich.charAt(end) == '-')) {
            end++;
        }
        return rich.startsWith(" ", end) ? end + 1 : end;
    }

    private static String meaning(String control, char first) {
        if (control.equals("par")) {
            return "\n";
        }
        if (control.equals("tab") || first == '\'') {
            return " ";
        }
        return Character.isLetter(first) ? "" : String.valueOf(first);
    }
}
