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
    private final List<Path> ignored = new ArrayList<>();
    private Path start;

    LooseFiles(Path root, List<String> excluded) throws IOException {
        this.root = root;
        this.start = root;
        this.excluded = excluded;
        walk(root);
        // Such a folder may hold anything, so it is entered only where there is a plugin whose libraries it may have.
        for (Path folder : BinarySelector.hasLoosePlugins(files.keySet()) ? List.copyOf(ignored) : List.<Path>of()) {
            walk(folder);
        }
    }

    private void walk(Path folder) throws IOException {
        start = folder;
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        if (!folder.equals(start) && isLeftOut(folder)) {
            // A repository inside the project keeps its packages in a folder of that name.
            if (Disk.name(folder).equalsIgnoreCase("ignore") && !Files.exists(folder.resolveSibling(".store"))) {
                ignored.add(folder);
            }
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
        return LoosePlugins.isPassedOver(Disk.below(start, entry))
                || ExcludedFiles.covers(excluded, Disk.below(root, entry));
    }
}
