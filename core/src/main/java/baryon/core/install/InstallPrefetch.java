package baryon.core.install;

import baryon.core.classes.CompileRules;
import baryon.core.files.Parallel;
import baryon.core.guard.SearchPath;
import baryon.core.lockfile.LockedPackage;
import baryon.core.project.Workspace;
import baryon.core.repository.StoredFile;
import baryon.core.solve.Resolution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * Work that an install will need, begun while it is still solving or waiting for a server. It only fills caches, so its
 * failures are dropped: the install meets them again when it does the same work itself.
 */
final class InstallPrefetch implements AutoCloseable {
    private final Workspace workspace;
    private final ContentDownloader downloads;
    private final ThreadPoolExecutor scanner = Parallel.pool(1);

    InstallPrefetch(Workspace workspace) {
        this.workspace = workspace;
        this.downloads = new ContentDownloader(workspace, false);
        if (!workspace.supercollider().hasScanned()) {
            scanner.execute(this::scanDefaults);
        }
    }

    private void scanDefaults() {
        try {
            new SearchPath(SearchPath.defaults(workspace), List.of()).scan(workspace);
        } catch (IOException | RuntimeException e) {
            workspace.reporter().detail("Could not scan ahead: " + e.getMessage());
        }
    }

    /** A resolution that unpacks each commit which it has fetched and will probably choose. */
    Resolution resolution() {
        return new Resolution(workspace, this::unpack);
    }

    private void unpack(LockedPackage likely) {
        try {
            for (StoredFile file : downloads.tree(likely)) {
                if (CompileRules.isCompiled(file.path(), workspace.host().os())) {
                    Path stored = workspace.repository().store().locate(file);
                    workspace.supercollider().classIndex().file(file.digest(), stored, stored);
                }
            }
        } catch (IOException | RuntimeException e) {
            workspace.reporter().detail("Could not unpack " + likely + " ahead: " + e.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        Parallel.finish(scanner);
    }
}
