package baryon.core.supercollider;

import baryon.core.failure.Location;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.supercollider.LanguageConfig.Line;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlLists;
import baryon.core.yaml.YamlScalars;
import baryon.core.yaml.YamlValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One list of paths in an sclang_conf.yaml. {@link YamlLists} reads the whole file again for each edit, so the usual
 * case, a path on a line of its own, is edited here many lines at a time.
 */
final class PathList {
    private static final String MARK = "# baryon:";

    /**
     * A path in the file.
     *
     * @param before what precedes it on its line
     * @param comment what follows the mark on its line, if anything
     * @param alone whether the line holds only a dash, this path and perhaps Baryon's comment
     */
    private record Entry(
            int index,
            int line,
            String path,
            String before,
            @Nullable String comment,
            boolean alone) {}

    private final YamlFile file;
    private final String key;
    private final String[] lines;
    private final List<Entry> entries = new ArrayList<>();
    private final boolean flow;

    PathList(YamlFile file, String key) {
        this.file = file;
        this.key = key;
        this.lines = file.text().content().split("\n", -1);
        YamlValue list = file.root().get(key);
        List<YamlValue> items = list == null ? List.of() : list.items();
        this.flow = list != null && !items.isEmpty() && from(list.location()).startsWith("[");
        for (int i = 0; i < items.size(); i++) {
            // sclang skips whatever is not text.
            if (items.get(i).isScalar() && !items.get(i).isNull()) {
                int line = items.get(i).location().line();
                boolean last =
                        i + 1 == items.size() || items.get(i + 1).location().line() != line;
                entries.add(entry(i, items.get(i), last));
            }
        }
    }

    private String from(Location place) {
        String line = lines[Math.min(place.line(), lines.length) - 1];
        int column = Math.min(place.column() - 1, line.codePointCount(0, line.length()));
        return line.substring(line.offsetByCodePoints(0, column));
    }

    private Entry entry(int index, YamlValue item, boolean lastOnLine) {
        int line = Math.min(item.location().line(), lines.length) - 1;
        String path = item.text();
        String rest = from(item.location());
        String before = lines[line].substring(0, lines[line].length() - rest.length());
        int end = 0;
        for (String spelling : List.of(path, YamlScalars.write(path), '"' + path + '"', "'" + path + "'")) {
            end = rest.startsWith(spelling) ? Math.max(end, spelling.length()) : end;
        }
        int mark = lastOnLine ? rest.indexOf(MARK, end) : -1;
        String comment = mark < 0 ? null : rest.substring(mark + MARK.length()).strip();
        boolean alone = end > 0
                && before.strip().equals("-")
                && rest.substring(end, mark < 0 ? rest.length() : mark).isBlank();
        return new Entry(index, line, path, before, comment, alone);
    }

    List<String> paths() {
        List<String> paths = new ArrayList<>();
        for (Entry entry : entries) {
            paths.add(entry.path);
        }
        return paths;
    }

    List<String> commented() {
        List<String> paths = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.comment != null) {
                paths.add(entry.path);
            }
        }
        return paths;
    }

    YamlFile rewritten(Predicate<String> owned, List<Line> wanted) {
        Map<String, Line> missing = new LinkedHashMap<>();
        for (Line line : wanted) {
            missing.putIfAbsent(line.path(), line);
        }
        List<Entry> unwanted = new ArrayList<>();
        String[] edited = lines.clone();
        for (Entry entry : entries) {
            Line line = missing.get(entry.path);
            boolean ours = owned.test(entry.path);
            boolean stale = line != null && !oneLine(line.comment()).equals(entry.comment);
            if (ours && (line == null || (stale && entry.comment != null && !entry.alone))) {
                unwanted.add(entry);
                continue;
            }
            missing.remove(entry.path);
            if (line != null && ours && stale && entry.alone) {
                edited[entry.line] = entry.before + written(line, "") + (lines[entry.line].endsWith("\r") ? "\r" : "");
            }
        }
        YamlFile pruned = without(unwanted, edited);
        YamlFile legible = (pruned.equals(file) ? this : new PathList(pruned, key)).legible();
        return missing.isEmpty() ? legible : appended(legible, new ArrayList<>(missing.values()));
    }

    /** The first is always left to {@link YamlLists}, which knows what to do with a list that becomes empty. */
    private YamlFile without(List<Entry> unwanted, String[] edited) {
        Set<Integer> dropped = new HashSet<>();
        List<Integer> indexes = new ArrayList<>();
        for (Entry entry : unwanted) {
            if (entry.alone && !indexes.isEmpty() && entry.line + 1 < lines.length) {
                dropped.add(entry.line);
            } else {
                indexes.add(entry.index - dropped.size());
            }
        }
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < edited.length; i++) {
            if (!dropped.contains(i)) {
                kept.add(edited[i]);
            }
        }
        String content = String.join("\n", kept);
        YamlFile result =
                content.equals(file.text().content()) ? file : parse(file.text().with(content));
        for (int i = indexes.size() - 1; i >= 0; i--) {
            result = parse(YamlLists.remove(result, key, indexes.get(i)));
        }
        return result;
    }

    /** sclang refuses a bare question mark between brackets, and garbles the escapes {@code \_} and {@code \N}. */
    private YamlFile legible() {
        YamlFile result = file;
        for (Entry entry : entries) {
            String source = lines[entry.line].substring(entry.before.length());
            boolean bare = !source.startsWith("\"") && !source.startsWith("'");
            if ((flow && bare && entry.path.contains("?"))
                    || (entry.path.indexOf(0xA0) >= 0 && source.contains("\\_"))
                    || (entry.path.indexOf(0x85) >= 0 && source.contains("\\N"))) {
                result = parse(YamlLists.replace(result, key, entry.index, entry.path));
            }
        }
        return result;
    }

    /** Lets {@link YamlLists} place one stand-in, then writes the real lines in its style. */
    private YamlFile appended(YamlFile target, List<Line> added) {
        String standIn = "/" + Disk.unique();
        String remark = "remark" + Disk.unique();
        Text text = YamlLists.append(target, key, standIn, remark);
        String content = text.content().replace('"' + standIn + '"', standIn);
        int start = content.indexOf(standIn);
        String before = content.substring(content.lastIndexOf('\n', start) + 1, start);
        boolean dashed = before.strip().equals("-");
        String lead = text.lineEnd() + (dashed || before.isBlank() ? before : "    ");
        StringBuilder items = new StringBuilder();
        for (Line line : added.subList(0, added.size() - 1)) {
            items.append(written(line, dashed ? "" : ",")).append(lead);
        }
        Line last = added.get(added.size() - 1);
        items.append(YamlScalars.write(last.path()));
        return parse(text.with(content.replace("# " + remark, comment(last)).replace(standIn, items)));
    }

    private static String written(Line line, String separator) {
        return YamlScalars.write(line.path()) + separator + " " + comment(line);
    }

    private static String comment(Line line) {
        return MARK + " " + oneLine(line.comment());
    }

    private static String oneLine(String comment) {
        StringBuilder text = new StringBuilder(comment);
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (Character.isISOControl(next) || Character.isWhitespace(next) || next >= 0xFEFF) {
                text.setCharAt(i, ' ');
            }
        }
        return text.toString().strip();
    }

    private YamlFile parse(Text text) {
        return YamlFile.parse(text, file.label());
    }
}
