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

    void add(Path path) throws IOException {
        add(path, Set.of(), false);
    }

    /**
     * Where links cannot be counted, as on Windows, its files are all taken for links into the store.
     *
     * @param spared files below the path that are moved, not deleted
     */
    void addFolderOfLinks(Path folder, Set<Path> spared) throws IOException {
        add(folder, spared, true);
    }

    private void add(Path path, Set<Path> spared, boolean linked) throws IOException {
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
