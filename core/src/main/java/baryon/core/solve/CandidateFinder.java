package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.files.Digest;
import baryon.core.host.Os;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.project.LocalSuperCollider;
import baryon.core.repository.ContentId;
import baryon.core.settings.Access;
import baryon.core.settings.internal.MavenAddress;
import baryon.core.source.Metadata;
import baryon.core.source.Once;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.Release;
import baryon.core.source.release.DownloadLink;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Asks the sources for the candidates that a named dependency could use, each question once. Safe for several threads. */
final class CandidateFinder {
    private final SolveInputs inputs;
    private final SourceLookup lookup;
    private final DependencyNamer namer;
    private final Lock previous;
    private final boolean ownComponents;
    private final GitCandidates commits;
    private final ArchiveCandidates archives;
    private final Map<String, Once<List<Candidate>>> answers = new ConcurrentHashMap<>();
    private final Map<PackageName, String> notes = new ConcurrentHashMap<>();
    private final Map<PackageName, String> lenders = new ConcurrentHashMap<>();

    CandidateFinder(
            SolveInputs inputs,
            SourceLookup lookup,
            DependencyNamer namer,
            ManifestRules rules,
            Lock previous,
            Movement movement,
            boolean ownComponents) {
        this.archives = new ArchiveCandidates(inputs, lookup, namer, previous, movement);
        this.inputs = inputs;
        this.commits = new GitCandidates(lookup, namer, previous, new SubmoduleCheck(inputs, rules, previous));
        this.lookup = lookup;
        this.namer = namer;
        this.previous = previous;
        this.ownComponents = ownComponents;
        for (Dependency dependency : rules.direct()) {
            LockedPackage locked = dependency.registry() == null ? null : previous.find(dependency);
            if (locked != null) {
                previous.closure(List.of(locked.name()))
                        .packages()
                        .forEach(inner -> lend(dependency, inner.requirements()));
            }
        }
    }

    /** What a package from a registry of its own needs may be in that registry too. */
    private void lend(Dependency wanted, List<Dependency> needs) {
        String registry = wanted.registry();
        for (Dependency need : needs) {
            if (registry != null && need.name() != null && !Components.isComponent(need.name())) {
                lenders.putIfAbsent(need.name(), registry);
            }
        }
    }

    /** Why a name has no candidate that fits, where a list of its versions would not say. */
    @Nullable
    String note(PackageName name) {
        return notes.get(name);
    }

    /** Equal for two dependencies that put the same question. */
    static String question(Dependency wanted) {
        String key = Objects.requireNonNull(wanted.name()).key();
        if (wanted.path() != null) {
            return key + "\npath\n" + wanted.path();
        }
        if (wanted.download() != null) {
            return key + "\ndownload\n" + wanted.download().value() + "\n" + wanted.constraint();
        }
        if (wanted.git() == null && !wanted.legacy()) {
            return key + "\nregistry\n" + wanted.registry();
        }
        return key + "\ngit\n" + wanted.git() + "\n" + Origin.Git.selector(wanted);
    }

    /** A bare name that no registry has may be a Baryon package in the quarks directory, or lie beside its dependent. */
    List<Candidate> to(Dependency wanted) throws IOException {
        PackageName name = Objects.requireNonNull(wanted.name());
        List<Candidate> found = answer(name, wanted);
        if (!found.isEmpty()
                || wanted.hasSource()
                || wanted.legacy()
                || Components.isComponent(name)
                || lookup.about(wanted).find(name, null) != null) {
            return found;
        }
        String lender = lenders.get(name);
        if (isPackageInDirectory(name)) {
            return answer(name, wanted.withLegacy(true));
        }
        return lender == null ? found : answer(name, wanted.withRegistry(lender));
    }

    private boolean isPackageInDirectory(PackageName name) throws IOException {
        LockedPackage locked = previous.find(name);
        if (locked != null && locked.origin() instanceof Origin.Git git) {
            return !git.legacy() && !git.selectors().contains(Origin.Git.URL);
        }
        Dependency quark = Dependency.named(name).withLegacy(true);
        try {
            return lookup.about(quark).directory().find(name) != null
                    && answer(name, quark).stream()
                            .anyMatch(candidate -> candidate.origin instanceof Origin.Git git && !git.legacy());
        } catch (BaryonException unreadable) {
            return false;
        }
    }

