package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Text;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes and reads sclang source. */
public final class Code {
    /** In characters, which keeps a literal within the 8,188 bytes that sclang's lexer takes. */
    private static final int LITERAL_LIMIT = 2000;

    private Code() {}

    /** An expression whose value is this text, whatever it holds; {@code nil} for null. */
    public static String string(@Nullable Object value) {
        if (value == null) {
            return "nil";
        }
        String text = value.toString();
        StringBuilder code = new StringBuilder("\"");
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (i - start >= LITERAL_LIMIT && !Character.isLowSurrogate(next)) {
                code.append("\", \"");
                start = i;
            }
            switch (next) {
                case '"', '\\' -> code.append('\\').append(next);
                case '\n' -> code.append("\\n");
                case '\r' -> code.append("\\r");
                case '\0' -> code.append(' ');
                default -> code.append(next);
            }
        }
        code.append('"');
        return start == 0 ? code.toString() : "#[" + code + "].join";
    }

    public static String strings(List<?> values) {
        StringBuilder code = new StringBuilder("[");
        for (Object value : values) {
            code.append(code.length() > 1 ? ", " : "").append(string(value));
        }
        return code.append(']').toString();
    }

    /** A script, however it was saved, as text that sclang can compile with the same line numbers. */
    public static String script(Path file) throws IOException {
        String text = Text.savedHere(Files.readAllBytes(file))
                .content()
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return text.startsWith("#!") ? "//" + text.substring(2) : text;
    }

    /** Source that ships with Baryon, beside the given class. */
    public static String resource(Class<?> neighbour, String name) throws IOException {
        String path = neighbour.getPackageName().replace('.', '/') + "/" + name;
        // Asking the class would search all of Java's own modules first.
        try (InputStream in = neighbour.getModule().getResourceAsStream(path)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is missing from this build of Baryon");
            }
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
