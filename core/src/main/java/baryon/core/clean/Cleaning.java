package baryon.core.clean;

import baryon.core.files.Disk;
import baryon.core.files.Transaction;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.repository.Holdings;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The command {@code clean}. Whatever names a file goes before that file, so a kill at any moment leaves a repository
 * that is only less clean.
 */
public final class Cleaning {
    private final Workspace workspace;
    private final Repository repository;
    private final Holdings holdings;
    private final ContentInUse needs;
    private final List<Path> doomed = new ArrayList<>();
    private final Map<Path, Path> setAside = new LinkedHashMap<>();
    private final FreedBytes tally = new FreedBytes();

    /** One cleaning, to be run once. */
    public Cleaning(Workspace workspace) {
        this.workspace = workspace;
        this.repository = workspace.repository();
        this.holdings = new Holdings(repository);
        this.needs = new ContentInUse(workspace, holdings);
    }

    /** With {@code forgetAbsent}, a project that is out of reach is taken for one that is gone. */
    public Cleaned run(boolean dryRun, boolean forgetAbsent) throws IOException {
        if (!holdings.exist()) {
            return new Cleaned(List.of(), List.of(), 0, 0, Map.of(), 0);
        }
        try (RepositoryLock unused = workspace.enter()) {
            needs.addProject(workspace.project().folder());
            needs.addProject(Project.global(workspace.host()).folder());
            List<String> projects = dropProjects(forgetAbsent);
            List<Holdings.Shelf> shelves = dropShelves();
            int files = dropContent();
            int caches = dropCaches();
            if (!dryRun) {
                repository.requireWritable();
                workspace.reporter().beforeChanges();
                carryOut(shelves);
            }
            List<String> packages = shelves.stream()
                    .map(shelf -> Disk.below(repository.root(), shelf.folder()).replace('/', ' '))
                    .toList();
            return new Cleaned(packages, projects, caches, files, setAside, tally.bytes());
        }
    }

    private List<String> dropProjects(boolean forgetAbsent) throws IOException {
        ProjectLocator whereabouts = new ProjectLocator(workspace);
        List<String> gone = new ArrayList<>();
        for (ProjectFolder folder : holdings.projects()) {
            Set<Path> projects = whereabouts.projectsOf(folder);
            List<Path> owners = folder.owners();
            String place = owners.isEmpty() ? folder.id() : owners.get(0).toString();
            boolean away = false;
            for (Path owner : projects.isEmpty() && !forgetAbsent ? owners : List.<Path>of()) {
                away |= whereabouts.isOutOfReach(owner);
            }
            boolean interrupted = Disk.list(folder.path()).stream().anyMatch(Transaction::isTransient);
            // A first install that was killed has yet to say whose folder this is.
            if (projects.isEmpty() && !away && !(interrupted && owners.isEmpty() && !forgetAbsent)) {
                drop(folder.path(), holdings.usersFiles(folder));
                gone.add(place);
                continue;
            }
            needs.addFolder(folder);
            for (Path project : projects) {
                needs.addProject(project);
            }
            if (projects.isEmpty() || interrupted) {
                needs.addUnseenLock();
            }
            if (away) {
                workspace
                        .reporter()
                        .note(
                                "Keeping the packages of " + place
                                        + ", whose drive may be unplugged. If it is gone for good: baryon clean --forget-absent");
            }
        }
        return gone;
    }

    private List<Holdings.Shelf> dropShelves() throws IOException {
        List<Holdings.Shelf> dropped = new ArrayList<>();
        for (Holdings.Shelf shelf : holdings.shelves()) {
            if (!needs.include(shelf.content())) {
                drop(shelf.folder(), holdings.usersFiles(shelf));
                drop(shelf.label());
                dropped.add(shelf);
            }
        }
        return dropped;
    }

    /** Gives the number of stored files that go. */
    private int dropContent() throws IOException {
        for (Map.Entry<Path, ContentId> listing : holdings.listings().entrySet()) {
            if (!needs.include(listing.getValue())) {
                drop(listing.getKey());
            }
        }
        int before = doomed.size();
        Set<Path> staying = needs.storedFiles();
        for (Path file : holdings.storedFiles()) {
            if (!staying.contains(file)) {
                drop(file);
            }
        }
        return doomed.size() - before;
    }

    /** Gives the number of clones and downloads that go. */
    private int dropCaches() throws IOException {
        for (Path releases : Disk.list(repository.cache().resolve("releases"))) {
            if (!needs.includeCache(Disk.name(releases))) {
                drop(releases);
            }
        }
        int before = doomed.size();
        for (Path clone : Disk.list(repository.cache().resolve("git"))) {
            if (!needs.includeCache(Disk.name(clone))) {
                drop(clone);
            }
        }
        for (Map.Entry<Path, ContentId> download : holdings.downloads().entrySet()) {
            // One that is needed and unfinished will be resumed.
            if (!needs.include(download.getValue()) || repository.knows(download.getValue())) {
                drop(download.getKey());
            }
        }
        return doomed.size() - before;
    }

    private void drop(Path path) throws IOException {
        doomed.add(path);
        tally.add(path, Set.of(), false);
    }

    /** Drops a folder of links, apart from the user's files in it. */
    private void drop(Path folder, List<Path> usersFiles) throws IOException {
        Path attic = holdings.attic(folder);
        for (Path file : usersFiles) {
            setAside.put(file, attic.resolve(folder.relativize(file)));
        }
        doomed.add(folder);
        tally.add(folder, setAside.keySet(), true);
    }

    private void carryOut(List<Holdings.Shelf> shelves) throws IOException {
        for (Map.Entry<Path, Path> move : setAside.entrySet()) {
            Files.createDirectories(move.getValue().resolveSibling(""));
            Files.move(move.getKey(), move.getValue());
        }
        for (Path path : doomed) {
            holdings.discard(path);
        }
        for (Holdings.Shelf shelf : shelves) {
            Path name = shelf.folder().resolveSibling("");
            if (Disk.list(name).isEmpty()) {
                Files.deleteIfExists(name);
            }
        }
    }
}