    private List<Candidate> answer(PackageName name, Dependency wanted) throws IOException {
        return Once.in(answers, question(wanted), () -> {
            if (wanted.path() != null) {
                return List.of(folder(name, wanted, wanted.path()));
            }
            if (wanted.download() != null) {
                return archives.of(name, wanted, wanted.download(), Candidate.Rank.NAMED);
            }
            if (wanted.git() != null) {
                return inRepository(name, wanted, wanted.git(), Candidate.Rank.NAMED);
            }
            if (wanted.legacy()) {
                return quark(name, wanted);
            }
            return Components.isComponent(name) ? component(name, wanted) : releases(name, wanted);
        });
    }

    private List<Candidate> releases(PackageName name, Dependency wanted) throws IOException {
        Sources sources = lookup.about(wanted);
        Sources.Listed listed = sources.find(name, wanted.registry());
        DownloadLink page = listed == null && wanted.registry() == null && !Components.isComponent(name)
                ? DownloadLink.wellKnown(name)
                : null;
        if (page != null) {
            return archives.of(page.name(), wanted, page.download(), Candidate.Rank.LISTED);
        }
        if (listed == null) {
            String where =
                    wanted.registry() == null ? "no registry has" : Access.redacted(wanted.registry()) + " lacks";
            notes.putIfAbsent(name, where + " a package of that name");
            return List.of();
        }
        String registry = wanted.registry() != null ? wanted.registry() : recorded(listed.registry(), sources);
        PackageName spelled = listed.entry().name();
        LockedPackage before = previous.find(name);
        List<Candidate> candidates = new ArrayList<>();
        for (Release release : listed.entry().releases()) {
            lend(wanted, release.dependencies());
            if (!release.yanked() || (before != null && before.version().equals(release.version()))) {
                candidates.add(new Candidate(
                        spelled,
                        release.version(),
                        wanted.registry() != null ? Candidate.Rank.NAMED : Candidate.Rank.LISTED,
                        new Origin.Registry(registry, release.archive(), release.plugins()),
                        release.dependencies(),
                        () -> namer.ofFetched(spelled, release.dependencies(), List.of())));
            }
        }
        if (inputs.settings().access().offline() && !Origin.Registry.BUNDLED.equals(registry)) {
            candidates.sort(Comparator.comparing(candidate -> !isStored(candidate)));
        }
        if (candidates.isEmpty()) {
            notes.put(name, listed.entry().releases().isEmpty() ? "it has no release" : "every release is yanked");
        }
        return candidates;
    }

    /** Offline, a release that is in the repository is worth more than a newer one that is only known of. */
    private boolean isStored(Candidate candidate) {
        return candidate.origin instanceof Origin.Registry release
                && inputs.stored().test(ContentId.archive(release.archive().sha256()));
    }

    /** What the lock says of a registry from the settings. A folder is this machine's, and is left unsaid. */
    private static @Nullable String recorded(Registry registry, Sources sources) {
        if (registry.equals(sources.bundled())) {
            return Origin.Registry.BUNDLED;
        }
        String location = registry.location();
        return GitUrl.looksLikeUrl(location)
                        && !MavenAddress.withoutMarks(location).startsWith("file:")
                ? Access.redacted(location)
                : null;
    }

    private List<Candidate> component(PackageName name, Dependency wanted) throws IOException {
        LocalSuperCollider host = inputs.supercollider();
        boolean lacking = host.installation() != null && !host.has(name);
        if ((ownComponents || lacking) && !lookup.frozen()) {
            List<Candidate> offered = releases(name, wanted);
            if (!offered.isEmpty()) {
                return offered;
            }
            if (ownComponents && Components.isCore(name) && takesOfficial(wanted)) {
                notes.put(name, "SuperCollider has no release for this system that the manifest allows");
                return archives.official(name, wanted);
            }
        }
        if (lacking && name.equals(Components.SC3_PLUGINS)) {
            notes.put(name, "this SuperCollider lacks it, as does every registry");
            return List.of();
        }
        Version version = host.version();
        notes.put(name, "this SuperCollider is " + version);
        return List.of(new Candidate(name, version));
    }

