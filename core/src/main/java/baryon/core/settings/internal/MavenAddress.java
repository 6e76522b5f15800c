package baryon.core.settings.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A registry that is written {@code maven+URL[#GROUP]}. */
public record MavenAddress(String url, String group) {
    private static final String PREFIX = "maven+";
    private static final String USUAL_GROUP = "quarks";

    /** Null for any other kind of registry. */
    public static @Nullable MavenAddress of(String location) {
        if (!isOne(location)) {
            return null;
        }
        String url = withoutMarks(location);
        String start = url.toLowerCase(Locale.ROOT);
        if (!start.startsWith("http://") && !start.startsWith("https://") && !start.startsWith("file:/")) {
            throw new BaryonException(ExitCode.USAGE, "after maven+ comes an http, https or file URL")
                    .hint("write it as maven+https://forge.example.org/api/packages/OWNER/maven");
        }
        int mark = location.indexOf('#');
        String group = mark < 0 || mark == location.length() - 1 ? USUAL_GROUP : location.substring(mark + 1);
        // Its text is not shown, as a password with a # in it also ends up here.
        if (!group.matches("[\\w-]+(\\.[\\w-]+)*")) {
            throw new BaryonException(ExitCode.USAGE, "what follows # in a maven+ registry is not a Maven group")
                    .because("A group is letters, digits, - and _, in parts with a dot between them.")
                    .hint("write it as #band.quarks, or leave it out to get #" + USUAL_GROUP);
        }
        return new MavenAddress(url, group);
    }

    public static boolean isOne(String location) {
        return location.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** The URL or folder that any registry's files lie below. */
    public static String withoutMarks(String location) {
        if (!isOne(location)) {
            return location;
        }
        int mark = location.indexOf('#');
        return location.substring(PREFIX.length(), mark < 0 ? location.length() : mark);
    }
}
