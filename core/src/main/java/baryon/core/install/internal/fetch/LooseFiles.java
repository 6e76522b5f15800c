package baryon.core.install.internal.fetch;

import baryon.core.files.Disk;
import baryon.core.plugin.LoosePlugins;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a package that is used in place, among which there may be plugins. */
final class LooseFiles extends SimpleFileVisitor<Path> {
    /** By their paths in the package. */
    final SortedMap<String, Path> files = new TreeMap<>();

    final List<Path> folders = new ArrayList<>();
    private final Path root;
    private final List<String> excluded;

    LooseFiles(Path root, List<String> excluded) throws IOException {
        this.root = root;
        this.excluded = excluded;
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        if (!folder.equals(root) && isLeftOut(folder)) {
            return FileVisitResult.SKIP_SUBTREE;
        }
        folders.add(folder);
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile() && !isLeftOut(file) && Files.isReadable(file)) {
            files.put(Disk.below(root, file), file);
        }
        return FileVisitResult.CONTINUE;
    }

    /** A folder that cannot be read, or a link that leads in a circle, holds nothing for the servers. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        return FileVisitResult.CONTINUE;
    }

    private boolean isLeftOut(Path entry) {
        String path = Disk.below(root, entry);
        return LoosePlugins.isPassedOver(path) || ExcludedFiles.covers(excluded, path);
    }
}
