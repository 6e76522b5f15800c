package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.source.Metadata;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.release.DownloadLink;
import baryon.core.source.release.PageRelease;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
        List<PageRelease> releases = inputs.releases().get().list(page);
        boolean anyFinal = releases.stream().anyMatch(release -> !release.prerelease());
        List<Candidate> candidates = new ArrayList<>();
        for (PageRelease release : releases) {
            if (!release.prerelease() || !anyFinal || isNamed(release, wanted)) {
                candidates.add(new Candidate(
                        name,
                        release.version(),
                        rank,
                        new Origin.Archive(page, release.tag(), Map.of()),
                        List.of(),
                        () -> contents(name, page, release)));
            }
        }
        return candidates;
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

    /** A release that is locked keeps its hashes, unless the user names it to {@code update}. */
    private Candidate.Contents contents(PackageName name, String page, PageRelease release) throws IOException {
        LockedPackage locked = previous.find(name);
        if (locked != null
                && locked.origin() instanceof Origin.Archive origin
                && origin.page() != null
                && lookup.isSame(origin.page(), page)
                && release.tag().equals(origin.tag())
                && !movement.first().contains(name)) {
            return Candidate.locked(locked).contents().from(origin);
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