    /** Linux has no official release, but keeps up a lock that has one. Parts from a registry do not mix with them. */
    private boolean takesOfficial(Dependency wanted) throws IOException {
        LockedPackage runtime = previous.find(Components.RUNTIME);
        if (inputs.supercollider().os() == Os.LINUX && (runtime == null || !LocalSuperCollider.isOfficial(runtime))) {
            return false;
        }
        for (PackageName part :
                List.of(Components.RUNTIME, Components.CLASS_LIBRARY, Components.SERVER, Components.CORE_UGENS)) {
            if (lookup.about(wanted).find(part, null) != null) {
                return false;
            }
        }
        return wanted.registry() == null;
    }

    private List<Candidate> quark(PackageName name, Dependency wanted) throws IOException {
        Sources sources = lookup.about(wanted);
        boolean earlier = lookup.before() != null && sources.directory().find(name) != null;
        if (wanted.ref() == null && !earlier && sources.find(name, null) != null) {
            return to(Dependency.named(name));
        }
        QuarksDirectory.Entry entry = sources.directory().find(name);
        LockedPackage locked = previous.find(name);
        if (entry == null && locked != null && locked.origin() instanceof Origin.Git git) {
            entry = new QuarksDirectory.Entry(locked.name(), git.url(), null);
        }
        if (entry == null) {
            notes.put(name, "neither a registry nor the quarks directory has that name");
            return List.of();
        }
        notes.remove(name);
        try {
            return listed(entry, wanted);
        } catch (QuarkGone gone) {
            QuarksDirectory.Entry now = sources.directory().replacement(entry);
            if (now == null) {
                throw gone.hint("if it has moved, add it by its new URL first");
            }
            return listed(now, wanted);
        }
    }

    private List<Candidate> listed(QuarksDirectory.Entry entry, Dependency wanted) throws IOException {
        if (wanted.ref() == null && wanted.range() == null) {
            return List.of(commits.asQuarksWould(entry, wanted));
        }
        Candidate.Rank rank = wanted.ref() != null ? Candidate.Rank.LISTED_PIN : Candidate.Rank.LISTED_HISTORY;
        return inRepository(entry.name(), wanted, entry.url(), rank);
    }

    private List<Candidate> inRepository(PackageName name, Dependency wanted, String url, Candidate.Rank rank)
            throws IOException {
        List<Candidate> found = commits.of(name, wanted, url, rank);
        if (found.isEmpty()) {
            notes.put(
                    name,
                    lookup.before() != null
                            ? "it had no version before " + lookup.before()
                            : "it has no version tag and has never declared a version");
        }
        return found;
    }

    private Candidate folder(PackageName name, Dependency wanted, String path) throws IOException {
        Metadata metadata = lookup.folder(wanted, path);
        StringBuilder fields = new StringBuilder();
        List<Dependency> declared = new ArrayList<>();
        for (Dependency dependency : metadata.manifest().dependencies()) {
            fields.append(dependency.fields());
            declared.add(RelativeLocations.rebase(dependency, path));
        }
        Origin.Local origin =
                new Origin.Local(path, Digest.of(fields.toString()).brief());
        LockedPackage before = previous.find(name);
        boolean unchanged = before != null
                && before.origin() instanceof Origin.Local local
                && local.path().equals(path)
                && local.declared().equals(origin.declared());
        PackageName spelled = DependencyNamer.spelled(name, metadata);
        return new Candidate(
                spelled,
                metadata.version(),
                Candidate.Rank.NAMED,
                origin,
                List.of(),
                () -> before != null && unchanged && lookup.frozen()
                        ? Candidate.Contents.of(before.requirements(), before.leftOut())
                        : namer.contents(name, declared, metadata.warnings()));
    }
}
