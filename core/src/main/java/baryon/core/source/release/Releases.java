package baryon.core.source.release;

import baryon.core.files.Parallel;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.manifest.Download;
import baryon.core.manifest.Manifest;
import baryon.core.plugin.PlatformChoice;
import baryon.core.report.Reporter;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import baryon.core.settings.Access;
import baryon.core.source.registry.RegistryFile;
import baryon.core.supercollider.Targets;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The release pages and plain archives of one command. Any thread may use it. */
public final class Releases {
    private final Host host;
    private final Repository repository;
    private final Reporter reporter;
    private final UnaryOperator<String> locate;
    private final ForgeClient forges;
    private final ArchiveFetcher archives;
    private final Map<String, List<PageRelease>> listed = new ConcurrentHashMap<>();
    private final Map<Object, Map<String, RegistryFile>> measured = new ConcurrentHashMap<>();

    /** @param locate turns a location from a manifest or a lock into a URL with its login, or an absolute path */
    public Releases(
            Transfer transfer, Access access, Repository repository, UnaryOperator<String> locate, Reporter reporter) {
        this.host = access.host();
        this.repository = repository;
        this.reporter = reporter;
        this.locate = locate;
        ReleaseCache cache = new ReleaseCache(repository.cache().resolve("release-pages"), access);
        this.forges = new ForgeClient(transfer, access, cache, reporter);
        this.archives = new ArchiveFetcher(transfer, repository, cache, locate);
    }

    /** A page's published releases that have something to download, the highest version first. Never empty. */
    public List<PageRelease> list(String page) throws IOException {
        return remembered(listed, page, unused -> forges.releases(locate.apply(page)));
    }

    /** What to lock for a release, by platform. It downloads the assets whose hashes the forge does not give. */
    public Map<String, RegistryFile> files(PackageName name, PageRelease release) throws IOException {
        return remembered(
                measured,
                release,
                unused -> eachPlatform(
                        new AssetChoice(name, release, here()).byPlatform(reporter),
                        asset -> asset.sha256() != null
                                ? new RegistryFile(asset.url(), asset.sha256(), asset.size())
                                : archives.measure(asset.url(), asset.size(), asset.uploaded())));
    }

    /** What to lock for the archives that a manifest names. It downloads each of them. */
    public Map<String, RegistryFile> files(PackageName name, Download.Archives written) throws IOException {
        return remembered(
                measured,
                List.of(name, written),
                unused -> eachPlatform(written.byPlatform(), location -> archives.measure(location, -1, "")));
    }

    /** The baryon.yaml and .quark files at the package's root, by name. It unpacks this machine's archive. */
    public Map<String, byte[]> declarations(PackageName name, Map<String, RegistryFile> files) throws IOException {
        Map<String, byte[]> declarations = new TreeMap<>();
        for (StoredFile file : contents(name, archiveFor(here(), files), false)) {
            String path = file.path().toLowerCase(Locale.ROOT);
            if (path.equals(Manifest.FILE) || (path.endsWith(".quark") && path.indexOf('/') < 0)) {
                declarations.put(file.path(), Text.bytes(repository.store().locate(file)));
            }
        }
        return declarations;
    }

    /** The files of the package in an archive, which is fetched unless the repository has it. */
    public List<StoredFile> contents(PackageName name, RegistryFile archive, boolean rehash) throws IOException {
        return archives.files(name, archive, rehash);
    }

    /** A platform without an archive of its own gets the nearest other's, for the classes in it. */
    public static RegistryFile archiveFor(PlatformChoice platform, Map<String, RegistryFile> files) {
        String key = platform.bestAmong(files.keySet());
        key = key != null ? key : new PlatformChoice(platform.os(), null).bestAmong(files.keySet());
        return Objects.requireNonNull(files.get(key != null ? key : Collections.min(files.keySet())));
    }

    private PlatformChoice here() {
        return new PlatformChoice(host.os(), Targets.machine(host));
    }

    /** Measures side by side, and once each a file that serves several platforms. */
    private static <T> Map<String, RegistryFile> eachPlatform(
            Map<String, T> sources, Parallel.Task<T, RegistryFile> measure) throws IOException {
        List<T> distinct = sources.values().stream().distinct().toList();
        List<RegistryFile> files = Parallel.map(distinct, Parallel.TRANSFERS, measure);
        Map<String, RegistryFile> byPlatform = new TreeMap<>();
        sources.forEach((platform, source) -> byPlatform.put(platform, files.get(distinct.indexOf(source))));
        return byPlatform;
    }

    private static <K, V> V remembered(Map<K, V> answers, K key, Parallel.Task<K, V> work) throws IOException {
        V answer = answers.get(key);
        if (answer == null) {
            answer = work.apply(key);
            answers.put(key, answer);
        }
        return answer;
    }
}
