package baryon.core.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** Baryon's own records on disk: UTF-8, one value a line, with line breaks and backslashes in a value escaped. */
public final class Lines {
    private Lines() {}

    /** The values of the whole lines of a file; none when it is missing, or is a link. */
    public static List<String> read(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        BasicFileAttributes found = Disk.stat(file);
        if (found == null || !found.isRegularFile()) {
            return lines;
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        for (int start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            lines.add(unescape(text.substring(start, end)));
        }
        return lines;
    }

    public static byte[] bytes(List<String> values) {
        StringBuilder text = new StringBuilder();
        for (String value : values) {
            text.append(escape(value)).append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    public static String escape(String value) {
        boolean plain = value.indexOf('\\') < 0 && value.indexOf('\n') < 0;
        return plain ? value : value.replace("\\", "\\\\").replace("\n", "\\n");
    }

    private static String unescape(String line) {
        if (line.indexOf('\\') < 0) {
            return line;
        }
        StringBuilder value = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (escaped || c != '\\') {
                value.append(escaped && c == 'n' ? '\n' : c);
            }
            escaped = !escaped && c == '\\';
        }
        return value.toString();
    }
}
