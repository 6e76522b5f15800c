package baryon.core.clean;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Adds up the bytes that deleting some files gives back. */
final class FreedBytes {
    /** For each file with several names, how many are left. */
    private final Map<Object, Integer> namesLeft = new HashMap<>();

    private long bytes;

    /**
     * @param spared files below the path that are moved, not deleted
     * @param linked whether its files are links into the store, which counts only where links cannot be seen
     */
    void add(Path path, Set<Path> spared, boolean linked) throws IOException {
        BasicFileAttributes found = spared.contains(path) ? null : Disk.stat(path);
        if (found == null) {
            return;
        }
        if (found.isDirectory()) {
            for (Path entry : Disk.list(path)) {
                add(entry, spared, linked);
            }
        } else if (found.fileKey() == null
                || !path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            bytes += linked ? 0 : found.size();
        } else {
            int names = (Integer) Files.getAttribute(path, "unix:nlink", LinkOption.NOFOLLOW_LINKS);
            boolean last = names <= 1 || namesLeft.merge(found.fileKey(), names - 1, (left, unused) -> left - 1) == 0;
            bytes += last ? found.size() : 0;
        }
    }

    long bytes() {
        return bytes;
    }
}
