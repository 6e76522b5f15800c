package baryon.core.clean;

import baryon.core.files.Disk;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.repository.Holdings;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import java.io.IOException;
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
    private final List<Step> steps = new ArrayList<>();
    private final Map<Path, Path> setAside = new LinkedHashMap<>();
    private final FreedBytes freed = new FreedBytes();
    private boolean dropsLastCopies;
    private boolean dropsUndo;

    /** Everything is decided before the first of these is taken. */
    private interface Step {
        void take() throws IOException;
    }

    /** One cleaning, to be run once. */
    public Cleaning(Workspace workspace) {
        this.workspace = workspace;
        this.repository = workspace.repository();
        this.holdings = new Holdings(repository);
        this.needs = new ContentInUse(workspace.host(), repository.store(), holdings, workspace.reporter());
    }

    /** Has it drop even the commits that could not be fetched again. */
    public Cleaning withLastCopies() {
        dropsLastCopies = true;
        return withoutUndo();
    }

    /** Has it drop what only an undo would need. */
    public Cleaning withoutUndo() {
        dropsUndo = true;
        return this;
    }

    /** With {@code forgetAbsent}, a project that is out of reach is taken for one that is gone. */
    public Cleaned run(boolean dryRun, boolean forgetAbsent) throws IOException {
        if (!holdings.exist()) {
            return new Cleaned(List.of(), List.of(), 0, 0, Map.of(), 0);
        }
        try (RepositoryLock unused = workspace.enter()) {
            needs.addClone(workspace.settings().quarksDirectory());
            needs.addProject(workspace.project().folder());
            needs.addProject(Project.global(workspace.host()).folder());
            List<String> projects = dropProjects(forgetAbsent);
            if (!dropsUndo) {
                keepForUndo();
            }
            keepLastCopies();
            List<String> packages = dropShelves();
            int files = dropContent();
            int caches = dropCaches();
            if (!dryRun) {
                repository.requireWritable();
                workspace.reporter().beforeChanges();
                for (Step step : steps) {
                    step.take();
                }
            }
            return new Cleaned(packages, projects, caches, files, setAside, freed.bytes());
        }
    }

    private List<String> dropProjects(boolean forgetAbsent) throws IOException {
        ProjectLocator locator =
                new ProjectLocator(workspace.host(), workspace.project().folder());
        List<String> gone = new ArrayList<>();
        for (ProjectFolder folder : holdings.projects()) {
            Set<Path> projects = locator.projectsOf(folder);
            List<Path> owners = folder.owners();
            String place = owners.isEmpty() ? folder.id() : owners.get(0).toString();
            boolean away = false;
            for (Path owner : projects.isEmpty() && !forgetAbsent ? owners : List.<Path>of()) {
                away |= locator.isOutOfReach(owner);
            }
            boolean interrupted = !folder.isSettled();
            // A first install that was killed has yet to say whose folder this is.
            if (projects.isEmpty() && !away && !(interrupted && owners.isEmpty() && !forgetAbsent)) {
                Map<Path, Path> places = holdings.placesFor(folder);
                setAside.putAll(places);
                freed.addFolderOfLinks(folder.path(), places.keySet());
                steps.add(() -> holdings.drop(folder, places));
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

    private List<Holdings.Shelf> unusedShelves() throws IOException {
        return holdings.shelves().stream()
                .filter(shelf -> !needs.include(shelf.content()))
                .toList();
    }

    private void keepForUndo() throws IOException {
        List<Holdings.Shelf> unused = unusedShelves();
        needs.addHistories();
        List<String> kept = unused.stream()
                .filter(shelf -> needs.include(shelf.content()))
                .map(shelf -> Disk.name(shelf.folder().resolveSibling("")))
                .distinct()
                .toList();
        if (!kept.isEmpty()) {
            workspace
                    .reporter()
                    .note("Keeping earlier versions for undo: " + String.join(", ", kept)
                            + ". To drop them: baryon clean --forget-undo");
        }
    }

    private void keepLastCopies() throws IOException {
        for (LastCopies.LastCopy copy : new LastCopies(repository, workspace.sources()).among(unusedShelves())) {
            String what = label(copy.shelf()) + ", which may be the last copy: " + copy.reason() + ".";
            if (dropsLastCopies) {
                workspace.reporter().announce("Not keeping " + what);
                continue;
            }
            workspace.reporter().announce("Keeping " + what + " To drop it: baryon clean --force");
            needs.add(copy.shelf().content());
            if (copy.url() != null) {
                needs.addClone(copy.url());
            }
        }
    }

    private static String label(Holdings.Shelf shelf) {
        return Disk.name(shelf.folder().resolveSibling("")) + " " + Disk.name(shelf.folder());
    }

    private List<String> dropShelves() throws IOException {
        List<String> dropped = new ArrayList<>();
        for (Holdings.Shelf shelf : unusedShelves()) {
            Map<Path, Path> places = holdings.placesFor(shelf);
            setAside.putAll(places);
            freed.addFolderOfLinks(shelf.folder(), places.keySet());
            freed.add(shelf.label());
            steps.add(() -> holdings.drop(shelf, places));
            dropped.add(label(shelf));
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
        int before = steps.size();
        Set<Path> staying = needs.storedFiles();
        for (Path file : holdings.storedFiles()) {
            if (!staying.contains(file)) {
                drop(file);
            }
        }
        return steps.size() - before;
    }

    /** Gives the number of clones and downloads that go. */
    private int dropCaches() throws IOException {
        for (Path releases : holdings.caches("releases")) {
            if (!needs.includeCache(Disk.name(releases))) {
                drop(releases);
            }
        }
        int before = steps.size();
        for (Path clone : holdings.caches("git")) {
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
        return steps.size() - before;
    }

    private void drop(Path path) throws IOException {
        steps.add(() -> holdings.discard(path));
        freed.add(path);
    }
}
