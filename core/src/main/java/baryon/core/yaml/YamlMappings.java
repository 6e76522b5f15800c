package baryon.core.yaml;

import baryon.core.yaml.YamlValue.Form;
import java.util.LinkedHashMap;
import java.util.Map;

/** Sets and removes the keys of a mapping in place. Values are text, booleans, and lists and maps of those. */
public final class YamlMappings {
    private YamlMappings() {}

    /** Gives a key a new value, keeping its quotes and its comment, or adds it as the last one. */
    public static YamlFile put(YamlFile file, YamlValue mapping, String key, Object value) {
        return put(file, mapping, key, value, false);
    }

    /** As {@link #put}, but a new key's maps become indented sections, with a line for each key. */
    public static YamlFile putSection(YamlFile file, YamlValue mapping, String key, Object value) {
        return put(file, mapping, key, value, true);
    }

    private static YamlFile put(YamlFile file, YamlValue mapping, String key, Object value, boolean asSection) {
        YamlEdit edit = new YamlEdit(file, mapping);
        Map<String, Object> meant = new LinkedHashMap<>(mapping.entries());
        meant.put(key, value);
        int index = mapping.indexOf(key);
        if (index >= 0) {
            return edit.result(replaced(file, mapping, index, value, edit.style()), meant);
        }
        CollectionLayout layout = new CollectionLayout(file, mapping);
        String pair = asSection && !mapping.isFlow()
                ? edit.style().section(key, value, layout.column())
                : edit.style().pair(key, value);
        return edit.result(mapping.isFlow() ? layout.addInline(pair, "") : layout.addLines(pair), meant);
    }

    /** Removes a key with its value; the same file when there is no such key. */
    public static YamlFile remove(YamlFile file, YamlValue mapping, String key) {
        if (mapping.get(key) == null) {
            return file;
        }
        YamlEdit edit = new YamlEdit(file, mapping);
        int index = mapping.indexOf(key);
        if (index < 0) {
            throw edit.refusal();
        }
        Map<String, Object> meant = new LinkedHashMap<>(mapping.entries());
        meant.remove(key);
        return edit.result(new CollectionLayout(file, mapping).remove(index), meant);
    }

    private static String replaced(YamlFile file, YamlValue mapping, int index, Object value, YamlStyle style) {
        String content = file.text().content();
        YamlValue old = mapping.children.get(2 * index + 1);
        String written = style.flow(value);
        if (value instanceof String text && old.form == Form.DOUBLE_QUOTED) {
            written = YamlScalars.doubleQuoted(text);
        } else if (value instanceof String text && old.form == Form.SINGLE_QUOTED && text.indexOf('\n') < 0) {
            written = "'" + text.replace("'", "''") + "'";
        }
        YamlValue key = mapping.children.get(2 * index);
        if (old.span.line() == key.span.line() && old.span.start() < old.span.end()) {
            return CollectionLayout.splice(content, old.span.start(), old.span.end(), written);
        }
        // The old value is empty or starts on a later line, and the key's line may end with a comment.
        int colon = LineEdges.skipBlanks(content, key.span.end());
        if (!content.startsWith(":", colon)) {
            return CollectionLayout.splice(content, key.span.end(), key.span.end(), ": " + written);
        }
        if (old.span.start() < old.span.end()) {
            int end = mapping.isFlow() ? old.span.end() : LineEdges.end(content, old.span.end());
            content = CollectionLayout.splice(
                    content, mapping.isFlow() ? colon + 1 : LineEdges.end(content, colon), end, "");
        }
        return CollectionLayout.splice(content, colon + 1, colon + 1, " " + written);
    }
}
