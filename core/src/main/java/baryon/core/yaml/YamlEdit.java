package baryon.core.yaml;

import baryon.core.failure.BaryonException;
import baryon.core.yaml.YamlValue.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A change to one value of a file. Its result is read back, and refused unless it says exactly what was meant. */
final class YamlEdit {
    private final YamlFile file;
    private final YamlValue target;

    YamlEdit(YamlFile file, YamlValue target) {
        this.file = file;
        this.target = target;
        if (target.alias) {
            throw refusal();
        }
    }

    /** The style of the target's last member, or of the whole file when that is JSON. */
    YamlStyle style() {
        boolean json = isJson(file.root()) || isJson(target);
        if (target.isList() && !target.children.isEmpty()) {
            json |= isJson(target.children.get(target.children.size() - 1));
        }
        return new YamlStyle(file.text().lineEnd(), json);
    }

    private static boolean isJson(YamlValue value) {
        return value.form == Form.FLOW_MAPPING
                && !value.children.isEmpty()
                && value.children.get(0).form == Form.DOUBLE_QUOTED;
    }

    /** The file with new content, in which the target should now be {@code meant}. */
    YamlFile result(String content, Object meant) {
        YamlFile edited;
        try {
            edited = YamlFile.parse(file.text().with(content), file.label());
        } catch (BaryonException e) {
            throw refusal();
        }
        if (!data(edited.root(), meant).equals(data(file.root(), meant))) {
            throw refusal();
        }
        return edited;
    }

    /** Plain data, in which null, an empty collection and an absent key are all alike. */
    @SuppressWarnings("ReferenceEquality") // Equal values elsewhere in the file are not the target.
    private Object data(Object given, Object meant) {
        Object value = given;
        if (value instanceof YamlValue node) {
            if (node == target) {
                return data(meant, meant);
            }
            value = node.isList() ? node.items() : node.isMapping() ? node.entries() : node.isNull() ? "" : node.text();
        }
        if (value instanceof List<?> list) {
            List<Object> items = new ArrayList<>();
            for (Object item : list) {
                items.add(data(item, meant));
            }
            return items.isEmpty() ? "" : items;
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> entries = new HashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.put(entry.getKey(), data(entry.getValue(), meant));
                entries.remove(entry.getKey(), "");
            }
            return entries.isEmpty() ? "" : entries;
        }
        // A block of text that ended the file gains a line end when something follows it.
        return value.toString().stripTrailing();
    }

    BaryonException refusal() {
        return BaryonException.at(target.location(), "cannot change this in place without changing something else")
                .because("It is shared through a YAML alias, or written in an unusual form.")
                .hint("make the change in a text editor");
    }
}
