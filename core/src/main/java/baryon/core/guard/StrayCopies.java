package baryon.core.guard;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tells a file from the copy that a sync service or a file manager made of it, such as a "conflicted copy". */
public final class StrayCopies {
    private StrayCopies() {}

    /** Whether its name, or its folder's, is that of one of the others with something added. */
    public static boolean isCopy(Path file, Collection<Path> others) {
        return others.stream().anyMatch(other -> isCopyOf(file, other));
    }

    public static String remedy(Collection<Path> copies) {
        return "move " + copies.stream().map(Path::toString).collect(Collectors.joining(" and "))
                + " elsewhere, after taking any changes that you want from "
                + (copies.size() == 1 ? "that copy" : "those copies");
    }

    private static boolean isCopyOf(Path file, Path original) {
        for (int i = 0; i < Math.min(file.getNameCount(), original.getNameCount()); i++) {
            String name = plain(file.getName(i));
            String other = plain(original.getName(i));
            if (!name.equals(other)) {
                boolean longer = name.startsWith(other) && !Character.isLetterOrDigit(name.charAt(other.length()));
                return longer || name.endsWith(" " + other);
            }
        }
        return false;
    }

    private static String plain(Path name) {
        return name.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.sc$", "");
    }
}
