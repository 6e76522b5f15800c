package baryon.core.files;

import java.util.ArrayList;
import java.util.List;

/** The lines of a project's {@code .gitignore} that keep one machine's files out of git. */
public final class GitIgnoreLines {
    private static final List<String> LINES = List.of("sclang_conf.yaml", ".baryon/");

    private GitIgnoreLines() {}

    /** The file with those that it lacks at its end. One that it negates with {@code !} is the user's choice. */
    public static Text addedTo(Text text) {
        List<String> missing = new ArrayList<>(LINES);
        for (String line : text.content().split("[\r\n]", -1)) {
            String pattern = line.strip();
            missing.remove(pattern.startsWith("!") || pattern.startsWith("/") ? pattern.substring(1) : pattern);
        }
        if (missing.isEmpty()) {
            return text;
        }
        String end = text.lineEnd();
        String before =
                text.content().isEmpty() || text.content().endsWith(end) ? text.content() : text.content() + end;
        return text.with(before + String.join(end, missing) + end);
    }
}
