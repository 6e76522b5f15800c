package baryon.core.supercollider;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The names in sclang's "Class not defined" errors, each of which quotes a line and says where the name ends in it. */
final class UndefinedClasses {
    private static final int PLACE_LINE = 2;
    private static final int QUOTED_LINE = 4;
    private static final int INDENT = 2;

    private final Set<String> names = new LinkedHashSet<>();
    private int sinceError = QUOTED_LINE;
    private int column;

    /** Takes each line that sclang posts, as bytes, because that is how sclang counts columns. */
    void read(byte[] bytes) {
        String line = new String(bytes, StandardCharsets.ISO_8859_1);
        sinceError = line.toLowerCase(Locale.ROOT).contains("error: class not defined")
                ? 0
                : Math.min(sinceError, QUOTED_LINE) + 1;
        if (sinceError == PLACE_LINE) {
            column = line.matches(" *line \\d+ char \\d{1,6}:")
                    ? Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1, line.length() - 1))
                    : 0;
        } else if (sinceError == QUOTED_LINE) {
            // For a name at the end of its line, sclang gives column 0.
            int end = column == 0 ? line.length() : Math.min(line.length(), INDENT + column);
            int start = end;
            while (start > 0 && line.substring(start - 1, start).matches("\\w")) {
                start--;
            }
            if (start < end && Character.isUpperCase(line.charAt(start))) {
                names.add(line.substring(start, end));
            }
        }
    }

    List<String> names() {
        return List.copyOf(names);
    }
}
