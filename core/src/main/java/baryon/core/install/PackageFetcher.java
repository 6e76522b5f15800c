package baryon.core.install;

import baryon.core.install.internal.fetch.BinarySelector;
import baryon.core.install.internal.fetch.ContentDownloader;
import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.install.internal.fetch.FolderPackages;
import baryon.core.install.internal.fetch.OfficialRelease;
import baryon.core.install.internal.fetch.RepositoryPackages;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Manifest;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.repository.Repository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Gathers a package's files, the binaries that fit and its assets. Safe for several threads. */
public final class PackageFetcher {
    private final Workspace workspace;
    private final RepositoryPackages kept;
    private final FolderPackages inPlace;
    final OfficialRelease official;

    PackageFetcher(Workspace workspace, Lock lock, InstallOptions options) {
        this.workspace = workspace;
        Repository repository = workspace.repository();
        Reporter reporter = workspace.reporter();
        ContentDownloader downloads = new ContentDownloader(
                workspace.sources(), repository, workspace.settings(), reporter, options.rehash());
        BinarySelector binaries = new BinarySelector(
                workspace.host(),
                workspace.supercollider(),
                lock,
                workspace.settings().scVersion(),
                reporter);
        this.official = new OfficialRelease(
                downloads, workspace.supercollider(), workspace.host(), workspace.settings(), reporter);
        this.kept = new RepositoryPackages(downloads, binaries, repository.store(), options.platforms(), reporter);
        this.inPlace = new FolderPackages(downloads, binaries, repository, workspace.host(), options.rehash());
    }

    /** Whether a package has a file or folder, for finding what an exclusion means. */
    boolean holds(LockedPackage locked, String path) throws IOException {
        return locked.origin() instanceof Origin.Local local
                ? ExcludedFiles.locate(workspace.place(local), path) != null
                : kept.holds(locked, path);
    }

    FetchedPackage fetch(LockedPackage locked, List<String> excluded) throws IOException {
        return locked.origin() instanceof Origin.Local local
                ? inPlace.dependency(locked.name().toString(), workspace.place(local), excluded)
                : kept.fetch(locked, excluded);
    }

    /** The project itself. */
    FetchedPackage inPlace(String owner, Path folder, Manifest manifest) throws IOException {
        return inPlace.project(owner, folder, manifest);
    }
}
