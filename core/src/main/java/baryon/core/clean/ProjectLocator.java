package baryon.core.clean;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.manifest.ManifestFile;
import baryon.core.project.ProjectRecord;
import baryon.core.repository.ProjectFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the project that a folder in the repository belongs to, also after a move. */
final class ProjectLocator {
    private static final int DEEPEST = 4;
    private static final int MOST_FOLDERS = 20_000;
    private static final List<String> MOUNT_FOLDERS = List.of("Volumes", "media", "mnt", "run/media");
    /** In the home of a Mac or of Windows: large, and never where a piece is kept. */
    private static final Set<String> PASSED_OVER = Set.of("Library", "AppData", "node_modules");

    private final Host host;
    private final Path current;
    private final Map<String, Set<Path>> seen = new HashMap<>();
    private final Set<Path> searched = new HashSet<>();

    /** @param current the project that the command runs in */
    ProjectLocator(Host host, Path current) {
        this.host = host;
        this.current = current;
    }

    /** The projects that use a folder: where it says, where the command runs, near the old place, or in the home. */
    Set<Path> projectsOf(ProjectFolder folder) throws IOException {
        Set<Path> projects = new LinkedHashSet<>();
        List<Path> owners = folder.owners();
        for (Path owner : owners) {
            Set<String> ids = folderIdsOf(owner);
            // Its record is not in version control, and `git clean` takes it away.
            if (ids.contains(folder.id()) || (ids.isEmpty() && ManifestFile.in(owner) != null)) {
                projects.add(owner);
            }
        }
        if (folderIdsOf(current).contains(folder.id())) {
            projects.add(current);
        }
        if (projects.isEmpty()) {
            for (Path owner : owners) {
                search(owner.resolveSibling(""));
                search(owner.resolveSibling("").resolveSibling(""));
            }
            search(host.home());
            projects.addAll(seen.getOrDefault(folder.id(), Set.of()));
        }
        return projects;
    }

    private static Set<String> folderIdsOf(Path project) {
        try {
            return ProjectRecord.folderIds(project);
        } catch (IOException e) {
            return Set.of();
        }
    }

    /** Nearest folders first, and only so many, as a home can be vast. */
    private void search(Path start) {
        if (!start.isAbsolute() || start.getParent() == null || !searched.add(start)) {
            return;
        }
        List<Path> level = List.of(start);
        int budget = MOST_FOLDERS;
        for (int depth = 0; depth <= DEEPEST; depth++) {
            List<Path> next = new ArrayList<>();
            for (Path folder : level) {
                if (budget-- == 0) {
                    return;
                }
                if (Files.isRegularFile(ProjectRecord.file(folder))) {
                    for (String id : folderIdsOf(folder)) {
                        seen.computeIfAbsent(id, key -> new TreeSet<>()).add(folder);
                    }
                }
                next.addAll(depth < DEEPEST ? foldersIn(folder) : List.of());
            }
            level = next;
        }
    }

    private static List<Path> foldersIn(Path folder) {
        try {
            return Disk.list(folder).stream()
                    .filter(entry -> !Disk.name(entry).startsWith(".") && !PASSED_OVER.contains(Disk.name(entry)))
                    .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Whether a place cannot be looked at, as on a drive that is unplugged, so that its project may well exist. */
    boolean isOutOfReach(Path owner) throws IOException {
        Path parent = owner.getParent();
        // A path that Windows wrote reads here as one name with backslashes.
        if (parent == null || Disk.name(owner).contains("\\") || !Files.isReadable(parent)) {
            return true;
        }
        if (Files.exists(owner) && !Files.isReadable(owner)) {
            return true;
        }
        for (String name : MOUNT_FOLDERS) {
            Path mounts = host.root().resolve(name);
            if (owner.startsWith(mounts)) {
                // An unused mount point is either removed, or left as an empty folder.
                boolean wholeDrive = owner.getNameCount() - mounts.getNameCount() <= (name.contains("media") ? 2 : 1);
                return Disk.list(parent).isEmpty()
                        || (wholeDrive && Disk.list(owner).isEmpty());
            }
        }
        return false;
    }
}
