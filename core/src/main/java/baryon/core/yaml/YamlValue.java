package baryon.core.yaml;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Location;
import baryon.core.failure.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value and its place. Scalars stay as typed: {@code 3.10} is no number, and {@code no} no boolean until asked. */
public final class YamlValue {
    enum Form {
        PLAIN,
        SINGLE_QUOTED,
        DOUBLE_QUOTED,
        BLOCK_TEXT,
        BLOCK_LIST,
        FLOW_LIST,
        BLOCK_MAPPING,
        FLOW_MAPPING
    }

    final Form form;
    final YamlSpan span;
    /** A list's items, or a mapping's own keys and values in turn. */
    final List<YamlValue> children;
    /** Whether this is a reference to a value that is written elsewhere. */
    final boolean alias;

    private final String file;
    private final String text;
    private final Map<String, YamlValue> entries;

    YamlValue(
            String file,
            Form form,
            YamlSpan span,
            String text,
            List<YamlValue> children,
            Map<String, YamlValue> entries,
            boolean alias) {
        this.file = file;
        this.form = form;
        this.span = span;
        this.text = text;
        this.children = children;
        this.entries = entries;
        this.alias = alias;
    }

    YamlValue aliasAt(YamlSpan place) {
        return new YamlValue(file, form, place, text, children, entries, true);
    }

    public Location location() {
        return new Location(file, span.line(), span.column());
    }

    /** Whether it is nothing at all, {@code ~} or {@code null}. */
    public boolean isNull() {
        return form == Form.PLAIN
                && switch (text) {
                    case "", "~", "null", "Null", "NULL" -> true;
                    default -> false;
                };
    }

    /** Whether it is a single value other than null. */
    public boolean isScalar() {
        return !isList() && !isMapping() && !isNull();
    }

    public boolean isList() {
        return form == Form.BLOCK_LIST || form == Form.FLOW_LIST;
    }

    public boolean isMapping() {
        return form == Form.BLOCK_MAPPING || form == Form.FLOW_MAPPING;
    }

    boolean isFlow() {
        return form == Form.FLOW_LIST || form == Form.FLOW_MAPPING;
    }

    /** A single value as typed. That goes for null too, which is most often empty. */
    public String text() {
        if (isList() || isMapping()) {
            throw expected("a single value");
        }
        return text;
    }

    /** A name, range, path or URL: one line that is not empty, and that no word processor has touched. */
    public String word() {
        String word = text().strip();
        if (word.isEmpty()) {
            BaryonException fault = fault("a value is missing here");
            throw form == Form.BLOCK_TEXT ? fault.hint("a value that starts with > or | needs quotes round it") : fault;
        }
        if (Lookalikes.surround(word)) {
            throw fault(Lookalikes.describe(word));
        }
        for (int i = 0; i < word.length(); i++) {
            if (Character.isISOControl(word.charAt(i))) {
                throw fault("this value holds a line break or a control character")
                        .hint("inside double quotes a backslash starts an escape: use single quotes");
            }
        }
        return word;
    }

    public boolean flag() {
        Boolean flag = isScalar() ? YamlScalars.flag(text) : null;
        if (flag == null) {
            throw expected("true or false");
        }
        return flag;
    }

    /** A list's items; none for null. */
    public List<YamlValue> items() {
        if (!isList() && !isNull()) {
            throw expected("a list");
        }
        return children;
    }

    /** A list's items, or else this value as the only one; none for null. */
    public List<YamlValue> oneOrMany() {
        return isList() || isNull() ? children : List.of(this);
    }

    /** A mapping's entries in the order of the file; none for null. */
    public Map<String, YamlValue> entries() {
        if (!isMapping() && !isNull()) {
            throw expected("keys with values (key: value)");
        }
        return entries;
    }

    public @Nullable YamlValue get(String key) {
        return entries().get(key);
    }

    public YamlValue require(String key) {
        YamlValue value = get(key);
        if (value == null) {
            throw fault("'" + key + "' is missing here");
        }
        return value;
    }

    /** Where a key of this mapping is written. */
    public Location locationOf(String key) {
        int index = indexOf(key);
        return (index < 0 ? this : children.get(2 * index)).location();
    }

    /** The warning for a key of this mapping that is not one of the known ones, with the nearest of those. */
    public String unknownKey(String key, Collection<String> known) {
        List<String> near = Suggestions.near(key.toLowerCase(Locale.ROOT), known);
        return locationOf(key) + ": unknown key '" + Lookalikes.brief(key) + "'"
                + (near.isEmpty() ? " is ignored" : " is ignored; did you mean '" + near.get(0) + "'?");
    }

    /** An error at this value, with a hint when it holds a character that only looks like YAML's. */
    public BaryonException fault(String message) {
        return Lookalikes.hinted(BaryonException.at(location(), message), text);
    }

    /** Which of a mapping's own entries has this key; -1 when none does. */
    int indexOf(String key) {
        // Positions are asked for every key of a large mapping, so search by offset instead of walking.
        YamlValue value = entries.get(key);
        int low = 0;
        int high = value == null ? -1 : children.size() / 2 - 1;
        while (value != null && low <= high) {
            int middle = (low + high) >>> 1;
            YamlValue other = children.get(2 * middle + 1);
            if (other.span.start() == value.span.start()) {
                return middle;
            } else if (other.span.start() < value.span.start()) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    private BaryonException expected(String shape) {
        // The value itself is left out, as it may be a password.
        String found = isList() ? "a list" : isMapping() ? "keys with values" : isNull() ? "nothing" : "other text";
        return fault("expected " + shape + ", found " + found);
    }
}
