package baryon.core.bundle.internal;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.install.internal.fetch.BinarySelector;
import baryon.core.install.internal.fetch.ContentDownloader;
import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.install.internal.fetch.FolderPackages;
import baryon.core.install.internal.fetch.RepositoryPackages;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Manifest;
import baryon.core.plugin.Architecture;
import baryon.core.plugin.PlatformChoice;
import baryon.core.plugin.Target;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import baryon.core.source.release.Releases;
import baryon.core.supercollider.Targets;
import java.io.IOException;
import java.util.List;

/** What an install on a machine of some platform, with this SuperCollider, would give its servers. */
public final class PlatformPlugins {
    private final Workspace workspace;
    private final Manifest manifest;
    private final ExcludedFiles excluded;
    private final PlatformChoice platform;
    private final RepositoryPackages kept;
    private final FolderPackages inPlace;

    PlatformPlugins(Workspace workspace, Documents documents, Os os, Architecture architecture) throws IOException {
        this.workspace = workspace;
        this.manifest = documents.manifest();
        Lock lock = documents.lockOrEmpty();
        this.excluded = new ExcludedFiles(manifest, manifest.dependencies(), lock);
        Host host = workspace.host();
        Target here = Targets.of(host, workspace.supercollider().installation());
        boolean elsewhere = here.os() != os || here.architecture() != architecture;
        // Another machine's libraries are unknown, as are those below a root that lists none.
        Host machine = elsewhere
                ? new Host(
                        os,
                        "",
                        "",
                        host.environment(),
                        host.workingDirectory(),
                        workspace.project().hidden())
                : host;
        // That a platform lacks a plugin is said once, for all of them.
        Reporter silent = new Warnings();
        BinarySelector binaries = new BinarySelector(
                machine, workspace.supercollider(), lock, workspace.settings().scVersion(), silent);
        if (elsewhere) {
            binaries.aimAt(new Target(os, null, architecture, here.supercollider()));
        }
        this.platform = new PlatformChoice(os, architecture);
        Repository repository = workspace.repository();
        ContentDownloader downloads =
                new ContentDownloader(workspace.sources(), repository, workspace.settings(), silent, false);
        this.kept = new RepositoryPackages(downloads, binaries, repository.store(), List.of(), silent);
        this.inPlace = new FolderPackages(downloads, binaries, repository, host, false);
    }

    /** Each under its path in the servers' folder. */
    List<StoredFile> of(LockedPackage locked) throws IOException {
        // Only a Mac can open a disk image, so a bundle that is made elsewhere lacks those plugins, and says so.
        if (locked.origin() instanceof Origin.Archive release
                && !workspace
                        .sources()
                        .releases(workspace.repository())
                        .opens(Releases.archiveFor(platform, release.files()))) {
            return List.of();
        }
        List<String> without = excluded.of(locked.name());
        return (locked.origin() instanceof Origin.Local local
                        ? inPlace.dependency(locked.name().toString(), workspace.place(local), without)
                        : kept.fetch(locked, without))
                .plugins();
    }

    List<StoredFile> ofProject() throws IOException {
        return inPlace.project("this project", workspace.project().folder(), manifest)
                .plugins();
    }
}
