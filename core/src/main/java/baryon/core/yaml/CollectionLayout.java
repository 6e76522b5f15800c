package baryon.core.yaml;

import baryon.core.yaml.YamlValue.Form;

/**
 * The text of one list or mapping, as a row of members: items with their dashes, or keys with their values. Adding a
 * member and removing it again gives back the same text.
 */
final class CollectionLayout {
    private final String text;
    private final String lineEnd;
    private final YamlValue collection;

    CollectionLayout(YamlFile file, YamlValue collection) {
        this.text = file.text().content();
        this.lineEnd = file.text().lineEnd();
        this.collection = collection;
    }

    int size() {
        return collection.children.size() / (collection.isMapping() ? 2 : 1);
    }

    int start(int index) {
        if (collection.form != Form.BLOCK_LIST) {
            return collection
                    .children
                    .get(collection.isMapping() ? 2 * index : index)
                    .span
                    .start();
        }
        if (index > 0) {
            return LineEdges.skipComments(text, end(index - 1));
        }
        int opening = collection.span.opening();
        return text.startsWith("-", opening) ? opening : opening - 1;
    }

    int end(int index) {
        return collection
                .children
                .get(collection.isMapping() ? 2 * index + 1 : index)
                .span
                .end();
    }

    /** The column at which the members of a block collection start. */
    int column() {
        return size() == 0 ? 0 : LineEdges.column(text, start(0));
    }

    /** Adds a last member to a block collection. Its further lines come indented already. */
    String addLines(String member) {
        int at = size() == 0 ? endOfPreamble() : endOfComments(end(size() - 1));
        return at == 0 ? member + lineEnd + text : splice(text, at, at, lineEnd + " ".repeat(column()) + member);
    }

    /** Adds a last member to a flow collection; {@code comment} is empty or starts with a space. */
    String addInline(String member, String comment) {
        int last = size() - 1;
        int at = last < 0 ? collection.span.opening() : end(last);
        int comma = last < 0 ? -1 : commaAfter(last);
        boolean ownLine = last >= 0 && LineEdges.startsLine(text, start(last));
        String indent = ownLine
                ? LineEdges.indentation(text, start(last))
                : LineEdges.indentation(text, collection.span.start()) + "  ";
        int after = comma < 0 ? at : comma + 1;
        if (ownLine && LineEdges.endsLine(text, after)) {
            int end = LineEdges.end(text, after);
            String added = splice(text, end, end, lineEnd + indent + member + (comma < 0 ? "" : ",") + comment);
            return comma < 0 ? splice(added, at, at, ",") : added;
        }
        if (comment.isEmpty()) {
            return splice(text, at, at, (last < 0 ? "" : ", ") + member);
        }
        return splice(text, at, at, (last < 0 ? "" : ",") + lineEnd + indent + member + comment + lineEnd + indent);
    }

    String remove(int index) {
        if (collection.isFlow()) {
            return removeInline(index);
        }
        int start = start(index);
        if (LineEdges.startsLine(text, start)) {
            return removeLines(start, end(index));
        }
        // The first key of a list item shares its line with the dash.
        int next = index + 1 < size() ? LineEdges.skipBlanks(text, nextFilledLine(end(index))) : end(index);
        return splice(text, start, next, "");
    }

    private String removeInline(int index) {
        int start = start(index);
        int end = end(index);
        int comma = commaAfter(index);
        int before = index == 0 ? -1 : commaAfter(index - 1);
        boolean last = index == size() - 1;
        boolean commaOnLine = comma >= 0 && comma == LineEdges.skipBlanks(text, end);
        int after = commaOnLine ? comma + 1 : end;
        if (LineEdges.startsLine(text, start) && LineEdges.endsLine(text, after)) {
            int previous = index == 0 ? collection.span.opening() : before + 1;
            boolean squeezedIn = text.startsWith(" #", end)
                    && previous == LineEdges.previousEnd(text, start)
                    && (index == 0 || !LineEdges.startsLine(text, start(index - 1)))
                    && text.startsWith(LineEdges.indentation(text, start), LineEdges.next(text, end));
            int rest = LineEdges.next(text, end)
                    + LineEdges.indentation(text, start).length();
            if (last && squeezedIn) {
                return splice(text, index == 0 ? previous : before, rest, "");
            }
            if (comma < 0 || commaOnLine) {
                String removed = removeLines(start, after);
                return comma < 0 && before >= 0 ? splice(removed, before, before + 1, "") : removed;
            }
        }
        if (last && before >= 0) {
            boolean commentBetween = !text.substring(before + 1, start).isBlank();
            return commentBetween
                    ? splice(splice(text, start, end, ""), before, before + 1, "")
                    : splice(text, before, end, "");
        }
        if (comma < 0) {
            return splice(text, start, end, "");
        }
        int next = LineEdges.endsLine(text, comma + 1) ? comma + 1 : LineEdges.skipBlanks(text, comma + 1);
        return commaOnLine ? splice(text, start, next, "") : splice(splice(text, comma, next, ""), start, end, "");
    }

    /** Takes the line end before the lines and leaves the one after, which a file's last line may lack. */
    private String removeLines(int start, int end) {
        return LineEdges.start(text, start) == 0
                ? text.substring(LineEdges.next(text, end))
                : splice(text, LineEdges.previousEnd(text, start), LineEdges.end(text, end), "");
    }

    private int commaAfter(int index) {
        int next = LineEdges.skipComments(text, end(index));
        return text.startsWith(",", next) ? next : -1;
    }

    private int nextFilledLine(int at) {
        int line = LineEdges.next(text, at);
        while (line < text.length() && LineEdges.skipBlanks(text, line) == LineEdges.end(text, line)) {
            line = LineEdges.next(text, line);
        }
        return line;
    }

    /** The end of this line, or of the comments under it that are indented as a part of its member. */
    private int endOfComments(int at) {
        int column = column();
        int end = LineEdges.end(text, at);
        while (true) {
            int line = LineEdges.next(text, end);
            int first = LineEdges.skipBlanks(text, line);
            if (!text.startsWith("#", first) || first - line <= column) {
                return end;
            }
            end = LineEdges.end(text, first);
        }
    }

    /** In a file without a value, the end of its comments, directives and opening {@code ---}. */
    private int endOfPreamble() {
        int end = 0;
        for (int line = 0; line < text.length() && !text.startsWith("...", line); line = LineEdges.next(text, line)) {
            if (LineEdges.skipBlanks(text, line) < LineEdges.end(text, line)) {
                end = LineEdges.end(text, line);
            }
        }
        return end;
    }

    static String splice(String text, int start, int end, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }
}
