package baryon.core.repository;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A package's folder after another has taken its place, or after its removal. The user may have saved into it up to the
 * last moment, even between a kill and the next command, so it is searched once more before it is deleted.
 */
final class ReplacedFolder {
    private final Path old;
    private final Path successor;
    private final Path attic;
    private final List<String> setAside = new ArrayList<>();

    /** @param attic a free place for the files that have none in the successor */
    ReplacedFolder(Path old, Path successor, Path attic) {
        this.old = old;
        this.successor = successor;
        this.attic = attic;
    }

    /**
     * Moves out every file of the user's that the successor does not hold.
     *
     * @param shipped the paths in the successor that are Baryon's
     * @return the paths of those that were set aside
     */
    List<String> rescue(Survey survey, Set<String> shipped) throws IOException {
        for (String path : survey.modified()) {
            if (!isCarried(path)) {
                setAside(old, path);
            }
        }
        for (String path : survey.foreign()) {
            if (isCarried(path)) {
                continue;
            }
            if (shipped.contains(path) || !hasRoom(path)) {
                setAside(old, path);
            } else {
                // An earlier save of the same file, which was carried over before this one was made.
                setAside(successor, path);
                move(old.resolve(path), successor.resolve(path));
            }
        }
        return setAside;
    }

    private boolean isCarried(String path) throws IOException {
        Path here = old.resolve(path);
        Path there = successor.resolve(path);
        BasicFileAttributes mine = Disk.stat(here);
        BasicFileAttributes theirs = Disk.stat(there);
        if (mine == null || theirs == null) {
            return mine == null;
        }
        if (mine.isSymbolicLink() && theirs.isSymbolicLink()) {
            return Files.readSymbolicLink(here).equals(Files.readSymbolicLink(there));
        }
        if (mine.isRegularFile() && theirs.isRegularFile()) {
            // This reads nothing when they are links to one file.
            return Files.mismatch(here, there) < 0;
        }
        return mine.isDirectory() && theirs.isDirectory();
    }

    /** Whether real folders lead to that place in the successor, and nothing newer is in it. */
    private boolean hasRoom(String path) throws IOException {
        for (String above = path; !above.isEmpty(); ) {
            above = PackagePaths.parent(above);
            BasicFileAttributes folder = Disk.stat(successor.resolve(above));
            if (folder == null ? above.isEmpty() : !folder.isDirectory()) {
                return false;
            }
        }
        BasicFileAttributes mine = Objects.requireNonNull(Disk.stat(old.resolve(path)));
        BasicFileAttributes theirs = Disk.stat(successor.resolve(path));
        return theirs == null
                || (theirs.isRegularFile() && mine.lastModifiedTime().compareTo(theirs.lastModifiedTime()) > 0);
    }

    private void setAside(Path folder, String path) throws IOException {
        BasicFileAttributes found = Disk.stat(folder.resolve(path));
        if (found != null && !found.isDirectory()) {
            move(folder.resolve(path), attic.resolve(path));
            setAside.add(path);
        }
    }

    static void move(Path from, Path to) throws IOException {
        Files.createDirectories(to.resolveSibling(""));
        try {
            Disk.rename(from, to);
        } catch (AccessDeniedException lockedFolder) {
            Files.copy(from, to, LinkOption.NOFOLLOW_LINKS);
        }
    }
}
