package baryon.core.yaml;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Location;
import baryon.core.yaml.YamlValue.Form;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns a parser's complaint into the slip that people usually made. No line is quoted: it may hold a password. */
final class SyntaxFaults {
    static final String QUOTE_IT = "put the whole value in quotes, as in version: \">=1.0\" or version: \"*\"";

    private final String content;
    private final String label;

    private SyntaxFaults(String content, String label) {
        this.content = content;
        this.label = label;
    }

    static BaryonException explain(MarkedYAMLException e, String content, String label) {
        SyntaxFaults faults = new SyntaxFaults(content, label);
        for (int start = 0, line = 1; start < content.length(); start = LineEdges.next(content, start), line++) {
            if (content.startsWith("```", start)) {
                return BaryonException.at(new Location(label, line, 1), "a Markdown code fence is no part of YAML")
                        .hint("remove the ``` lines");
            }
            if (content.startsWith("<<<<<<< ", start)) {
                return BaryonException.at(new Location(label, line, 1), "a merge conflict starts here")
                        .hint("keep one side, and remove the <<<<<<<, ======= and >>>>>>> lines");
            }
        }
        Mark found = e.getProblemMark();
        Mark opened = e.getContextMark() != null ? e.getContextMark() : found;
        BaryonException fault =
                faults.word(String.valueOf(e.getContext()), String.valueOf(e.getProblem()), opened, found);
        // The parser often stumbles one line after the character that misled it.
        int from = LineEdges.start(content, LineEdges.previousEnd(content, found.getIndex()));
        String lines = content.substring(from, LineEdges.end(content, found.getIndex()));
        int space = lines.indexOf(":\u00A0");
        if (space >= 0) {
            int at = from + space + 1;
            int line = found.getLine() + (at < LineEdges.start(content, found.getIndex()) ? 0 : 1);
            Location place = new Location(label, line, content.codePointCount(LineEdges.start(content, at), at) + 1);
            fault = BaryonException.at(place, "a non-breaking space follows this colon");
        }
        return Lookalikes.hinted(
                fault, lines + content.substring(opened.getIndex(), LineEdges.end(content, opened.getIndex())));
    }

    /** Whether a quoted value ran on over line ends to a quote that was meant to open another. */
    static boolean ranOn(YamlValue last, String content) {
        boolean quoted = last.form == Form.SINGLE_QUOTED || last.form == Form.DOUBLE_QUOTED;
        int end = last.span.end();
        return quoted
                && end > LineEdges.end(content, last.span.start())
                && !LineEdges.endsLine(content, end)
                && ",]}".indexOf(content.charAt(LineEdges.skipBlanks(content, end))) < 0;
    }

    private BaryonException word(String context, String problem, Mark opened, Mark found) {
        int line = LineEdges.start(content, found.getIndex());
        int tab = LineEdges.indentation(content, line).indexOf('\t');
        if (tab >= 0 && !context.contains("quoted")) {
            return BaryonException.at(
                            new Location(label, found.getLine() + 1, tab + 1), "this line is indented with a tab")
                    .hint("indent with spaces: YAML allows no tabs there");
        }
        if (context.contains("double-quoted")) {
            return at(found, "a backslash inside double quotes starts an escape, and this is not a valid one")
                    .hint("use single quotes, or forward slashes in a path");
        }
        if (context.contains("quoted scalar")) {
            return at(opened, "the quote that opens here is never closed");
        }
        boolean symbol = context.contains("block scalar")
                || context.contains("alias")
                || context.contains("anchor")
                || context.contains("a tag")
                || problem.contains("tag handle");
        if (symbol || problem.contains("cannot start any token")) {
            Mark start = symbol ? opened : found;
            return at(start, "a value cannot start with " + characterAt(start) + " unless it is in quotes")
                    .hint(QUOTE_IT);
        }
        if (context.contains("flow") && problem.contains("<stream end>")) {
            return at(opened, "the file ends before a bracket is closed");
        }
        if (context.contains("flow sequence") || context.contains("flow mapping")) {
            String closer = context.contains("sequence") ? "]" : "}";
            return at(
                    found, "expected a comma, or the " + closer + " for the bracket on line " + (opened.getLine() + 1));
        }
        if (problem.contains("could not find expected ':'")) {
            return at(opened, "expected 'key: value' here, with a space after the colon");
        }
        if (problem.contains("mapping values are not allowed")) {
            return at(found, "a colon and a space cannot stand here")
                    .hint("line this key up with its neighbours, or put a value that holds ': ' in quotes");
        }
        if (problem.contains("sequence entries are not allowed")) {
            return at(found, "a list item cannot start here").hint("start each item on a line of its own");
        }
        if (problem.contains("expected <block end>") || problem.contains("<document start>")) {
            return LineEdges.startsLine(content, found.getIndex())
                    ? at(found, "this line does not line up with the lines above")
                            .hint("check its indentation")
                    : at(found, "unexpected text after the end of a value")
                            .hint("check for a missing or extra quote or bracket, here or on the lines above");
        }
        return at(found, "this is not valid YAML: " + problem);
    }

    private String characterAt(Mark mark) {
        return mark.getIndex() < content.length() ? Character.toString(content.codePointAt(mark.getIndex())) : "this";
    }

    private BaryonException at(Mark mark, String message) {
        return BaryonException.at(new Location(label, mark.getLine() + 1, mark.getColumn() + 1), message);
    }
}
