package baryon.core.install.internal.request;

import baryon.core.failure.Shell;
import baryon.core.host.Os;
import baryon.core.project.Project;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A range on the command line, where a shell may have had its way with it. */
public final class TypedRange {
    private static final Pattern VERSION_LIKE = Pattern.compile("[~v]?\\d+(\\.[^/\\\\]*)?|[\\^<>=!*].*");
    private static final Pattern BARE = Pattern.compile("v?\\d+(\\.\\d+){0,2}");

    private TypedRange() {}

    /** Whether a word is meant as a range, perhaps a mistyped one, and not as the next package. */
    public static boolean isMeant(String word) {
        try {
            parse(word);
            return true;
        } catch (IllegalArgumentException e) {
            return word.isBlank() || VERSION_LIKE.matcher(word).matches();
        }
    }

    /** Also takes {@code 1.2+} for {@code ^1.2}, which every shell passes on without quotes. */
    public static Range parse(String typed) {
        String version = typed.endsWith("+") ? typed.substring(0, typed.length() - 1) : "";
        return Range.parse(!version.isEmpty() && Character.isDigit(version.charAt(0)) ? "^" + version : typed);
    }

    /** What to say of a range that may be a caret range without its caret; null for any other. */
    static @Nullable String pinNote(PackageName name, @Nullable Range range, Os os, Project project) {
        if (range == null || !BARE.matcher(range.toString()).matches()) {
            return null;
        }
        String version = range.toString().replace("v", "");
        boolean exact = version.chars().filter(c -> c == '.').count() == 2;
        if (!exact && (os != Os.WINDOWS || !version.contains("."))) {
            return null;
        }
        return "`version: " + range + "` allows only " + (exact ? "that version" : version + ".x") + " of " + name
                + (os == Os.WINDOWS ? " (cmd drops a ^ that is not in double quotes)" : "")
                + ". For its compatible updates too: `"
                + project.command("add " + Shell.quote(name) + " " + version + "+") + "`";
    }
}
