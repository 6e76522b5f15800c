package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.plugin.PluginFile;
import baryon.core.plugin.Target;
import baryon.core.plugin.internal.PluginApi;
import baryon.core.source.Metadata;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.release.DownloadLink;
import baryon.core.source.release.PageRelease;
import baryon.core.source.release.Releases;
import baryon.core.supercollider.Components;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Targets;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The candidates that are plain archives: those that a manifest names, or a release page's. Safe for several threads. */
final class ArchiveCandidates {
    private final SolveInputs inputs;
    private final SourceLookup lookup;
    private final DependencyNamer namer;
    private final Lock previous;
    private final Movement movement;

    ArchiveCandidates(
            SolveInputs inputs, SourceLookup lookup, DependencyNamer namer, Lock previous, Movement movement) {
        this.inputs = inputs;
        this.lookup = lookup;
        this.namer = namer;
        this.previous = previous;
        this.movement = movement;
    }

    List<Candidate> of(PackageName name, Dependency wanted, Download download, Candidate.Rank rank) throws IOException {
        lookup.requireSources(wanted);
        try {
            return download instanceof Download.Archives archives
                    ? List.of(named(name, archives, rank))
                    : released(name, wanted, ((Download.ReleasePage) download).url(), rank);
        } catch (BaryonException e) {
            throw e.code() == ExitCode.UNREACHABLE ? e.within("cannot fetch " + name) : e;
        }
    }

    private Candidate named(PackageName name, Download.Archives archives, Candidate.Rank rank) throws IOException {
        LockedPackage locked = previous.find(name);
        if (!lookup.mayDownload()
                && locked != null
                && locked.origin() instanceof Origin.Archive origin
                && origin.download().value().equals(archives.value())) {
            return Candidate.locked(locked);
        }
        Map<String, RegistryFile> files = inputs.releases().get().files(name, archives);
        Metadata metadata = metadata(name, files);
        Version version = DownloadLink.versionOf(archives);
        if (metadata.manifest().version() != null && (!metadata.legacy() || version.equals(Version.parse("0.0.0")))) {
            version = metadata.version();
        }
        Origin origin = new Origin.Archive(null, null, files);
        return new Candidate(
                DependencyNamer.spelled(name, metadata),
                version,
                rank,
                origin,
                List.of(),
                () -> contents(name, metadata, origin));
    }

    private List<Candidate> released(PackageName name, Dependency wanted, String page, Candidate.Rank rank)
            throws IOException {
        List<PageRelease> releases = eligible(wanted, inputs.releases().get().list(page));
        List<PageRelease> last = unloadable(name, wanted, page, releases);
        releases.sort(Comparator.comparing(last::contains));
        List<Candidate> candidates = new ArrayList<>();
        for (PageRelease release : releases) {
            Origin origin = new Origin.Archive(page, release.tag(), Map.of());
            candidates.add(new Candidate(
                    name, release.version(), rank, origin, List.of(), () -> contents(name, page, release)));
        }
        return candidates;
    }

    private static List<PageRelease> eligible(Dependency wanted, List<PageRelease> releases) {
        boolean anyFinal = releases.stream().anyMatch(release -> !release.prerelease());
        List<PageRelease> eligible = new ArrayList<>(releases);
        eligible.removeIf(release -> release.prerelease() && anyFinal && !isNamed(release, wanted));
        return eligible;
    }

    private List<PageRelease> unloadable(PackageName name, Dependency wanted, String page, List<PageRelease> releases)
            throws IOException {
        List<PageRelease> inRange = new ArrayList<>(releases);
        inRange.removeIf(release -> wanted.range() != null && !wanted.range().contains(release.version()));
        if (inRange.size() < 2 || wanted.ref() != null) {
            return List.of();
        }
        Installation found = inputs.supercollider().installation();
        Target here = Targets.of(inputs.settings().access().host(), found);
        Target target = new Target(
                here.os(),
                here.osVersion(),
                here.architecture(),
                inputs.supercollider().version());
        boolean forIt = found != null && Objects.equals(found.version(), target.supercollider());
        PluginApi api = PluginFile.apiOf(found != null && forIt ? found.corePlugins() : null, target);
        Origin.Archive locked = lockedFrom(name, page);
        return inputs.releases()
                .get()
                .unloadable(
                        name,
                        inRange,
                        locked == null ? Map.of() : Map.of(String.valueOf(locked.tag()), locked.files()),
                        target,
                        api,
                        lookup.mayDownload());
    }

