package baryon.core.install;

import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.PlatformChoice;
import baryon.core.project.Workspace;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.PackagePaths;
import baryon.core.repository.StoredFile;
import baryon.core.source.git.LfsPointer;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.release.Releases;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers a package's files, the binaries that fit and its assets. Safe for several threads. */
final class PackageFetcher {
    private final Workspace workspace;
    private final InstallOptions options;
    private final ContentDownloader downloads;
    private final BinarySelector binaries;

    PackageFetcher(Workspace workspace, Lock lock, InstallOptions options) {
        this.workspace = workspace;
        this.options = options;
        this.downloads = new ContentDownloader(workspace, options.rehash());
        this.binaries = new BinarySelector(
                workspace.host(),
                workspace.supercollider(),
                lock,
                workspace.settings().scVersion(),
                workspace.reporter());
    }

    /** The paths in a package, for finding what an exclusion means. */
    boolean holds(LockedPackage locked, String path) throws IOException {
        if (locked.origin() instanceof Origin.Local local) {
            return ExcludedFiles.locate(workspace.sources().folder(local.path()), path) != null;
        }
        return tree(locked, List.of(path)).files().stream().anyMatch(file -> PackagePaths.isWithin(file.path(), path));
    }

    FetchedPackage fetch(LockedPackage locked, List<String> excluded) throws IOException {
        if (locked.origin() instanceof Origin.Local local) {
            Path folder = workspace.place(local);
            Path file = ManifestFile.in(folder);
            Manifest manifest = file == null ? null : ManifestReader.read(file, new Warnings());
            return inPlace(locked.name().toString(), folder, manifest, excluded);
        }
        ContentDownloader.Tree tree = tree(locked, excluded);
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
        List<StoredFile> plugins = new ArrayList<>();
        for (Map.Entry<String, BinaryName> binary : chosen.entrySet()) {
            if (binary.getValue().isPlugin()) {
                plugins.add(Objects.requireNonNull(files.get(binary.getKey()))
                        .at(binary.getValue().fileName()));
            }
        }
        if (hasLoosePlugins(paths)) {
            SortedMap<String, Path> stored = new TreeMap<>();
            for (StoredFile file : files.values()) {
                if (!ExcludedFiles.covers(excluded, file.path())) {
                    stored.put(file.path(), workspace.repository().store().locate(file));
                }
            }
            binaries.loose(locked.toString(), stored)
                    .forEach((placed, path) ->
                            plugins.add(Objects.requireNonNull(files.get(path)).at(placed)));
        }
        return new FetchedPackage(
                null, List.copyOf(files.values()), plugins, programs(chosen), manifest == null, uses, List.of());
    }

