package baryon.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that is correct and spelled in the plainest way, because starting Picocli takes a fifth of a
 * warm install. Anything else, help and every mistake included, is left to Picocli.
 */
public final class PlainLine {
    private PlainLine() {}

    /** Null unless the line is plain. */
    public static @Nullable Arguments read(Verb verb, List<String> line) {
        Usage usage = Usage.of(verb);
        Arguments read = new Arguments(new HashMap<>(), new HashMap<>(), new ArrayList<>());
        for (Iterator<String> rest = line.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (usage.passesOn && !read.words().isEmpty() && !word.equals("--")) {
                read.words().add(word);
                continue;
            }
            if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false") || word.isEmpty()) {
                // It may be the value of a switch.
                return null;
            }
            if (!word.startsWith("-")) {
                read.words().add(word);
                continue;
            }
            int equals = word.startsWith("--") ? word.indexOf('=') : -1;
            Usage.Option option = usage.find(equals < 0 ? word : word.substring(0, equals));
            if (option == null || (equals >= 0 && option.label().isEmpty())) {
                return null;
            }
            List<String> values = new ArrayList<>(read.options().getOrDefault(option.name(), List.of()));
            if (!option.label().isEmpty()) {
                String value = equals >= 0 ? word.substring(equals + 1) : rest.hasNext() ? rest.next() : "-";
                if (value.startsWith("-")) {
                    return null;
                }
                values.add(value);
            }
            if (option.setting() == null) {
                read.options().put(option.name(), values);
            } else {
                read.settings().put(option.setting().key(), values.isEmpty() ? "true" : values.get(0));
            }
        }
        return fits(usage, read.words().size()) ? read : null;
    }

    private static boolean fits(Usage usage, int count) {
        int least = 0;
        boolean unbounded = false;
        for (Usage.Argument argument : usage.arguments) {
            least += argument.required() ? 1 : 0;
            unbounded |= argument.many();
        }
        return count >= least && (unbounded || count <= usage.arguments.size());
    }
}
