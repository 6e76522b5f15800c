package baryon.core.repository;

import baryon.core.failure.internal.Excerpt;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Empties a folder that is leaving. Each file of the user's moves to its successor or is set aside, and only what the
 * scan shows to be Baryon's is deleted. It can be cut off at any point and begun again.
 */
final class ReplacedFolder {
    private final FolderScan scan;
    private final Path successor;
    private final Map<String, StoredFile> shipped = new HashMap<>();
    private final Path aside;
    private final List<String> moved = new ArrayList<>();
    private final List<String> setAside = new ArrayList<>();

    /**
     * @param shipped the files in the successor that are Baryon's
     * @param aside a free place for the files that have none in the successor
     */
    ReplacedFolder(FolderScan scan, Path successor, List<StoredFile> shipped, Path aside) {
        this.scan = scan;
        this.successor = successor;
        this.aside = aside;
        for (StoredFile file : scan.saved().isEmpty() ? List.<StoredFile>of() : shipped) {
            this.shipped.put(PackagePaths.folded(file.path()), file);
        }
    }

    /**
     * Gives the files that moved to the successor.
     *
     * @param owner what to call the folder
     */
    List<String> empty(String owner, Reporter reporter) throws IOException {
        try {
            for (UserFile file : scan.damaged()) {
                if (!Deletion.ifCopied(file.source(), successor.resolve(file.path()))) {
                    setAside(file.source(), file);
                }
            }
            for (UserFile file : scan.saved()) {
                keep(file);
            }
        } finally {
            if (!setAside.isEmpty()) {
                reporter.announce(
                        "Set aside " + Excerpt.first(setAside) + ", added or changed in " + owner + ": " + aside);
            }
        }
        if (!scan.deleteOwn()) {
            throw new DirectoryNotEmptyException(scan.folder().toString());
        }
        return moved;
    }

    private void keep(UserFile file) throws IOException {
        if (Disk.isFolder(file.source())) {
            return;
        }
        Path place = successor.resolve(file.path());
        boolean reachable = hasRealFolders(file.path());
        if (reachable && Deletion.ifCopied(file.source(), place)) {
            return;
        }
        if (reachable && makeRoom(file, place)) {
            move(file.source(), place);
            moved.add(file.name());
        } else {
            setAside(file.source(), file);
        }
    }

    /** Whether no link or file is in the way to a place in the successor. */
    private boolean hasRealFolders(Path path) throws IOException {
        Path folder = successor;
        for (Path segment : path) {
            if (Disk.stat(folder) != null && !Disk.isFolder(folder)) {
                return false;
            }
            folder = folder.resolve(segment);
        }
        return true;
    }

    /** A file gives way to a later save of itself. One of the package's does so only if it is what was saved over. */
    private boolean makeRoom(UserFile file, Path place) throws IOException {
        BasicFileAttributes theirs = Disk.stat(place);
        if (theirs == null) {
            return true;
        }
        StoredFile own = shipped.get(PackagePaths.folded(file.name()));
        if (!theirs.isRegularFile() || (own != null && !own.digest().equals(file.original()))) {
            return false;
        }
        if (own != null && own.isAt(place, theirs, true)) {
            // The move replaces it.
            return true;
        }
        FileTime saved = Files.getLastModifiedTime(file.source(), LinkOption.NOFOLLOW_LINKS);
        boolean later = saved.compareTo(theirs.lastModifiedTime()) > 0;
        if (later) {
            setAside(place, file);
        }
        return later;
    }

    private void setAside(Path source, UserFile file) throws IOException {
        if (Disk.stat(source) != null && !Disk.isFolder(source)) {
            move(source, aside.resolve(file.path()));
            setAside.add(file.name());
        }
    }

    static void move(Path from, Path to) throws IOException {
        Files.createDirectories(to.resolveSibling(""));
        try {
            Disk.rename(from, to);
        } catch (AccessDeniedException lockedFolder) {
            if (Disk.isFolder(from)) {
                throw lockedFolder;
            }
            Files.copy(from, to, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.REPLACE_EXISTING);
            Deletion.ifCopied(from, to);
        }
    }
}
