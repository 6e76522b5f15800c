package baryon.core.install.internal.fetch;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Deletion;
import baryon.core.files.Text;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.plugin.PlatformChoice;
import baryon.core.report.Reporter;
import baryon.core.repository.ContentId;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.Repository;
import baryon.core.repository.Shelves;
import baryon.core.repository.StoredFile;
import baryon.core.settings.Settings;
import baryon.core.source.Once;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.LfsPointer;
import baryon.core.source.git.SubmoduleUnavailable;
import baryon.core.source.git.transport.internal.LfsUnavailable;
import baryon.core.source.registry.Archive;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.release.Releases;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;

/** Brings content into the repository unless it is there and whole. Safe for several threads. */
public final class ContentDownloader {
    private final Sources sources;
    private final Repository repository;
    private final Settings settings;
    private final boolean rehash;
    private final Map<String, Once<List<StoredFile>>> done = new ConcurrentHashMap<>();

    public ContentDownloader(
            Sources sources, Repository repository, Settings settings, Reporter reporter, boolean rehash) {
        this.sources = sources;
        this.repository = repository;
        this.settings = settings;
        this.rehash = rehash;
    }

    /** A package's files, and how the repository knows them. */
    record Tree(ContentId id, List<StoredFile> files) {}

    /** The files of a registry's archive or of a commit. */
    List<StoredFile> tree(LockedPackage locked) throws IOException {
        return tree(locked, List.of()).files();
    }

    /** @param excluded by the user, so that a submodule or a file in Git LFS there need not be had */
    Tree tree(LockedPackage locked, List<String> excluded) throws IOException {
        List<String> leftOut = new ArrayList<>(locked.pathsLeftOut());
        while (true) {
            ContentId id = ContentIds.without(locked, leftOut);
            try {
                return shelved(locked, id, () -> {
                    List<StoredFile> present = repository.find(id, rehash);
                    return present != null ? withoutPointers(locked, id, leftOut, present) : fetch(locked, id, leftOut);
                });
            } catch (BaryonException e) {
                String path = e.getCause() instanceof SubmoduleUnavailable submodule
                        ? submodule.path()
                        : e.getCause() instanceof LfsUnavailable file ? file.path() : null;
                if (path == null || leftOut.contains(path)) {
                    throw e;
                }
                List<String> alike = e.getCause() instanceof LfsUnavailable file ? file.others() : List.of(path);
                if (!ExcludedFiles.covers(excluded, path)) {
                    throw e.hint("to do without it: `baryon add " + Shell.quote(locked.name()) + " --exclude "
                            + Shell.quote(covering(path, alike)) + "`");
                }
                alike.stream()
                        .filter(other -> ExcludedFiles.covers(excluded, other))
                        .forEach(leftOut::add);
            }
        }
    }

    /** The innermost folder that holds all of these paths, or else the first of them. */
    private static String covering(String first, List<String> all) {
        String folder = first;
        for (String path : all) {
            while (!folder.isEmpty() && !PackagePaths.isWithin(path, folder)) {
                folder = folder.substring(0, Math.max(0, folder.lastIndexOf('/')));
            }
        }
        return folder.isEmpty() ? first : folder;
    }

    /** An earlier Baryon stored Git LFS pointers as files. What worked with them goes on until the real ones come. */
    private List<StoredFile> withoutPointers(
            LockedPackage locked, ContentId id, List<String> leftOut, List<StoredFile> present) throws IOException {
        boolean named = false;
        for (StoredFile file : locked.origin() instanceof Origin.Git ? present : List.<StoredFile>of()) {
            named |= file.fileName().equals(LfsPointer.ATTRIBUTES)
                    && file.size() <= Text.MAX_BYTES
                    && LfsPointer.isNamedIn(
                            Files.readAllBytes(repository.store().locate(file)));
        }
        for (StoredFile file : named ? present : List.<StoredFile>of()) {
            if (LfsPointer.mayBe(file.size())
                    && LfsPointer.is(repository.store().locate(file))) {
                try {
                    return fetch(locked, id, leftOut);
                } catch (BaryonException e) {
                    sources.transfer().reporter().warn((e.getMessage() + ". " + String.join(" ", e.reasons())).strip());
                    break;
                }
            }
        }
        return present;
    }

