package baryon.core.source.release;

import baryon.core.repository.StoredFile;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the package inside an archive, so that its paths are the same however each platform's was packed. */
final class ArchiveRoot {
    private static final Set<String> PARTS = Set.of(
            "classes/", "helpsource/", "help/", "plugins/", "resources/", "platform/", "linux/", "osx/", "windows/");

    private ArchiveRoot() {}

    /** The files without what macOS adds, and without the folders that hold them all, such as install/Name/. */
    static List<StoredFile> files(List<StoredFile> unpacked) {
        List<StoredFile> files =
                unpacked.stream().filter(file -> !isLitter(file)).toList();
        int root = 0;
        while (!files.isEmpty()) {
            String first = files.get(0).path();
            String above = first.substring(0, first.indexOf('/', root) + 1);
            if (above.isEmpty()
                    || above.endsWith(".app/")
                    || PARTS.contains(above.substring(root).toLowerCase(Locale.ROOT))
                    || !files.stream().allMatch(file -> file.path().startsWith(above))) {
                break;
            }
            root = above.length();
        }
        int cut = root;
        return files.stream().map(file -> file.at(file.path().substring(cut))).toList();
    }

    private static boolean isLitter(StoredFile file) {
        return file.fileName().startsWith("._")
                || file.fileName().equals(".DS_Store")
                || ("/" + file.path()).contains("/__MACOSX/");
    }
}
