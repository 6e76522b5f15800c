package baryon.core.install.internal.fetch;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.plugin.BinaryName;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches what a folder that is used in place lacks, and gathers its plugins for the servers. */
public final class FolderPackages {
    private final ContentDownloader downloads;
    private final BinarySelector binaries;
    private final Repository repository;
    private final Host host;
    private final boolean rehash;

    public FolderPackages(
            ContentDownloader downloads, BinarySelector binaries, Repository repository, Host host, boolean rehash) {
        this.downloads = downloads;
        this.binaries = binaries;
        this.repository = repository;
        this.host = host;
        this.rehash = rehash;
    }

    public FetchedPackage dependency(String name, Path folder, List<String> excluded) throws IOException {
        Path file = ManifestFile.in(folder);
        Manifest manifest = file == null ? null : ManifestReader.read(file, new Warnings());
        LooseFiles loose = new LooseFiles(folder, excluded);
        return fetch(name, folder, manifest, loose.files, loose.folders);
    }

    /** A project's folder may hold anything, so it is searched for loose plugins only when it is a package. */
    public FetchedPackage project(String name, Path folder, Manifest manifest) throws IOException {
        boolean isPackage = manifest.name() != null && manifest.version() != null;
        return fetch(
                name,
                folder,
                manifest,
                isPackage ? new LooseFiles(folder, List.of()).files : new TreeMap<>(),
                List.of());
    }

    /**
     * @param manifest null for a quark
     * @param files those among which loose plugins are looked for
     * @param folders those in which a new plugin is to be noticed
     */
    private FetchedPackage fetch(
            String owner, Path folder, @Nullable Manifest manifest, SortedMap<String, Path> files, List<Path> folders)
            throws IOException {
        List<StoredFile> assets = new ArrayList<>();
        List<ContentId> uses = new ArrayList<>();
        for (Asset asset : manifest == null ? List.<Asset>of() : manifest.assets()) {
            uses.add(ContentId.file(asset.sha256(), false));
            if (!LocalAssets.isPresent(folder, asset, repository, rehash)) {
                String url = Urls.hasScheme(asset.url())
                        ? asset.url()
                        : host.resolve(folder, asset.url()).toString();
                assets.add(downloads.asset(owner, asset, url));
            }
        }
        List<String> paths = new ArrayList<>();
        List<Path> watched = new ArrayList<>(folders);
        watched.add(folder.resolve("Platform"));
        for (Path file : platformFiles(folder)) {
            watched.add(file);
            if (Files.isRegularFile(file)) {
                paths.add(Disk.below(folder, file));
            }
        }
        Map<String, BinaryName> chosen = binaries.among(owner, paths);
        Map<String, String> forServers = BinarySelector.plugins(chosen);
        if (BinarySelector.hasLoosePlugins(files.keySet())) {
            forServers.putAll(binaries.loose(owner, files));
        }
        // The servers load a whole folder, so the ones that fit are gathered apart from the rest.
        List<StoredFile> plugins = new ArrayList<>();
        for (Map.Entry<String, String> file : forServers.entrySet()) {
            Path source = folder.resolve(file.getValue());
            plugins.add(repository.store().add(file.getKey(), source));
            watched.add(source);
        }
        return new FetchedPackage(
                folder, assets, plugins, BinarySelector.programs(chosen), manifest == null, uses, watched);
    }

    /** Platform/ and all that is below it. */
    private static List<Path> platformFiles(Path folder) throws IOException {
        Path platform = ExcludedFiles.locate(folder, "Platform");
        if (platform == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(platform)) {
            return files.sorted().toList();
        }
    }
}
