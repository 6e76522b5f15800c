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
     * @param head its line without Baryon's comment; null when another path or the user's comment follows on it
     * @param alone whether the line can go and leave a whole list behind
     */
    private record Entry(
            int index, int line, String path, @Nullable String head, boolean commented, boolean alone) {}

    private final YamlFile file;
    private final String key;
    private final String[] lines;
    private final List<Entry> entries = new ArrayList<>();

    PathList(YamlFile file, String key) {
        this.file = file;
        this.key = key;
        this.lines = file.text().content().split("\n", -1);
        YamlValue list = file.root().get(key);
        List<YamlValue> items = list == null ? List.of() : list.items();
        for (int i = 0; i < items.size(); i++) {
            // sclang skips whatever is not text.
            if (items.get(i).isScalar() && !items.get(i).isNull()) {
                entries.add(entry(i, items.get(i)));
            }
        }
    }

    private Entry entry(int index, YamlValue item) {
        Location place = item.location();
        int number = Math.min(place.line(), lines.length) - 1;
        String line = lines[number];
        int start = line.offsetByCodePoints(0, Math.min(place.column() - 1, line.codePointCount(0, line.length())));
        String path = item.text();
        int end = start;
        for (String spelling : List.of(path, YamlScalars.write(path), '"' + path + '"', "'" + path + "'")) {
            end = line.startsWith(spelling, start) ? Math.max(end, start + spelling.length()) : end;
        }
        int mark = line.indexOf(MARK, end);
        String head = (mark < 0 ? line : line.substring(0, mark)).stripTrailing();
        String after = head.substring(Math.min(end, head.length())).strip();
        if (end == start || !List.of("", ",", "]").contains(after)) {
            return new Entry(index, number, path, null, false, false);
        }
        String before = line.substring(0, start).strip();
        boolean alone = before.equals("-") ? after.isEmpty() : before.isEmpty() && after.equals(",");
        return new Entry(index, number, path, head, mark >= 0, alone);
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
            if (entry.commented) {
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
            Line line = missing.remove(entry.path);
            if (!owned.test(entry.path)) {
                continue;
            }
            if (line == null) {
                unwanted.add(entry);
            } else if (entry.head != null) {
                edited[entry.line] = entry.head + comment(line) + (lines[entry.line].endsWith("\r") ? "\r" : "");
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

    /** sclang garbles the escapes {@code \_} and {@code \N}. */
    private YamlFile legible() {
        YamlFile result = file;
        for (Entry entry : entries) {
            if ((entry.path.indexOf(0xA0) >= 0 && lines[entry.line].contains("\\_"))
                    || (entry.path.indexOf(0x85) >= 0 && lines[entry.line].contains("\\N"))) {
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
            items.append(YamlScalars.write(line.path())).append(dashed ? "" : ",");
            items.append(comment(line)).append(lead);
        }
        Line last = added.get(added.size() - 1);
        items.append(YamlScalars.write(last.path()));
        return parse(text.with(content.replace(" # " + remark, comment(last)).replace(standIn, items)));
    }

    /** With the space before it. A line without a comment is written as the user's own. */
    private static String comment(Line line) {
        return line.comment().isEmpty() ? "" : " " + MARK + " " + oneLine(line.comment());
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
