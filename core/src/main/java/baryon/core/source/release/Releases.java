package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.files.Parallel;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.manifest.Download;
import baryon.core.manifest.Manifest;
import baryon.core.plugin.PlatformChoice;
import baryon.core.plugin.Target;
import baryon.core.plugin.internal.PluginApi;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import baryon.core.settings.Access;
import baryon.core.source.registry.RegistryFile;
import baryon.core.supercollider.Targets;
import baryon.core.transfer.Transfer;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The release pages and plain archives of one command. Any thread may use it. */
public final class Releases {
    /** Each may take a download. */
    private static final int MOST_TRIED = 20;

    private final Host host;
    private final Repository repository;
    private final Reporter reporter;
    private final UnaryOperator<String> locate;
    private final ForgeClient forges;
    private final ArchiveFetcher archives;
    private final Map<String, List<PageRelease>> listed = new ConcurrentHashMap<>();
    private final Map<PageRelease.Asset, RegistryFile> assets = new ConcurrentHashMap<>();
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
                unused -> eachPlatform(new AssetChoice(name, release, here()).byPlatform(reporter), this::measure));
    }

    private RegistryFile measure(PageRelease.Asset asset) throws IOException {
        return remembered(
                assets,
                asset,
                unused -> asset.sha256() != null
                        ? new RegistryFile(asset.url(), asset.sha256(), asset.size())
                        : archives.measure(asset.url(), asset.size(), asset.uploaded()));
    }

    /** Whether a release has an archive or a disk image that is named for a system. */
    public boolean serves(PackageName name, PageRelease release, Os os) {
        return new AssetChoice(name, release, here()).serves(os);
    }

    /**
     * The releases at the start of a list that are to be passed over for a later one, since this server loads none of
     * their plugins. None when no later one is any better.
     *
     * @param locked the archives of a release that is locked, by its tag
     * @param mayDownload when false, a release that is not in the repository is taken to load
     */
    public List<PageRelease> unloadable(
            PackageName name,
            List<PageRelease> releases,
            Map<String, Map<String, RegistryFile>> locked,
            Target target,
            PluginApi api,
            boolean mayDownload)
            throws IOException {
        PlatformChoice server = new PlatformChoice(target.os(), target.architecture());
        String reason = null;
        for (int i = 0; i < Math.min(releases.size(), MOST_TRIED); i++) {
            PageRelease release = releases.get(i);
            ReleaseBinaries binaries = new ReleaseBinaries(false, "it has no build for " + server);
            try {
                Map<String, RegistryFile> files = locked.get(release.tag());
                Map<String, PageRelease.Asset> offered =
                        files != null ? Map.of() : new AssetChoice(name, release, server).byPlatform(new Warnings());
                String key = server.bestAmong((files != null ? files : offered).keySet());
                if (key != null) {
                    PageRelease.Asset asset = offered.get(key);
                    RegistryFile archive = asset == null
                            ? Objects.requireNonNull(files).get(key)
                            : mayDownload ? measure(asset) : archives.stored(asset);
                    binaries = archive == null
                                    || (!mayDownload && !repository.knows(ContentId.archive(archive.sha256())))
                            ? new ReleaseBinaries(true, null)
                            : ReleaseBinaries.in(contents(name, archive, false), repository.store(), target, api, host);
                }
            } catch (BaryonException e) {
                // For the newest, the fault is told when it is taken.
                binaries = new ReleaseBinaries(false, null);
            }
            reason = i == 0 ? binaries.misfit() : reason;
            if (reason == null) {
                break;
            }
            if (binaries.load()) {
                reporter.note("Passed over " + name + " " + releases.get(0).tag()
                        + (i > 1 ? " and " + (i - 1) + " more" : "") + ", whose plugins do not load here: " + reason);
                return releases.subList(0, i);
            }
        }
        return List.of();
    }

    /** True, after downloading it, for a disk image that this machine cannot open. */
    public boolean keepIfForMac(PackageName name, RegistryFile archive) throws IOException {
        if (opens(archive)) {
            return false;
        }
        archives.keep(name, archive);
        return true;
    }

    /** Whether this machine can unpack an archive, as only a Mac can a disk image. */
    public boolean opens(RegistryFile archive) {
        return !isImage(archive) || DiskImage.opensOn(host);
    }

    private static boolean isImage(RegistryFile archive) {
        return ArchiveFormat.isImageName(DownloadLink.fileName(archive.url()));
    }

    /** What to lock for the archives that a manifest names. It downloads each of them. */
    public Map<String, RegistryFile> files(PackageName name, Download.Archives written) throws IOException {
        return remembered(
                measured,
                List.of(name, written.byPlatform()),
                unused -> eachPlatform(written.byPlatform(), location -> archives.measure(location, -1, "")));
    }

    /** The baryon.yaml and .quark files at the package's root, by name. It unpacks this machine's archive. */
    public Map<String, byte[]> declarations(PackageName name, Map<String, RegistryFile> files) throws IOException {
        Map<String, byte[]> declarations = new TreeMap<>();
        RegistryFile archive = archiveFor(here(), files);
        for (StoredFile file : opens(archive) ? contents(name, archive, false) : List.<StoredFile>of()) {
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
        Comparator<String> imagesLast = Comparator.comparing(
                        (String each) -> isImage(Objects.requireNonNull(files.get(each))))
                .thenComparing(Comparator.naturalOrder());
        return Objects.requireNonNull(files.get(key != null ? key : Collections.min(files.keySet(), imagesLast)));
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
