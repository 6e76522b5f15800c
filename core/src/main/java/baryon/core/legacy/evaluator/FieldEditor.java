package baryon.core.legacy.evaluator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes the fields of a script that ends in a list of them, and leaves every other character. */
record FieldEditor(String source, PairedTokens tokens, SyntaxNode.Event event) {
    private record Edit(int from, int to, String text) {}

    /** Of several with one key, the last counts. */
    @Nullable
    SyntaxNode value(String key) {
        SyntaxNode found = null;
        for (SyntaxNode.Field field : event.fields()) {
            found = field.key().equals(key) ? field.value() : found;
        }
        return found;
    }

    /** Whether it is a literal, or a list or an association of such. */
    static boolean isPlain(SyntaxNode node) {
        if (node instanceof SyntaxNode.Array list) {
            return list.items().stream().allMatch(FieldEditor::isPlain);
        }
        if (node instanceof SyntaxNode.Send pair && pair.selector().equals("->")) {
            return pair.operands().stream().allMatch(FieldEditor::isPlain);
        }
        return node instanceof SyntaxNode.Literal;
    }

    String with(Map<String, String> codeByKey, String lineEnd) {
        List<Edit> edits = new ArrayList<>();
        List<String> added = new ArrayList<>();
        codeByKey.forEach((key, code) -> {
            SyntaxNode value = value(key);
            if (value == null) {
                added.add(key + ": " + code);
            } else {
                edits.add(new Edit(tokens.start(value.span()), tokens.end(value.span()), code));
            }
        });
        if (!added.isEmpty()) {
            append(added, lineEnd, edits);
        }
        edits.sort(Comparator.comparingInt(Edit::from));
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            text.append(source, copied, edit.from()).append(edit.text());
            copied = edit.to();
        }
        return text.append(source, copied, source.length()).toString();
    }

    /** The new fields go after any comment that follows the last one, and line up with the first. */
    private void append(List<String> fields, String lineEnd, List<Edit> edits) {
        Token opening = tokens.get(event.span().from());
        Token first = tokens.get(event.span().from() + 1);
        Token last = tokens.get(event.span().to() - 2);
        Token closing = tokens.get(event.span().to() - 1);
        if (!last.is(",") && !last.equals(opening)) {
            edits.add(new Edit(last.end(), last.end(), ","));
        }
        String indent = first.line() > opening.line() && !first.equals(closing)
                ? source.substring(first.start() - first.column() + 1, first.start())
                : "\t";
        String gap = closing.line() == opening.line() ? " " : lineEnd + (indent.isBlank() ? indent : "\t");
        int end = source.substring(0, closing.start()).stripTrailing().length();
        edits.add(new Edit(end, end, gap + String.join("," + gap, fields)));
    }
}