    /** The files of any package that the repository keeps, without what is fetched apart. */
    public List<StoredFile> files(LockedPackage locked, PlatformChoice platform, List<String> excluded)
            throws IOException {
        return (locked.origin() instanceof Origin.Archive release
                        ? archive(locked, Releases.archiveFor(platform, release.files()))
                        : tree(locked, excluded))
                .files();
    }

    /** The files of one platform's archive. */
    Tree archive(LockedPackage locked, RegistryFile archive) throws IOException {
        return shelved(
                locked,
                ContentId.archive(archive.sha256()),
                () -> sources.releases(repository).contents(locked.name(), archive, rehash));
    }

    /** Fetches another platform's archive. One that only that platform can open waits among the downloads. */
    ContentId forAnotherMachine(LockedPackage locked, RegistryFile archive) throws IOException {
        return sources.releases(repository).keepIfForMac(locked.name(), archive)
                ? ContentId.archive(archive.sha256())
                : archive(locked, archive).id();
    }

    /** Where the files of an archive can be used as they lie. */
    Path shelf(LockedPackage locked, RegistryFile archive) throws IOException {
        return shelves()
                .locate(
                        locked.name(),
                        ContentIds.shelf(locked),
                        archive(locked, archive).id());
    }

    private Tree shelved(LockedPackage locked, ContentId id, Callable<List<StoredFile>> fetch) throws IOException {
        List<StoredFile> files;
        try {
            files = Once.in(done, id.toString(), fetch);
        } catch (BaryonException e) {
            throw repository.knows(id)
                    ? e.within("the repository's copy of " + locked + " is damaged, and cannot be fetched again")
                    : e.within("cannot fetch " + locked);
        }
        if (!repository.isReadOnly()) {
            shelves().show(locked.name(), ContentIds.shelf(locked), id, files, rehash);
        }
        return new Tree(id, files);
    }

    /** Shows what was fetched apart from a package's archive in its browsable folder. */
    void shelveBeside(LockedPackage locked, ContentId id, List<StoredFile> files) throws IOException {
        if (!files.isEmpty() && !repository.isReadOnly()) {
            shelves().showBeside(locked.name(), ContentIds.shelf(locked), id, files);
        }
    }

    private Shelves shelves() {
        return repository.shelves(settings.access().host().os());
    }

    private List<StoredFile> fetch(LockedPackage locked, ContentId id, List<String> leftOut) throws IOException {
        repository.requireWritable();
        String label = locked.toString();
        if (locked.origin() instanceof Origin.Git git) {
            GitCommit commit = sources.git().commit(sources.locate(git.url()), git.commit());
            return repository.add(id, label, sink -> commit.export(sink, Set.copyOf(leftOut)::contains));
        }
        Origin.Registry release = (Origin.Registry) locked.origin();
        Path archive = repository.download(id);
        try {
            fromRegistry(locked, release, release.archive(), archive, label);
            return repository.add(id, label, sink -> Archive.unpack(archive, sink));
        } finally {
            Deletion.ofNamed(archive);
        }
    }

    /** A binary that a registry keeps apart from the archive. */
    StoredFile binary(LockedPackage locked, RegistryFile file) throws IOException {
        Origin.Registry release = (Origin.Registry) locked.origin();
        return single(
                ContentIds.of(file),
                file.fileName() + " of " + locked,
                target -> fromRegistry(locked, release, file, target, file.fileName()));
    }

    StoredFile asset(String owner, Asset asset, String url) throws IOException {
        Transfer transfer = sources.transfer();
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
        return configured.contains(recorded) || settings.registries().isEmpty();
    }

    private Registry owner(LockedPackage locked) throws IOException {
        Sources.Listed listed = sources.find(locked.name(), null);
        if (listed == null) {
            throw new BaryonException(
                            ExitCode.UNREACHABLE, "none of the registries in the settings has " + locked.name())
                    .hint("name the registry that it was locked from: `baryon config registries LOCATION`");
        }
        return listed.registry();
    }
}
