package baryon.core.transfer;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The text of URLs. People write spaces and accents into them, so nothing here refuses one. */
public final class Urls {
    private static final String PLAIN = "-._~/";
    private static final String LEGAL = PLAIN + "!$&'()*+,;=:@?";

    private Urls() {}

    public static boolean isHttp(String url) {
        return url.regionMatches(true, 0, "http://", 0, 7) || url.regionMatches(true, 0, "https://", 0, 8);
    }

    /** Whether it starts with a scheme. A single letter before the colon is a Windows drive. */
    public static boolean hasScheme(String url) {
        int colon = url.indexOf(':');
        for (int i = 0; i < colon; i++) {
            char c = url.charAt(i);
            if (!isAlphanumeric(c) && c != '+' && c != '-' && c != '.') {
                return false;
            }
        }
        return colon > 1;
    }

    /** A file below a URL or a folder. {@code relative} is a URL's path, with its escapes. */
    public static String below(String base, String relative) {
        return (base.endsWith("/") ? base : base + "/") + (hasScheme(base) ? relative : decode(relative));
    }

    /** An HTTP URL up to its path: the scheme, any login, the host and the port. */
    public static String origin(String url) {
        int slash = url.indexOf('/', url.indexOf("://") + 3);
        return slash < 0 ? url : url.substring(0, slash);
    }

    /** File names with slashes between them, as a URL's path. */
    public static String encode(String path) {
        return escape(path, PLAIN, false);
    }

    /** A path and query with what no URL may hold escaped, and the escapes that it has kept. */
    static String legal(String path) {
        return escape(path, LEGAL, true);
    }

    private static String escape(String text, String kept, boolean keepEscapes) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            if (isAlphanumeric(bytes[i]) || kept.indexOf(bytes[i]) >= 0 || (keepEscapes && isEscape(bytes, i))) {
                escaped.append((char) bytes[i]);
            } else {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
            }
        }
        return escaped.toString();
    }

    /** Undoes escapes. A plus, and a percent sign that starts no escape, stay as they are. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        int i = 0;
        while (i < bytes.length) {
            if (isEscape(bytes, i)) {
                decoded.write(HexFormat.fromHexDigit(bytes[i + 1]) * 16 + HexFormat.fromHexDigit(bytes[i + 2]));
                i += 3;
            } else {
                decoded.write(bytes[i++]);
            }
        }
        return decoded.toString(StandardCharsets.UTF_8);
    }

    private static boolean isEscape(byte[] bytes, int at) {
        return bytes[at] == '%'
                && at + 2 < bytes.length
                && HexFormat.isHexDigit(bytes[at + 1])
                && HexFormat.isHexDigit(bytes[at + 2]);
    }

    private static boolean isAlphanumeric(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    }
}
