package baryon.core.clean;

import baryon.core.failure.BaryonException;
import baryon.core.files.Text;
import baryon.core.history.internal.History;
import baryon.core.history.internal.HistoryEntry;
import baryon.core.host.Host;
import baryon.core.install.Contents;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockReader;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.Project;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.Holdings;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Store;
import baryon.core.repository.StoredFile;
import baryon.core.source.git.GitSource;
import baryon.core.source.git.GitUrl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the projects that remain need of the repository. */
final class ContentInUse {
    private static final int UNDOABLE = 10;

    private final Host host;
    private final Store store;
    private final Reporter reporter;
    private final Holdings holdings;
    private final Set<ContentId> content = new HashSet<>();
    private final Set<Path> linked = new HashSet<>();
    private final Set<String> clones = new HashSet<>();
    private final Set<Path> projects = new HashSet<>();
    private boolean lockUnseen;

    ContentInUse(Host host, Store store, Holdings holdings, Reporter reporter) {
        this.host = host;
        this.store = store;
        this.reporter = reporter;
        this.holdings = holdings;
    }

    void addClone(String url) {
        clones.add(GitSource.cacheName(url));
    }

    void add(ContentId id) {
        content.add(id);
    }

    /** What a project's folder was last made from. */
    void addFolder(ProjectFolder folder) throws IOException {
        for (String line : folder.uses()) {
            ContentId id = Holdings.contentOf(line);
            if (id != null) {
                content.add(id);
            }
        }
        for (String member : folder.members()) {
            for (StoredFile file : folder.member(member).placed()) {
                linked.add(store.locate(file));
            }
        }
    }

    /** What a project's lock and manifest name, installed or not, for every platform. */
    void addProject(Path folder) throws IOException {
        if (!projects.add(folder)) {
            return;
        }
        try {
            Lock lock = LockReader.read(folder.resolve(Lock.FILE), new Warnings());
            for (LockedPackage locked : lock == null ? List.<LockedPackage>of() : lock.packages()) {
                add(locked, folder);
            }
            addAssetsOf(ManifestFile.in(folder));
        } catch (BaryonException | IOException e) {
            reporter.warn("keeping what " + folder + " may need, as it cannot be read\n" + e.getMessage());
            addUnseenLock();
        }
    }

    /** What the projects had before each of their last changes, so that an undo needs no source. */
    void addHistories() {
        for (Path folder : projects) {
            try {
                for (HistoryEntry change : new History(Project.at(folder), null).before(Integer.MAX_VALUE, UNDOABLE)) {
                    for (LockedPackage locked : change.before().lock().packages()) {
                        add(locked, folder);
                    }
                }
            } catch (BaryonException | IOException e) {
                reporter.warn("cannot read the history of " + folder + "\n" + e.getMessage());
            }
        }
    }

    /** Only a lock says whose the binaries for other platforms are, so without it all of them stay. */
    void addUnseenLock() {
        lockUnseen = true;
    }

    private void add(LockedPackage locked, Path project) throws IOException {
        if (locked.origin() instanceof Origin.Local local) {
            addAssetsOf(ManifestFile.in(host.resolve(project, local.path())));
            return;
        }
        if (locked.origin() instanceof Origin.Registry release) {
            release.plugins().forEach(plugin -> content.add(Contents.of(plugin)));
        } else if (locked.origin() instanceof Origin.Git git) {
            String url = git.url();
            addClone(GitUrl.looksLikeUrl(url) ? url : host.resolve(project, url).toString());
        }
        for (ContentId id : Contents.all(locked)) {
            content.add(id);
            for (StoredFile file : holdings.filesOf(id)) {
                if (file.path().equalsIgnoreCase(Manifest.FILE)) {
                    addAssetsOf(store.locate(file));
                }
            }
        }
    }

    private void addAssetsOf(@Nullable Path manifest) throws IOException {
        if (manifest != null
                && Files.exists(manifest)
                && Text.read(manifest).content().contains("assets")) {
            for (Asset asset : ManifestReader.read(manifest, new Warnings()).assets()) {
                content.add(ContentId.file(asset.sha256(), false));
            }
        }
    }

    boolean include(ContentId id) {
        boolean single = id.kind() == ContentId.Kind.FILE || id.kind() == ContentId.Kind.EXECUTABLE;
        return content.contains(id) || (lockUnseen && single);
    }

    /** Whether a clone, or the list of releases that is named after it, is of a repository that some lock names. */
    boolean includeCache(String name) {
        return clones.contains(name) || clones.contains(name.substring(0, Math.max(0, name.lastIndexOf('-'))));
    }

    /** The files of the store that stay. */
    Set<Path> storedFiles() throws IOException {
        Set<Path> files = new HashSet<>(linked);
        for (ContentId id : holdings.listings().values()) {
            for (StoredFile file : include(id) ? holdings.filesOf(id) : List.<StoredFile>of()) {
                files.add(store.locate(file));
            }
        }
        return files;
    }
}
