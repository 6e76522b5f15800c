package baryon.core.yaml;

import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text as YAML, on one line, fit for block and flow style alike. */
public final class YamlScalars {
    private YamlScalars() {}

    /** Plain when every YAML reader takes it for this same text, else quoted. */
    public static String write(String text) {
        if (isPlain(text)) {
            return text;
        }
        boolean escapes = text.indexOf('\\') >= 0 || text.indexOf('"') >= 0;
        for (int i = 0; escapes && i < text.length(); i++) {
            escapes = !isUnprintable(text.charAt(i));
        }
        return escapes ? "'" + text.replace("'", "''") + "'" : doubleQuoted(text);
    }

    /** What a word for yes or no means, in any letter case; null for any other text. */
    public static @Nullable Boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "on", "1" -> Boolean.TRUE;
            case "false", "no", "n", "off", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    /** In double quotes, with only the escapes that JSON has too. */
    static String doubleQuoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (isUnprintable(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    static boolean isUnprintable(char c) {
        return c < ' ' || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029 || c == 0xFEFF || c >= 0xFFFE;
    }

    private static boolean isPlain(String text) {
        if (text.isEmpty() || text.endsWith(" ") || text.endsWith(":") || text.contains(": ")) {
            return false;
        }
        char first = text.charAt(0);
        boolean path = text.startsWith("./") || text.startsWith("../") || text.startsWith("~/");
        if (!path && !Character.isLetterOrDigit(first) && "/_^".indexOf(first) < 0) {
            return false;
        }
        boolean numeric = Character.isDigit(first) || first == '_';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isUnprintable(c) || ",[]{}#?\"".indexOf(c) >= 0) {
                return false;
            }
            numeric &= "0123456789abcdefABCDEFxXoO_.:+-tTZ ".indexOf(c) >= 0;
        }
        return !numeric && flag(text) == null && !text.equalsIgnoreCase("null") && !Lookalikes.spoilKey(text);
    }
}
