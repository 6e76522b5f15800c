package baryon.core.failure.internal;

import java.util.ArrayList;
import java.util.List;

/** The start of a long list, and a count of the rest. */
public final class Excerpt {
    private Excerpt() {}

    /** As in "kick.wav and 3 more". */
    public static String first(List<?> items) {
        return items.get(0) + (items.size() == 1 ? "" : " and " + (items.size() - 1) + " more");
    }

    public static List<String> lines(List<String> all, int most) {
        List<String> lines = new ArrayList<>(all.subList(0, Math.min(all.size(), most)));
        if (all.size() > most) {
            lines.add("And " + (all.size() - most) + " more.");
        }
        return lines;
    }
}
