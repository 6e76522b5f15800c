package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import baryon.core.source.Once;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.registry.Archive;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryFile;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Brings content into the repository unless it is there and whole. Safe for several threads. */
final class ContentDownloader {
    private final Workspace workspace;
    private final Repository repository;
    private final boolean rehash;
    private final Map<String, Once<List<StoredFile>>> done = new ConcurrentHashMap<>();

    ContentDownloader(Workspace workspace, boolean rehash) {
        this.workspace = workspace;
        this.repository = workspace.repository();
        this.rehash = rehash;
    }

    /** The files of a package's archive or commit. */
    List<StoredFile> tree(LockedPackage locked) throws IOException {
        ContentId id = Objects.requireNonNull(Contents.of(locked));
        List<StoredFile> files = Once.in(done, id.toString(), () -> {
            List<StoredFile> present = repository.find(id, rehash);
            boolean damaged = present == null && repository.knows(id);
            try {
                return present != null ? present : fetch(locked, id);
            } catch (BaryonException e) {
                throw damaged
                        ? e.within("the repository's copy of " + locked + " is damaged, and cannot be fetched again")
                        : e.within("cannot fetch " + locked);
            }
        });
        if (!repository.isReadOnly()) {
            repository.shelves(workspace.host().os()).show(locked.name(), Contents.shelf(locked), id, files, rehash);
        }
        return files;
    }

    private List<StoredFile> fetch(LockedPackage locked, ContentId id) throws IOException {
        repository.requireWritable();
        Sources sources = workspace.sources();
        String label = locked.toString();
        if (locked.origin() instanceof Origin.Git git) {
            GitCommit commit = sources.git().commit(sources.locate(git.url()), git.commit());
            return repository.add(id, label, commit::export);
        }
        Origin.Registry release = (Origin.Registry) locked.origin();
        Path archive = repository.download(id);
        try {
            fromRegistry(locked, release, release.archive(), archive, label);
            return repository.add(id, label, sink -> Archive.unpack(archive, sink));
        } finally {
            Files.deleteIfExists(archive);
        }
    }

    /** A binary that a registry keeps apart from the archive. */
    StoredFile binary(LockedPackage locked, RegistryFile file) throws IOException {
        Origin.Registry release = (Origin.Registry) locked.origin();
        return single(
                Contents.of(file),
                file.fileName() + " of " + locked,
                target -> fromRegistry(locked, release, file, target, file.fileName()));
    }

    StoredFile asset(String owner, Asset asset, String url) throws IOException {
        Transfer transfer = workspace.sources().transfer();
        return single(
                        ContentId.file(asset.sha256(), false),
                        asset.path() + " of " + owner,
                        target -> transfer.download(url, target, -1, asset.sha256(), asset.path()))
                .at(asset.path());
    }

    private StoredFile single(ContentId id, String what, Repository.Download download) throws IOException {
        return Once.in(done, id.toString(), () -> {
                    List<StoredFile> present = repository.find(id, rehash);
                    try {
                        return present != null ? present : List.of(repository.addFile(id, download));
                    } catch (BaryonException e) {
                        throw e.within("cannot fetch " + what);
                    }
                })
                .get(0);
    }

    /** The hash is locked, so a registry that has moved can be replaced by the one that now owns the name. */
    private void fromRegistry(
            LockedPackage locked, Origin.Registry release, RegistryFile file, Path target, String label)
            throws IOException {
        Sources sources = workspace.sources();
        String written = release.registry();
        Registry recorded = written == null
                ? null
                : written.equals(Origin.Registry.BUNDLED) ? sources.bundled() : sources.registry(written);
        if (recorded == null) {
            owner(locked).download(file, target, label);
            return;
        }
        try {
            recorded.download(file, target, label);
        } catch (BaryonException first) {
            if (first.code() != ExitCode.UNREACHABLE || needsNoStandIn(recorded, sources.registries())) {
                throw first;
            }
            try {
                owner(locked).download(file, target, label);
            } catch (BaryonException second) {
                throw first;
            }
        }
    }

    private boolean needsNoStandIn(Registry recorded, List<Registry> configured) {
        return configured.contains(recorded)
                || workspace.settings().registries().isEmpty();
    }

    private Registry owner(LockedPackage locked) throws IOException {
        Sources.Listed listed = workspace.sources().find(locked.name(), null);
        if (listed == null) {
            throw new BaryonException(
                            ExitCode.UNREACHABLE, "none of the registries in the settings has " + locked.name())
                    .hint("name the registry that it was locked from: `baryon config registries LOCATION`");
        }
        return listed.registry();
    }
}
