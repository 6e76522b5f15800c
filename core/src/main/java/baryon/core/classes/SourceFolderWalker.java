package baryon.core.classes;

import baryon.core.files.Disk;
import baryon.core.host.FinderAlias;
import baryon.core.host.Os;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks folders as sclang does. It follows links and Finder aliases, and knows a folder by its path as spelled, so a
 * folder that is reached under two names is compiled twice, and its classes really are duplicates.
 */
final class SourceFolderWalker {
    /** A source file. The attributes are those of a link only when the link leads nowhere. */
    record Found(Path path, BasicFileAttributes attributes) {}

    private final Set<Path> closed;
    private final Os os;
    private final Set<Path> followedLinks = new HashSet<>();
    private final List<Found> found = new ArrayList<>();

    private SourceFolderWalker(Collection<Path> excluded, Os os) {
        this.closed = new HashSet<>(excluded);
        this.os = os;
    }

    static List<Found> find(List<Path> roots, Collection<Path> excluded, Os os) throws IOException {
        SourceFolderWalker walk = new SourceFolderWalker(excluded, os);
        for (Path root : roots) {
            walk.folder(root);
        }
        return walk.found;
    }

    private void folder(Path folder) throws IOException {
        if (CompileRules.isSkipped(Disk.name(folder), os) || !closed.add(folder) || isLinkMetAgain(folder)) {
            return;
        }
        List<Path> entries;
        try {
            entries = Disk.list(folder);
        } catch (AccessDeniedException e) {
            return;
        }
        for (Path entry : entries) {
            visit(entry);
        }
    }

    private void visit(Path entry) throws IOException {
        BasicFileAttributes attributes = attributes(entry);
        if (attributes == null || attributes.isOther()) {
            return;
        }
        if (attributes.isDirectory()) {
            folder(entry);
            return;
        }
        Path original = os == Os.OSX && mayBeAlias(Disk.name(entry)) ? FinderAlias.target(entry) : null;
        if (original != null) {
            if (followedLinks.add(entry)) {
                visit(original);
            }
        } else if (CompileRules.isSource(Disk.name(entry)) && !closed.contains(entry)) {
            found.add(new Found(entry, attributes));
        }
    }

    /** Only a file's content shows an alias. These are the files that come by the thousand, and lead to no class. */
    private static boolean mayBeAlias(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "wav", "aif", "aiff", "flac", "schelp", "scd", "html", "png" -> name.indexOf('.') < 0;
            default -> true;
        };
    }

    /** Following each link once shows the duplicates that a loop causes, and still ends. */
    private boolean isLinkMetAgain(Path folder) throws IOException {
        return Files.isSymbolicLink(folder)
                && !followedLinks.add(
                        folder.toAbsolutePath().resolveSibling("").toRealPath().resolve(Disk.name(folder)));
    }

    private static @Nullable BasicFileAttributes attributes(Path entry) throws IOException {
        try {
            return Files.readAttributes(entry, BasicFileAttributes.class);
        } catch (IOException e) {
            return Files.isSymbolicLink(entry) ? Disk.stat(entry) : null;
        }
    }
}
