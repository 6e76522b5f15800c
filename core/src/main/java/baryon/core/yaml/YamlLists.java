package baryon.core.yaml;

import baryon.core.files.Text;
import baryon.core.yaml.YamlValue.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds, replaces and removes the items of a top-level list in place, in the list's own style. An item is the value
 * itself (text, or a map of text, booleans and lists), and is quoted here as needed. A comment comes without its #.
 */
public final class YamlLists {
    /** Tells a key that came with its first item from one that the user left empty, so that it goes with its last. */
    private static final String ADDED = "  # added by baryon";

    private YamlLists() {}

    /** Adds a last item, and the key too when the file lacks it. */
    public static Text append(YamlFile file, String key, Object item, @Nullable String comment) {
        YamlValue list = file.root().get(key);
        if (list == null || list.isNull()) {
            return start(file, key, item, written(comment));
        }
        YamlEdit edit = new YamlEdit(file, list);
        List<Object> meant = new ArrayList<>(list.items());
        meant.add(item);
        CollectionLayout layout = new CollectionLayout(file, list);
        if (list.isFlow()) {
            return edit.result(layout.addInline(edit.style().flow(item), written(comment)), meant)
                    .text();
        }
        YamlValue last = list.children.get(layout.size() - 1);
        int dash = layout.start(layout.size() - 1);
        boolean beside = last.span.start() > dash + 1
                && last.span.start() < LineEdges.end(file.text().content(), dash);
        int gap = beside ? last.span.start() - dash : 2;
        String value = last.isFlow()
                ? edit.style().flow(item) + written(comment)
                : edit.style().block(item, layout.column() + gap, written(comment));
        return edit.result(layout.addLines("-" + " ".repeat(gap - 1) + value), meant)
                .text();
    }

    /** Writes another item in the place of one, and keeps the comment after it. */
    public static Text replace(YamlFile file, String key, int index, Object item) {
        YamlValue list = file.root().require(key);
        YamlEdit edit = new YamlEdit(file, list);
        YamlValue old = list.items().get(index);
        List<Object> meant = new ArrayList<>(list.items());
        meant.set(index, item);
        String content = file.text().content();
        String value = list.isFlow() || old.isFlow()
                ? edit.style().flow(item)
                : edit.style().block(item, LineEdges.column(content, old.span.start()), "");
        return edit.result(CollectionLayout.splice(content, old.span.start(), old.span.end(), value), meant)
                .text();
    }

    /** Removes an item with the comments on its own lines. */
    public static Text remove(YamlFile file, String key, int index) {
        YamlValue list = file.root().require(key);
        YamlEdit edit = new YamlEdit(file, list);
        List<Object> meant = new ArrayList<>(list.items());
        meant.remove(index);
        if (meant.isEmpty() && wasAdded(file, key, list)) {
            return YamlMappings.remove(file, file.root(), key).text();
        }
        return edit.result(new CollectionLayout(file, list).remove(index), meant)
                .text();
    }

    /** Gives a first item to a key that is absent or null. */
    private static Text start(YamlFile file, String key, Object item, String comment) {
        YamlValue root = file.root();
        YamlEdit edit = new YamlEdit(file, root);
        YamlStyle style = edit.style();
        CollectionLayout layout = new CollectionLayout(file, root);
        Map<String, Object> meant = new LinkedHashMap<>(root.entries());
        meant.put(key, List.of(item));
        YamlValue empty = root.get(key);
        if (root.isFlow()) {
            if (empty != null) {
                YamlFile listed = YamlMappings.put(file, root, key, List.of());
                return append(listed, key, item, comment.isEmpty() ? null : comment.substring(3));
            }
            // JSON has no comments, so here the spaces inside the brackets mark a key as added.
            String rest = comment.isEmpty() ? "" : comment + style.lineEnd();
            String pair = style.flow(key) + ": [ " + style.flow(item) + rest + " ]";
            return edit.result(layout.addInline(pair, ""), meant).text();
        }
        int column = layout.column() + indentOfLists(file);
        String lines = style.lineEnd() + " ".repeat(column) + "- " + style.block(item, column + 2, comment);
        if (empty == null) {
            return edit.result(layout.addLines(style.flow(key) + ":" + ADDED + lines), meant)
                    .text();
        }
        if (empty.alias || root.indexOf(key) < 0) {
            throw edit.refusal();
        }
        String content = file.text().content();
        int end = LineEdges.end(content, empty.span.end());
        content = CollectionLayout.splice(content, end, end, lines);
        int word = empty.span.end() - empty.text().length();
        while (!empty.text().isEmpty() && content.charAt(word - 1) == ' ') {
            word--;
        }
        return edit.result(CollectionLayout.splice(content, word, empty.span.end(), ""), meant)
                .text();
    }

    private static boolean wasAdded(YamlFile file, String key, YamlValue list) {
        String content = file.text().content();
        YamlValue root = file.root();
        int index = root.indexOf(key);
        if (index < 0) {
            return false;
        }
        if (root.isFlow()) {
            return content.startsWith("[ ", list.span.start())
                    && content.startsWith(" ]", list.span.end() - 2)
                    && list.children.get(0).span.start() == list.span.start() + 2;
        }
        int colon = root.children.get(2 * index).span.end();
        return content.substring(colon, list.span.start()).strip().equals(":" + ADDED);
    }

    private static int indentOfLists(YamlFile file) {
        int margin = new CollectionLayout(file, file.root()).column();
        for (YamlValue value : file.root().children) {
            if (value.form == Form.BLOCK_LIST && !value.alias) {
                return Math.max(0, new CollectionLayout(file, value).column() - margin);
            }
        }
        return 2;
    }

    private static String written(@Nullable String comment) {
        if (comment == null) {
            return "";
        }
        StringBuilder out = new StringBuilder(" # ");
        for (int i = 0; i < comment.length(); i++) {
            out.append(YamlScalars.isUnprintable(comment.charAt(i)) ? ' ' : comment.charAt(i));
        }
        return out.toString();
    }
}
