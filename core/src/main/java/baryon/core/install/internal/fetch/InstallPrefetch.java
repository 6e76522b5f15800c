package baryon.core.install.internal.fetch;

import baryon.core.classes.CompileRules;
import baryon.core.files.Parallel;
import baryon.core.guard.SearchPath;
import baryon.core.lockfile.LockedPackage;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.Store;
import baryon.core.repository.StoredFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * Work that an install will need, begun while it is still solving or waiting for a server. It only fills caches, so its
 * failures are dropped: the install meets them again when it does the same work itself.
 */
public final class InstallPrefetch implements AutoCloseable {
    private final LocalSuperCollider supercollider;
    private final Store store;
    private final Reporter reporter;
    private final ContentDownloader downloads;
    private final ThreadPoolExecutor unpackers = Parallel.pool(Parallel.TRANSFERS);
    private final ThreadPoolExecutor scanner = Parallel.pool(1);

    public InstallPrefetch(Workspace workspace) {
        this.supercollider = workspace.supercollider();
        this.store = workspace.repository().store();
        this.reporter = workspace.reporter();
        this.downloads = new ContentDownloader(
                workspace.sources(), workspace.repository(), workspace.settings(), reporter, false);
        // Extensions are walked again for the guard, so after the first time only the core is worth scanning ahead.
        var unused = scanner.submit(() -> supercollider.hasScanned()
                ? supercollider.classIndex().core(supercollider.os())
                : new SearchPath(SearchPath.defaults(workspace), List.of()).scan(workspace));
    }

    /** Listens to a solve for the commits that it will probably choose, and never keeps it waiting. */
    public void expect(LockedPackage likely) {
        unpackers.execute(() -> unpack(likely));
    }

    /** Ends the unpacking once the lock is known, since the plan fetches the rest. */
    public void stopUnpacking() throws IOException {
        Parallel.finish(unpackers);
    }

    private void unpack(LockedPackage likely) {
        try {
            for (StoredFile file : downloads.tree(likely)) {
                if (CompileRules.isCompiled(file.path(), supercollider.os())) {
                    Path stored = store.locate(file);
                    supercollider.classIndex().file(file.digest(), stored, stored);
                }
            }
        } catch (IOException | RuntimeException e) {
            reporter.detail("Could not unpack " + likely + " ahead: " + e.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        stopUnpacking();
        Parallel.finish(scanner);
    }
}