    private ContentDownloader.Tree tree(LockedPackage locked, List<String> excluded) throws IOException {
        if (locked.origin() instanceof Origin.Archive release) {
            PlatformChoice here = binaries.platform();
            if (here.bestAmong(release.files().keySet()) == null) {
                workspace
                        .reporter()
                        .warn(locked + " has no archive for " + here + ", so only its classes work here. It has: "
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
                    && LfsPointer.is(workspace.repository().store().locate(file))) {
                pointers.add(file.path());
            }
        }
        if (!pointers.isEmpty()) {
            workspace.reporter().warn(LfsPointer.warning(locked.name().toString(), pointers));
        }
    }

    /** Fetches the archives that {@code --platform} asks for. */
    private List<ContentId> otherPlatforms(LockedPackage locked) throws IOException {
        List<ContentId> fetched = new ArrayList<>();
        if (locked.origin() instanceof Origin.Archive release) {
            for (PlatformChoice platform : options.platforms()) {
                List<String> keys = platform.among(release.files().keySet());
                if (keys.isEmpty()) {
                    workspace.reporter().warn(locked + " has no archive for " + platform);
                }
                for (String key : keys) {
                    fetched.add(downloads
                            .archive(
                                    locked,
                                    Objects.requireNonNull(release.files().get(key)))
                            .id());
                }
            }
        }
        return fetched;
    }

    /** A package that has Platform/Plugins/ says by their names which of its files are plugins. */
    private static boolean hasLoosePlugins(Collection<String> paths) {
        boolean found = false;
        for (String path : paths) {
            if (PackagePaths.isWithin(path, BinarySelector.PLUGINS)) {
                return false;
            }
            found |= BinaryName.hasPluginEnding(path);
        }
        return found;
    }

    /** A release's binaries by the path that each takes, without those that its archive holds too. */
    private Map<String, RegistryFile> binariesApart(LockedPackage locked, Set<String> inArchive) {
        Map<String, RegistryFile> apart = new TreeMap<>();
        if (locked.origin() instanceof Origin.Registry release) {
            for (RegistryFile file : release.plugins()) {
                String path = BinarySelector.PLUGINS + "/" + file.fileName();
                if (BinaryName.parse(file.fileName()) == null) {
                    workspace
                            .reporter()
                            .warn(locked + ": left out " + file.fileName() + ", whose name is not "
                                    + BinaryName.SCHEME);
                } else if (!inArchive.contains(path)) {
                    apart.put(path, file);
                }
            }
        }
        return apart;
    }

    private boolean isAskedFor(String path) {
        for (PlatformChoice platform : options.platforms()) {
            if (platform.covers(Objects.requireNonNull(BinarySelector.nameOf(path)))) {
                return true;
            }
        }
        return false;
    }

    private List<Asset> assets(LockedPackage locked, StoredFile manifest) throws IOException {
        Text text = Text.decode(Text.bytes(workspace.repository().store().locate(manifest)));
        return text.content().contains("assets")
                ? ManifestReader.parse(text, locked + "/" + manifest.path(), new Warnings())
                        .assets()
                : List.of();
    }

    /** The project itself. */
    FetchedPackage inPlace(String owner, Path folder, Manifest manifest) throws IOException {
        return inPlace(owner, folder, manifest, null);
    }

    /**
     * @param manifest null for a quark
     * @param excluded null for the project, whose folder may hold anything, and is searched for loose plugins only when
     *     it is a package
     */
    private FetchedPackage inPlace(
            String owner, Path folder, @Nullable Manifest manifest, @Nullable List<String> excluded)
            throws IOException {
        List<StoredFile> assets = new ArrayList<>();
        List<ContentId> uses = new ArrayList<>();
        for (Asset asset : manifest == null ? List.<Asset>of() : manifest.assets()) {
            uses.add(ContentId.file(asset.sha256(), false));
            if (!LocalAssets.isPresent(folder, asset, workspace.repository(), options.rehash())) {
                String url = Urls.hasScheme(asset.url())
                        ? asset.url()
                        : workspace.host().resolve(folder, asset.url()).toString();
                assets.add(downloads.asset(owner, asset, url));
            }
        }
        List<String> paths = new ArrayList<>();
        List<Path> watched = new ArrayList<>(List.of(folder.resolve("Platform")));
        for (Path file : platformFiles(folder)) {
            watched.add(file);
            paths.add(Disk.below(folder, file));
        }
        Map<String, BinaryName> chosen = binaries.among(owner, paths);
        List<StoredFile> plugins = new ArrayList<>();
        for (Map.Entry<String, BinaryName> binary : chosen.entrySet()) {
            if (binary.getValue().isPlugin()) {
                // The servers load a whole folder, so the ones that fit are gathered apart from the rest.
                plugins.add(workspace
                        .repository()
                        .store()
                        .add(binary.getValue().fileName(), folder.resolve(binary.getKey())));
            }
        }
        if (excluded != null || (manifest != null && manifest.name() != null && manifest.version() != null)) {
            LooseFiles loose = new LooseFiles(folder, excluded != null ? excluded : List.of());
            watched.addAll(excluded != null ? loose.folders : List.of());
            if (hasLoosePlugins(loose.files.keySet())) {
                for (Map.Entry<String, String> file :
                        binaries.loose(owner, loose.files).entrySet()) {
                    Path source = folder.resolve(file.getValue());
                    plugins.add(workspace.repository().store().add(file.getKey(), source));
                    watched.add(source);
                }
            }
        }
        return new FetchedPackage(folder, assets, plugins, programs(chosen), manifest == null, uses, watched);
    }

    /** Platform/ and all that is below it. */
    static List<Path> platformFiles(Path folder) throws IOException {
        Path platform = ExcludedFiles.locate(folder, "Platform");
        if (platform == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(platform)) {
            return files.sorted().toList();
        }
    }

    private static Map<String, String> programs(Map<String, BinaryName> chosen) {
        Map<String, String> programs = new HashMap<>();
        for (Map.Entry<String, BinaryName> binary : chosen.entrySet()) {
            if (!binary.getValue().isPlugin()) {
                programs.put(binary.getValue().name().toLowerCase(Locale.ROOT), binary.getKey());
            }
        }
        return programs;
    }
}
