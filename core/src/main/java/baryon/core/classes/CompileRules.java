package baryon.core.classes;

import baryon.core.host.Os;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Which files sclang compiles, going by their names. Of the folders for one editor only, those for SuperCollider's own
 * IDE count, because that is where most people start it.
 */
public final class CompileRules {
    private static final String EDITOR_PREFIX = "scide_";
    private static final String IDE_FOLDER = "scide_scqt";

    private CompileRules() {}

    /** Whether sclang compiles the file at this path, given with forward slashes, below an include path. */
    public static boolean isCompiled(String relativePath, Os os) {
        if (!isSource(relativePath.substring(relativePath.lastIndexOf('/') + 1))) {
            return false;
        }
        for (int start = 0, end; (end = relativePath.indexOf('/', start)) >= 0; start = end + 1) {
            if (isSkipped(relativePath.substring(start, end), os)) {
                return false;
            }
        }
        return true;
    }

    static boolean isSource(String fileName) {
        return (fileName.endsWith(".sc") || fileName.endsWith(".sc.rtf")) && fileName.charAt(0) != '.';
    }

    static boolean isSkipped(String folderName, Os os) {
        String name = folderName.toLowerCase(Locale.ROOT);
        return switch (name) {
            case "help", "ignore", ".git", ".svn", "_darcs", "iphone" -> true;
            case "linux", "osx", "windows" -> !name.equals(os.toString());
            case IDE_FOLDER, EDITOR_PREFIX -> false;
            default -> name.startsWith(EDITOR_PREFIX);
        };
    }

    public static boolean isOnlyForTheIde(Path file) {
        for (Path segment : file) {
            if (segment.toString().equalsIgnoreCase(IDE_FOLDER)) {
                return true;
            }
        }
        return false;
    }
}
