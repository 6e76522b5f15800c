package baryon.core.files;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paths as text with forward slashes, which mean the same on every platform. */
public final class Segments {
    private Segments() {}

    /** Where a relative path leads from these segments; null when it climbs above the first. */
    public static @Nullable String follow(List<String> start, String relative) {
        List<String> segments = new ArrayList<>(start);
        for (String segment : relative.split("/", -1)) {
            if (segment.equals("..")) {
                if (segments.isEmpty()) {
                    return null;
                }
                segments.remove(segments.size() - 1);
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return String.join("/", segments);
    }
}
