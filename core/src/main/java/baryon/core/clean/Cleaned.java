package baryon.core.clean;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What cleaning dropped, or would drop.
 *
 * @param packages each as its name and its version or commit
 * @param projects where each project was
 * @param caches how many git clones and unfinished downloads
 * @param files how many files of the store
 * @param setAside the user's files, each by where it was, with where it goes
 * @param bytes freed on the disk: a file with several names counts once, and only when its last name goes
 */
public record Cleaned(
        List<String> packages, List<String> projects, int caches, int files, Map<Path, Path> setAside, long bytes) {
    public boolean isEmpty() {
        return packages.isEmpty() && projects.isEmpty() && caches == 0 && files == 0 && bytes == 0;
    }
}
