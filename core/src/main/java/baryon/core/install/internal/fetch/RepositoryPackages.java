package baryon.core.install.internal.fetch;

import baryon.core.files.Text;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.PlatformChoice;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.Store;
import baryon.core.repository.StoredFile;
import baryon.core.source.git.LfsPointer;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.release.Releases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Fetches the packages that are kept in the repository: those from registries, git and archives. */
public final class RepositoryPackages {
    private final ContentDownloader downloads;
    private final BinarySelector binaries;
    private final Store store;
    private final List<PlatformChoice> platforms;
    private final Reporter reporter;

    /** @param platforms those whose binaries are wanted besides this machine's */
    public RepositoryPackages(
            ContentDownloader downloads,
            BinarySelector binaries,
            Store store,
            List<PlatformChoice> platforms,
            Reporter reporter) {
        this.downloads = downloads;
        this.binaries = binaries;
        this.store = store;
        this.platforms = platforms;
        this.reporter = reporter;
    }

    public boolean holds(LockedPackage locked, String path) throws IOException {
        List<StoredFile> files = tree(locked, List.of(path)).files();
        List<String> spelled = ArchivePaths.spelled(locked, List.of(path), files);
        return files.stream().anyMatch(file -> ExcludedFiles.covers(spelled, file.path()));
    }

    public FetchedPackage fetch(LockedPackage locked, List<String> written) throws IOException {
        ContentDownloader.Tree tree = tree(locked, written);
        List<String> excluded = ArchivePaths.spelled(locked, written, tree.files());
        Map<String, StoredFile> files = new TreeMap<>();
        for (StoredFile file : tree.files()) {
            files.put(file.path(), file);
        }
        warnOfLfsPointers(locked, tree.files(), excluded);
        Map<String, RegistryFile> apart = binariesApart(locked, files.keySet());
        List<String> paths = new ArrayList<>(files.keySet());
        paths.addAll(apart.keySet());
        paths.removeIf(path -> ExcludedFiles.covers(excluded, path));
        Map<String, BinaryName> chosen = binaries.among(locked.toString(), paths);

        List<ContentId> uses = new ArrayList<>(List.of(tree.id()));
        uses.addAll(otherPlatforms(locked));
        List<StoredFile> beside = new ArrayList<>();
        for (Map.Entry<String, RegistryFile> binary : apart.entrySet()) {
            boolean fits = chosen.containsKey(binary.getKey());
            if (fits || isAskedFor(binary.getKey())) {
                StoredFile file = downloads.binary(locked, binary.getValue()).at(binary.getKey());
                beside.add(file);
                if (fits) {
                    files.put(file.path(), file);
                }
            }
        }
        String manifest = ManifestFile.among(List.copyOf(files.keySet()));
        for (Asset asset :
                manifest == null ? List.<Asset>of() : assets(locked, Objects.requireNonNull(files.get(manifest)))) {
            if (!ExcludedFiles.covers(excluded, asset.path())) {
                StoredFile file = downloads.asset(locked.toString(), asset, asset.url());
                uses.add(ContentId.file(asset.sha256(), false));
                beside.add(file);
                files.put(file.path(), file);
            }
        }
        downloads.shelveBeside(locked, tree.id(), beside);
        Map<String, String> forServers = BinarySelector.plugins(chosen);
        if (BinarySelector.hasLoosePlugins(paths)) {
            SortedMap<String, Path> stored = new TreeMap<>();
            for (StoredFile file : files.values()) {
                if (!ExcludedFiles.covers(excluded, file.path())) {
                    stored.put(file.path(), store.locate(file));
                }
            }
            forServers.putAll(binaries.loose(locked.toString(), stored));
        }
        List<StoredFile> plugins = new ArrayList<>();
        for (Map.Entry<String, String> file : forServers.entrySet()) {
            plugins.add(Objects.requireNonNull(files.get(file.getValue())).at(file.getKey()));
        }
        return new FetchedPackage(
                null,
                List.copyOf(files.values()),
                plugins,
                BinarySelector.programs(chosen),
                manifest == null,
                uses,
                List.of());
    }

    private ContentDownloader.Tree tree(LockedPackage locked, List<String> excluded) throws IOException {
        if (locked.origin() instanceof Origin.Archive release) {
            PlatformChoice here = binaries.platform();
            if (here.bestAmong(release.files().keySet()) == null) {
                reporter.warn(locked + " has no archive for " + here + ", so only its classes work here. It has: "
                        + String.join(", ", release.files().keySet()));
            }
            return downloads.archive(locked, Releases.archiveFor(here, release.files()));
        }
        return downloads.tree(locked, excluded);
    }

    private void warnOfLfsPointers(LockedPackage locked, Collection<StoredFile> files, List<String> excluded)
            throws IOException {
        List<String> pointers = new ArrayList<>();
        for (StoredFile file : files) {
            if (LfsPointer.mayBe(file.size())
                    && !ExcludedFiles.covers(excluded, file.path())
                    && LfsPointer.is(store.locate(file))) {
                pointers.add(file.path());
            }
        }
        if (!pointers.isEmpty()) {
            reporter.warn(LfsPointer.warning(locked.name().toString(), pointers));
        }
    }

    /** Fetches the archives that {@code --platform} asks for. */
    private List<ContentId> otherPlatforms(LockedPackage locked) throws IOException {
        List<ContentId> fetched = new ArrayList<>();
        if (locked.origin() instanceof Origin.Archive release) {
            for (PlatformChoice platform : platforms) {
                List<String> keys = platform.among(release.files().keySet());
                if (keys.isEmpty()) {
                    reporter.warn(locked + " has no archive for " + platform);
                }
                for (String key : keys) {
                    fetched.add(downloads.forAnotherMachine(
                            locked, Objects.requireNonNull(release.files().get(key))));
                }
            }
        }
        return fetched;
    }

    /** A release's binaries by the path that each takes, without those that its archive holds too. */
    private Map<String, RegistryFile> binariesApart(LockedPackage locked, Set<String> inArchive) {
        Map<String, RegistryFile> apart = new TreeMap<>();
        if (locked.origin() instanceof Origin.Registry release) {
            for (RegistryFile file : release.plugins()) {
                String path = BinarySelector.PLUGINS + "/" + file.fileName();
                if (BinaryName.parse(file.fileName()) == null) {
                    reporter.warn(
                            locked + ": left out " + file.fileName() + ", whose name is not " + BinaryName.SCHEME);
                } else if (!inArchive.contains(path)) {
                    apart.put(path, file);
                }
            }
        }
        return apart;
    }

    private boolean isAskedFor(String path) {
        for (PlatformChoice platform : platforms) {
            if (platform.covers(Objects.requireNonNull(BinarySelector.nameOf(path)))) {
                return true;
            }
        }
        return false;
    }

    private List<Asset> assets(LockedPackage locked, StoredFile manifest) throws IOException {
        Text text = Text.decode(Text.bytes(store.locate(manifest)));
        return text.content().contains("assets")
                ? ManifestReader.parse(text, locked + "/" + manifest.path(), new Warnings())
                        .assets()
                : List.of();
    }
}