    /** SuperCollider's own releases, as one of its parts. All parts are one archive, which is locked with each. */
    List<Candidate> official(PackageName name, Dependency wanted) throws IOException {
        lookup.requireSources(wanted);
        Os os = inputs.settings().access().host().os();
        Releases pages = inputs.releases().get();
        List<Candidate> candidates = new ArrayList<>();
        for (PageRelease release : eligible(wanted, pages.list(Components.RELEASES))) {
            // To learn a release's hashes may take a long download, so one that the manifest rules out is never tried.
            if (pages.serves(name, release, os == Os.LINUX ? Os.OSX : os)
                    && inputs.supercollider().allows(release.version())) {
                List<Dependency> needs = name.equals(Components.RUNTIME)
                        ? List.of()
                        : List.of(Dependency.named(Components.RUNTIME).withRange(Range.exactly(release.version())));
                Origin origin = new Origin.Archive(Components.RELEASES, release.tag(), Map.of());
                candidates.add(new Candidate(
                        name,
                        release.version(),
                        Candidate.Rank.LISTED,
                        origin,
                        needs,
                        () -> Candidate.Contents.of(needs, List.of()).from(officialOrigin(release))));
            }
        }
        return candidates;
    }

    private Origin officialOrigin(PageRelease release) throws IOException {
        Origin.Archive locked = lockedFrom(Components.RUNTIME, Components.RELEASES);
        if (locked != null && release.tag().equals(locked.tag())) {
            return locked;
        }
        // The parts ask side by side, and the first does the downloading.
        synchronized (this) {
            Map<String, RegistryFile> files =
                    lookup.mayDownload() ? inputs.releases().get().files(Components.RUNTIME, release) : Map.of();
            return new Origin.Archive(Components.RELEASES, release.tag(), files);
        }
    }

    /** A release that is locked keeps its hashes, unless the user names it to {@code update}. */
    private Origin.@Nullable Archive lockedFrom(PackageName name, String page) {
        LockedPackage locked = previous.find(name);
        return locked != null
                        && locked.origin() instanceof Origin.Archive origin
                        && origin.page() != null
                        && lookup.isSame(origin.page(), page)
                        && !movement.first().contains(name)
                ? origin
                : null;
    }

    /** A forge may mark any tag as a pre-release, and a range that merely holds that version does not name it. */
    private static boolean isNamed(PageRelease release, Dependency wanted) {
        Range range = wanted.range();
        if (range == null) {
            return wanted.ref() != null && wanted.ref().name().equals(release.tag());
        }
        return range.contains(release.version())
                && (release.version().isPrerelease()
                        || range.toString()
                                .replaceFirst("^=?v?", "")
                                .equals(release.version().toString()));
    }

    private Candidate.Contents contents(PackageName name, String page, PageRelease release) throws IOException {
        Origin.Archive locked = lockedFrom(name, page);
        if (locked != null && release.tag().equals(locked.tag())) {
            return Candidate.locked(Objects.requireNonNull(previous.find(name)))
                    .contents()
                    .from(locked);
        }
        if (!lookup.mayDownload()) {
            return Candidate.Contents.of(List.of(), List.of());
        }
        Map<String, RegistryFile> files = inputs.releases().get().files(name, release);
        return contents(name, metadata(name, files), new Origin.Archive(page, release.tag(), files));
    }

    private Candidate.Contents contents(PackageName name, Metadata metadata, Origin origin) throws IOException {
        return namer.ofFetched(name, metadata).from(origin);
    }

    private Metadata metadata(PackageName name, Map<String, RegistryFile> files) throws IOException {
        Map<String, byte[]> declarations = inputs.releases().get().declarations(name, files);
        try {
            return Metadata.of(declarations, name.toString(), inputs.supercollider());
        } catch (BaryonException e) {
            throw new UnreadableManifest(e);
        }
    }
}
