package baryon.core.yaml;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Writes new values (text, booleans, lists and maps) like their neighbours.
 *
 * @param json whether every key and text goes in double quotes
 */
record YamlStyle(String lineEnd, boolean json) {
    String flow(Object value) {
        if (value instanceof Map<?, ?> map) {
            StringJoiner out = new StringJoiner(", ", "{", "}");
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.add(pair(entry.getKey(), entry.getValue()));
            }
            return out.toString();
        }
        if (value instanceof List<?> list) {
            StringJoiner out = new StringJoiner(", ", "[", "]");
            for (Object item : list) {
                out.add(flow(item));
            }
            return out.toString();
        }
        if (value instanceof String text) {
            return json ? YamlScalars.doubleQuoted(text) : YamlScalars.write(text);
        }
        return value.toString();
    }

    String pair(Object key, Object value) {
        return flow(key) + ": " + flow(value);
    }

    /** A pair whose key is at {@code column}; maps within it are indented below their keys. */
    String section(Object key, Object value, int column) {
        if (!(value instanceof Map<?, ?> map) || map.isEmpty()) {
            return pair(key, value);
        }
        StringBuilder out = new StringBuilder(flow(key) + ":");
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            out.append(lineEnd + " ".repeat(column + 2) + section(entry.getKey(), entry.getValue(), column + 2));
        }
        return out.toString();
    }

    /** A value that starts at {@code column}; a map gets a line for each key, and the comment is on the first. */
    String block(Object value, int column, String comment) {
        if (!(value instanceof Map<?, ?> map) || map.isEmpty()) {
            return flow(value) + comment;
        }
        StringJoiner out = new StringJoiner(lineEnd + " ".repeat(column));
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            out.add(pair(entry.getKey(), entry.getValue()) + (out.length() == 0 ? comment : ""));
        }
        return out.toString();
    }
}
