package baryon.core.legacy.evaluator;

import java.util.List;

/** Settles the conflicts that git left in a file, in favour of the side that was checked out. */
final class MergeMarkers {
    private static final String OURS = "<<<<<<<";

    private MergeMarkers() {}

    /** The source with the markers and the other side blanked, so that every place stays where it was. */
    static String settle(String source, List<Remark> remarks) {
        if (!source.contains(OURS)) {
            return source;
        }
        char[] settled = source.toCharArray();
        int ours = -1;
        int oursEnd = -1;
        int oursLine = 0;
        int theirs = -1;
        int theirsEnd = -1;
        for (int start = 0, line = 1; start < source.length(); line++) {
            int end = endOfLine(source, start);
            if (source.startsWith(OURS, start)) {
                ours = start;
                oursEnd = end;
                oursLine = line;
                theirs = -1;
            } else if (theirs < 0 && (source.startsWith("=======", start) || source.startsWith("|||||||", start))) {
                theirs = start;
                theirsEnd = end;
            } else if (ours >= 0 && theirs >= 0 && source.startsWith(">>>>>>>", start)) {
                blank(settled, ours, oursEnd);
                blank(settled, theirs, end);
                if (remarks.size() < Script.MAX_REMARKS) {
                    String dropped = Remark.quote(source, /* start= */ theirsEnd, /* end= */ start);
                    remarks.add(new Remark(oursLine, 1, "a merge conflict is read without its other side, " + dropped));
                }
                ours = -1;
            }
            start = end + (source.startsWith("\r\n", end) ? 2 : 1);
        }
        return new String(settled);
    }

    private static int endOfLine(String source, int start) {
        int end = start;
        while (end < source.length() && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private static void blank(char[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text[i] != '\n' && text[i] != '\r') {
                text[i] = ' ';
            }
        }
    }
}
